// Whether a build fails on a use of something deprecated.
import { type Flag, STANDARD_FLAGS } from "./dune.js";

/** For the value of `-w`, `-warn-error` or `-alert`, or of the attribute of that name. */
export function silencesDeprecation(setting: string): boolean {
  return /-(?:3(?!\d)|[123]\.\.|all\b|deprecated\b|[aAdD](?![a-z]))|^a(?![a-z])/.test(setting);
}

/** Dune's own flags make it an error, outside the release profile. */
export function rejectsDeprecated(flags: readonly Flag[]): boolean {
  const silences = ({ atom = "" }: Flag, index: number): boolean =>
    /^-(?:w|warn-error|alert)$/.test(atom) && silencesDeprecation(flags[index + 1]?.atom ?? "");
  return flags.includes(STANDARD_FLAGS) && !flags.some(silences);
}
