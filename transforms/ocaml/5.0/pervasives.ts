// `Stdlib` has all that `Pervasives` had, but it may be hidden, and it holds modules too.
import type { Edit } from "../../../src/engine/edits.js";
import type { MlFile } from "../../../src/ml/file.js";
import { respell } from "../../../src/ml/rules/respell.js";
import type { Opening, Reference, Segment } from "../../../src/ml/scopes/declarations.js";
import type { Meaning } from "../../../src/ml/scopes/meaning.js";
import { standardModules } from "../../../src/ml/stdlib/members.js";
import { STDLIB } from "./removed.js";
import { surePath } from "./verdicts.js";

const OPENS_EXPRESSIONS_SINCE = "4.08";

export type Outcome = { readonly edits: readonly Edit[]; readonly since?: string } | { readonly obstacle: string };

/** For the `Pervasives` at a depth of a reference's path. `without` takes modules out of it, where the syntax can. */
export function replacePervasives(
  file: MlFile,
  reference: Reference,
  depth: number,
  without: (modules: readonly string[]) => Edit[] | undefined,
): Outcome {
  const { namespace, path } = reference;
  const segment = path[depth] as Segment;
  const isWhole = depth === path.length - 1;
  const hidden = isWhole && !reference.isQualifier ? hiddenByOpening(file, segment) : [];
  const narrowing = hidden.length > 0 ? without(hidden) : [];
  if (!narrowing) return { obstacle: `opening Stdlib would hide the ${hidden[0]} that is in view` };

  const written = path.map(({ name }) => name);
  const [before, after] = [written.slice(0, depth), written.slice(depth + 1)];
  const meant = isWhole ? STDLIB.path : surePath(file.scopes.resolve(reference));
  const candidates = depth > 0 ? [before] : [[STDLIB.path], ...(isWhole ? [] : [[]])];
  const home = candidates.find(
    (modules) => surePath(file.scopes.resolveAt(segment.start, namespace, [...modules, ...after])) === meant,
  );
  if (!home || meant === undefined) return { obstacle: "Stdlib may not be the standard one here" };
  const since = hidden.length > 0 ? OPENS_EXPRESSIONS_SINCE : home[0] === STDLIB.path ? STDLIB.since : undefined;
  return { edits: [...respell(file, path, [...home, ...after]), ...narrowing], since };
}

/** The modules that `Stdlib`, opened in the place of this `Pervasives`, would put its own in front of. */
function hiddenByOpening(file: MlFile, segment: Segment): string[] {
  const { scopes } = file;
  const hidden = new Set<string>();
  const meaningAt = (offset: number, name: string): Meaning => scopes.resolveAt(offset, "module", [name]);
  for (const { at, visible, body } of scopes.openings.filter((opening) => mayOpen(file, opening, segment))) {
    const rivals = standardModules().filter((name) => surePath(meaningAt(at.start, name)) !== name);
    // What is included goes on to hide it from other files.
    if (body !== undefined) for (const rival of rivals) hidden.add(rival);
    for (const { reference } of file.usesOf(rivals)) {
      const { name, start } = reference.path[0] as Segment;
      if (!rivals.includes(name) || start < visible.start || start >= visible.end) continue;
      if (JSON.stringify(meaningAt(start, name)) === JSON.stringify(meaningAt(at.start, name))) hidden.add(name);
    }
  }
  return [...hidden].sort();
}

/** Whether it opens that `Pervasives`, or a later module that has its members, such as an alias. */
function mayOpen({ scopes, text }: MlFile, { at, opens }: Opening, segment: Segment): boolean {
  const isThere = at.start <= segment.start && segment.start < at.end;
  if (!isThere && (at.start < segment.start || text.slice(at.start, at.end).includes(segment.name))) return false;
  const member = scopes.member(opens(), "value", "succ");
  return isThere || (member?.kind === "outside" && member.path.includes(segment.name));
}
