// Tells the runtime's names in a stub from their namesakes.
import type { Surroundings } from "../../../../src/engine/surroundings.js";
import type { CFile } from "../../../../src/languages/c/index.js";
import type { Tokens } from "../../../../src/languages/c/lexer.js";
import { arityAt, isInMethod, positionIn, type Role } from "../../../../src/languages/c/roles.js";
import type { OcamlProject } from "../../../../src/ml/manifests/project.js";
import { sourcesMentioning, type Unit } from "./includes.js";
import { ARITIES, HOMES } from "./names.js";
import { type Occurrence, type Reading, readingOf } from "./reading.js";

/** The places in a file where an old name is not the project's own. */
export function runtimeUses(
  file: CFile,
  units: readonly Unit[],
  surroundings: Surroundings<OcamlProject>,
): Occurrence[] {
  const reading = readingOf(file);
  const { tokens } = file;
  // A header sees what its includers define only if it counts on them for the runtime's headers too.
  const own = units[0]?.sources[0]?.text === file.text ? units.slice(0, 1) : units;
  const sources = new Set(own.flatMap((unit) => unit.sources).filter(({ text }) => text !== file.text));
  const others = [...sources].map(readingOf);

  return [...reading.occurrences].flatMap(([name, occurrences]) => {
    const home = HOMES.get(name);
    if (home !== undefined && !units.some(({ headers }) => headers.has(home))) return [];
    const roles = [reading, ...others].flatMap((each) => rolesOf(each, name));
    if (roles.some(({ kind }) => kind === "definition") || others.some(({ undefinedAt }) => undefinedAt.has(name)))
      return [];
    if (roles.some(({ kind }) => kind === "declaration") && isDeclaredOwn(name, [reading, ...others], surroundings))
      return [];

    const scopes = occurrences.flatMap(({ role }) => (role.kind === "local" ? [role] : []));
    const isMember = roles.some((role) => role.kind === "local" && role.isMember);
    const isHidden = (index: number): boolean =>
      index > (reading.undefinedAt.get(name) ?? Infinity) ||
      scopes.some(({ scope }) => scope.start <= index && index <= scope.end) ||
      (isMember && isInMethod(tokens, index));
    return occurrences.filter(
      ({ index, role }) =>
        (role.kind === "use" || role.kind === "declaration") &&
        hasItsShape(tokens, index) &&
        !isHidden(index) &&
        !isPasted(tokens, index, [reading, ...others]),
    );
  });
}

function rolesOf({ occurrences }: Reading, name: string): Role[] {
  return (occurrences.get(name) ?? []).map(({ role }) => role);
}

/** Stubs declare the runtime's functions for themselves too, so a prototype alone does not tell whose a name is. */
function isDeclaredOwn(name: string, unit: readonly Reading[], surroundings: Surroundings<OcamlProject>): boolean {
  const roles = sourcesMentioning(name, surroundings).flatMap((source) => rolesOf(readingOf(source), name));
  if (roles.some((role) => role.kind === "definition" && role.isExported)) return true;
  if (!ARITIES.has(name) || name === "invalid_argument") return false;
  return !unit.some(({ tokens, occurrences }) =>
    occurrences
      .get(name)
      ?.some(
        ({ index, role }) =>
          role.kind === "declaration" &&
          /\b(?:value|channel)\b/.test(tokens.spelling(index - 1, tokens.partner(index + 1))),
      ),
  );
}

function hasItsShape(tokens: Tokens, index: number): boolean {
  if (tokens.spelling(index - 2) === "Caml_state_field" || isType(tokens, index)) return false;
  const arity = ARITIES.get(tokens.spelling(index));
  // C++ has an exception named `invalid_argument`.
  return (
    arity === undefined || (arity === arityAt(tokens, index) && !["throw", "new"].includes(tokens.spelling(index - 1)))
  );
}

/** OCaml 5 gives the name of the variable `scan_roots_hook` to its type. */
function isType(tokens: Tokens, index: number): boolean {
  if (tokens.spelling(index) !== "scan_roots_hook") return false;
  const isCast = tokens.spelling(index - 1) === "(" && tokens.spelling(index + 1) === ")";
  if (isCast) return tokens.spelling(index - 2) !== "if" && tokens.kind(index + 2) === "name";
  return tokens.kind(index + 1) === "name" || tokens.spelling(index + 1) === "*";
}

/** A macro that pastes an argument gets it as it is written, and never saw the runtime's name. */
function isPasted(tokens: Tokens, index: number, unit: readonly Reading[]): boolean {
  const open = tokens.holder(index);
  if (tokens.spelling(open) !== "(" || tokens.spelling(index + 1) === "(") return false;
  return unit.some(({ quoting }) => quoting.get(tokens.spelling(open - 1))?.includes(positionIn(tokens, open, index)));
}
