// `Stdlib` has all that `Pervasives` had, but it may be hidden, and it holds modules too.
import type { Edit } from "../../../src/engine/edits.js";
import type { MlFile } from "../../../src/ml/file.js";
import { respell } from "../../../src/ml/rules/respell.js";
import type { Opening, Reference, Segment } from "../../../src/ml/scopes/declarations.js";
import type { Meaning } from "../../../src/ml/scopes/meaning.js";
import { standardModules } from "../../../src/ml/stdlib/members.js";
import { STDLIB } from "./removed.js";
import { surePath } from "./verdicts.js";

export type Outcome = { readonly edits: readonly Edit[]; readonly since?: string } | { readonly obstacle: string };

/** For the `Pervasives` at a depth of a reference's path. */
export function replacePervasives(file: MlFile, reference: Reference, depth: number): Outcome {
  const { namespace, path } = reference;
  const segment = path[depth] as Segment;
  const isWhole = depth === path.length - 1;
  const hidden = isWhole && !reference.isQualifier ? hiddenByOpening(file, segment) : undefined;
  if (hidden) return { obstacle: `opening Stdlib would hide the ${hidden} that is in view` };

  const written = path.map(({ name }) => name);
  const [before, after] = [written.slice(0, depth), written.slice(depth + 1)];
  const meant = isWhole ? STDLIB.path : surePath(file.scopes.resolve(reference));
  const candidates = depth > 0 ? [before] : [[STDLIB.path], ...(isWhole ? [] : [[]])];
  const home = candidates.find(
    (modules) => surePath(file.scopes.resolveAt(segment.start, namespace, [...modules, ...after])) === meant,
  );
  if (!home || meant === undefined) return { obstacle: "Stdlib may not be the standard one here" };
  return { edits: respell(file, path, [...home, ...after]), since: home[0] === STDLIB.path ? STDLIB.since : undefined };
}

/** A module that `Stdlib`, opened in the place of this `Pervasives`, would put its own in front of. */
function hiddenByOpening(file: MlFile, segment: Segment): string | undefined {
  const { scopes } = file;
  const meaningAt = (offset: number, name: string): Meaning => scopes.resolveAt(offset, "module", [name]);
  for (const { at, visible, body } of scopes.openings.filter((opening) => mayOpen(file, opening, segment))) {
    const rivals = standardModules().filter((name) => surePath(meaningAt(at.start, name)) !== name);
    // What is included goes on to hide it from other files.
    if (body !== undefined && rivals.length > 0) return rivals[0];
    for (const { reference } of file.usesOf(rivals)) {
      const { name, start } = reference.path[0] as Segment;
      if (!rivals.includes(name) || start < visible.start || start >= visible.end) continue;
      if (JSON.stringify(meaningAt(start, name)) === JSON.stringify(meaningAt(at.start, name))) return name;
    }
  }
  return undefined;
}

/** Whether it opens that `Pervasives`, or a later module that has its members, such as an alias. */
function mayOpen({ scopes, text }: MlFile, { at, opens }: Opening, segment: Segment): boolean {
  const isThere = at.start <= segment.start && segment.start < at.end;
  if (!isThere && (at.start < segment.start || text.slice(at.start, at.end).includes(segment.name))) return false;
  const member = scopes.member(opens(), "value", "succ");
  return isThere || (member?.kind === "outside" && member.path.includes(segment.name));
}
