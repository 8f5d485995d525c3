// Random dependencies on `ocaml`, and what must hold of them after an update, whoever judges them.
import fc from "fast-check";
import { applyEdits } from "../../src/engine/edits.js";
import { update } from "../../src/ml/manifests/update.js";

const BOUNDS = ["4.08", "4.14.1", "5.0", "5.2.0", "5.3", "5.3.0", "5.3.0~", "5.4"];

/** At least one in each stretch between those bounds. */
export const RELEASES = ["4.07.0", "4.08.0", "4.14.1", "4.14.2", "5.0.0", "5.2.0", "5.2.1", "5.3.0", "5.3.1", "5.4.0"];

export const SITUATIONS = [false, true].flatMap((withTest) => ["linux", "win32"].map((os) => ({ withTest, os })));

export type Situation = (typeof SITUATIONS)[number];

/** The releases that some entries admit. Nothing if their filters drop them all. */
export type Judge = (entries: string, situation: Situation) => string[] | undefined;

const bound = fc
  .tuple(fc.constantFrom("<", "<", "<=", ">=", ">=", ">", "=", "!="), fc.constantFrom(...BOUNDS))
  .map(([relation, version]) => `${relation} "${version}"`);

const { formula } = fc.letrec<{ formula: string }>((tie) => ({
  formula: fc.oneof(
    { maxDepth: 3, depthSize: "max" },
    { arbitrary: bound, weight: 3 },
    fc.constantFrom("with-test", "!with-test", 'os = "win32"', 'os != "win32"'),
    {
      arbitrary: fc.tuple(tie("formula"), fc.constantFrom(" & ", " | "), tie("formula")).map((parts) => parts.join("")),
      weight: 4,
    },
    {
      arbitrary: fc.tuple(fc.constantFrom("", "!"), tie("formula")).map(([not, inner]) => `${not}(${inner})`),
      weight: 2,
    },
  ),
}));

const entries = fc.array(formula, { minLength: 1, maxLength: 2 }).map((all) => all.map((each) => `"ocaml" {${each}}`));

export interface Sample {
  readonly before: string;
  /** The code holds raw identifiers, and so needs 5.2. */
  readonly isRaw: boolean;
  /** Nothing if the manifest was left, with a warning. */
  readonly after: string | undefined;
}

export function samples(numRuns: number): Sample[] {
  return fc
    .sample(fc.tuple(entries, fc.boolean()), { numRuns, seed: 1 })
    .map(([all, isRaw]) => ({ before: all.join(" "), isRaw, after: migrated(all.join(" "), isRaw) }));
}

function migrated(before: string, isRaw: boolean): string | undefined {
  const text = `depends: [${before}]`;
  const files = [{ path: "/p/a.ml", project: undefined, counts: isRaw ? { "raw identifiers": 1 } : {} }];
  const { edits, warnings = [] } = update({ path: "/p/opam", text }, files, { to: "5.3" });
  return warnings.length > 0 ? undefined : applyEdits(text, edits).slice("depends: [".length, -1);
}

/** What is wrong with a move to 5.3. */
export function faultsOf({ before, isRaw, after }: Sample, judge: Judge): string[] {
  if (after === undefined) return [];
  const faults = SITUATIONS.flatMap((situation) => {
    const [old, fresh] = [judge(before, situation), judge(after, situation)];
    if (!old || !fresh) return old === fresh ? [] : "the dependency came or went";
    const kept = old.filter((release) => !isRaw || release >= "5.2");
    return [
      ...(fresh.some((release) => release >= "5.3") ? [] : ["no new compiler is admitted"]),
      ...(isRaw && fresh.some((release) => release < "5.2") ? ["an old compiler is admitted"] : []),
      ...(kept.every((release) => fresh.includes(release)) ? [] : ["a compiler was lost"]),
    ];
  });
  if (migrated(after, isRaw) !== after) faults.push("a second run changes it");
  return faults.map((fault) => `${before} became ${after}: ${fault}`);
}
