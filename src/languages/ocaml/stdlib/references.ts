import type { OcamlContext } from "../context.js";
import { Kind, type Tokens } from "../old-lexer/tokens.js";
import { pathAt } from "./modules.js";
import type { OcamlFile } from "../old-parse.js";
import { definesOperator, isModuleExpression, isSection, mayBind } from "./phrases.js";
import { isReplacement, lastNameOf, type Removal, REMOVED } from "./removed.js";
import { type Scope, titleOf } from "./scope.js";
import { scopesOf } from "./scopes.js";
import { mayHide } from "./shadows.js";

/** A place that names, or may name, something that is gone from the standard library. */
export interface Reference {
  /** The token that starts its path. */
  readonly first: number;
  /** The token of the name itself. */
  readonly last: number;
  /** As the table has it. */
  readonly path: string;
  readonly removal: Removal;
  readonly scope: Scope;
  /** Why it may be something else. */
  readonly doubt?: string;
}

const OPERATORS = ["&", "or"];
const VALUES = new Set([...REMOVED.keys()].map(lastNameOf));
/** The removed names that another standard module has too, or whose replacement it has. */
const COMMON_NAMES = new Set(
  "create set fill copy unsafe_set unsafe_fill format kprintf bprintf truncate kill stdib".split(" "),
);
const BEFORE_OTHER_NAMES = new Set([".", "`", "#", "'"]);

export function referencesIn(file: OcamlFile, context: OcamlContext): Reference[] {
  const { tokens } = file;
  const scopeAt = scopesOf(file, context);
  const isBound = boundNames(file);
  const references: Reference[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const code = tokens.code(index);
    const isPath = tokens.kind(index) === Kind.Capitalized;
    if (!isPath && !VALUES.has(code)) continue;
    const scope = scopeAt(index);
    const reference = isPath
      ? qualified(tokens, index, scope)
      : OPERATORS.includes(code)
        ? operator(tokens, index, scope, isBound)
        : unqualified(tokens, index, scope, isBound);
    if (reference) references.push(reference);
  }
  return references;
}

function referenceTo(path: string, place: Omit<Reference, "path" | "removal">): Reference | undefined {
  const removal = REMOVED.get(path);
  return removal && { ...place, path, removal };
}

function qualified(tokens: Tokens, first: number, scope: Scope): Reference | undefined {
  const before = tokens.code(first - 1);
  if (before === "`" || (before === "." && tokens.kind(first - 2) === Kind.Capitalized)) return undefined;
  const path = pathAt(tokens, first);
  for (const [depth, written] of path.entries()) {
    const last = first + 2 * depth;
    const { standard, doubt, isOwn } = scope.resolve(path.slice(0, depth + 1));
    if (standard === undefined) return undefined;
    const hasMember = tokens.code(last + 1) === ".";
    if (REMOVED.has(standard)) {
      // An alias is dealt with where it is declared.
      const isAlias = written !== lastNameOf(standard) || (depth === 0 && scope.declares(written));
      const isNamed = !isOwn && !isAlias && (hasMember || isModuleExpression(tokens, first));
      return isNamed ? referenceTo(standard, { first, last, scope, doubt }) : undefined;
    }
    if (hasMember && depth === path.length - 1) {
      return referenceTo(`${standard}.${tokens.name(last + 2)}`, { first, last: last + 2, scope, doubt });
    }
  }
  return undefined;
}

/** A name that an `open` or `include` has brought into view. */
function unqualified(tokens: Tokens, index: number, scope: Scope, isBound: NameTest): Reference | undefined {
  if (BEFORE_OTHER_NAMES.has(tokens.code(index - 1))) return undefined;
  const name = tokens.code(index);
  let doubt: string | undefined;
  for (const { module } of scope.opens()) {
    const reference = referenceTo(`${module.standard}.${name}`, { first: index, last: index, scope });
    if (reference) {
      if (mayBind(tokens, index)) return undefined;
      return { ...reference, doubt: module.doubt ?? doubt ?? captureOf(reference, isBound) ?? punOf(tokens, index) };
    }
    const isHarmless = module.standard !== undefined && module.doubt === undefined && !COMMON_NAMES.has(name);
    if (!isHarmless) doubt ??= `${titleOf(module)} is open`;
  }
  return undefined;
}

function punOf(tokens: Tokens, index: number): string | undefined {
  const before = tokens.code(index - 1);
  const isField = ["{", ";"].includes(before) && [";", "}", "=", ":"].includes(tokens.code(index + 1));
  return isField || before === "~" || before === "?" ? "it may be a label or a field too" : undefined;
}

function operator(tokens: Tokens, index: number, scope: Scope, isBound: NameTest): Reference | undefined {
  const name = tokens.code(index);
  if (isBound(name) || isConjunctiveType(tokens, index)) return undefined;
  const opened = [...scope.opens()].map(({ module }) => module).filter(({ standard, doubt }) => !standard || doubt);
  const reference = referenceTo(`Stdlib.${name}`, { first: index, last: index, scope });
  const isQualified = isSection(tokens, index) && tokens.code(index - 2) === ".";
  if (!reference || (isQualified && opened[0] === scope.opens().next().value?.module)) return undefined;
  if (opened.some(({ path }) => mayHide(path, name, scope.shadows))) return undefined;
  // Libraries give `&` meanings of their own. They leave `or` be.
  const rival = opened.find(({ path }) => name === "&" || mayHide(path, "||", scope.shadows));
  return { ...reference, doubt: rival ? `${titleOf(rival)} is open` : captureOf(reference, isBound) };
}

/** The `&` of ``[< `A of int & string ]``. */
function isConjunctiveType(tokens: Tokens, index: number): boolean {
  for (let at = index - 1; at >= 0 && !tokens.opens(at); at = Math.min(at, tokens.partner(at)) - 1) {
    const code = tokens.code(at);
    if (code === "of") return true;
    if (["=", "if", "let", "when", "while"].includes(code)) return false;
  }
  return false;
}

function captureOf({ path, removal }: Reference, isBound: NameTest): string | undefined {
  const names = [path, ...(isReplacement(removal) ? [removal.path] : [])].map(lastNameOf);
  const bound = names.find(isBound);
  return bound && `this file has its own ${bound}`;
}

type NameTest = (name: string) => boolean;

/** Says whether a file may bind a name or an operator, anywhere. */
function boundNames({ tokens, bindings }: OcamlFile): NameTest {
  const known = new Map(bindings.map(({ name }) => [name, true]));
  const bindsAt = (index: number): boolean =>
    tokens.kind(index) === Kind.Symbol || tokens.code(index) === "or"
      ? definesOperator(tokens, index)
      : !BEFORE_OTHER_NAMES.has(tokens.code(index - 1)) && mayBind(tokens, index);
  function search(name: string): boolean {
    for (let index = 0; index < tokens.length; index++) if (tokens.code(index) === name && bindsAt(index)) return true;
    return false;
  }
  return (name) => {
    const isBound = known.get(name) ?? search(name);
    known.set(name, isBound);
    return isBound;
  };
}
