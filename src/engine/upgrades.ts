// Takes one file through the steps of a library's pack.
import type { Transform } from "./definitions.js";
import { SourceError } from "./errors.js";
import type { Evidence } from "./language.js";
import type { Upgrade, UpgradeStep } from "./packs.js";
import type { Passes } from "./passes.js";
import { compareVersions } from "./versions.js";

/** A manifest's lower bound on a library. */
export interface Bound {
  readonly version: string;
  /** As reports show it. */
  readonly manifest: string;
}

/** What the manifests over a file say of one library, as plain data. */
export interface Standing {
  /** The lowest first. */
  readonly bounds: readonly Bound[];
  /** The absolute paths of those that the run raises to the target. */
  readonly markers: readonly string[];
}

/** The version of a library that a file was written for, if that is known, and the one that it is for afterwards. */
export interface LibraryVersion {
  readonly library: string;
  readonly from?: string;
  readonly to?: string;
  readonly evidence: Pick<Evidence, "kind" | "manifest">;
}

export const UNMARKED: Standing = { bounds: [], markers: [] };

export function versionOf({ library, from }: Upgrade, { bounds: [lowest] }: Standing = UNMARKED): LibraryVersion {
  if (!lowest) return { library, from, to: from, evidence: { kind: from === undefined ? "default" : "flag" } };
  const { version, manifest } = lowest;
  return { library, from: version, to: version, evidence: { kind: "manifest", manifest } };
}

/** Those after the file's version. All of them, if that is not known. */
export function stepsDue(upgrade: Upgrade, standing: Standing | undefined): UpgradeStep[] {
  const { from } = versionOf(upgrade, standing);
  return upgrade.steps.filter(({ version }) => from === undefined || compareVersions(version, from) > 0);
}

/** Throws a `SourceError`. */
export function runUpgrade(passes: Passes, upgrade: Upgrade, edition: () => string): LibraryVersion {
  const { library, to } = upgrade;
  const standing = passes.circumstances.libraries?.[library] ?? UNMARKED;
  const before = versionOf(upgrade, standing);
  const due = stepsDue(upgrade, standing);
  const [lowest] = standing.bounds;
  if (to === undefined) passes.notices.add(`The rules of ${library} did not run: add --to ${library}@latest.`);
  else if (due.length === 0 && lowest) {
    passes.notices.add(`${lowest.manifest} requires ${library} ${lowest.version} already, so no step was left to run.`);
  }
  for (const { version, transform, isUnrepeatable } of due) {
    if (!transform || !passes.concerns(transform)) continue;
    const edits: Transform["edits"] = (file, context) => {
      const found = transform.edits(file, context);
      if (found[0] && isUnrepeatable) checkRunsOnce(passes, upgrade, version, standing, found[0].start);
      return found;
    };
    passes.runAlone({ ...transform, edits }, edition, false);
  }
  return due.length > 0 ? { ...before, to } : before;
}

function checkRunsOnce(passes: Passes, upgrade: Upgrade, version: string, standing: Standing, offset: number): void {
  const { library, from } = upgrade;
  const step = `${library}@${version}`;
  const [lowest, highest] = [standing.bounds[0], standing.bounds.at(-1)];
  if (lowest && highest && compareVersions(highest.version, version) >= 0) {
    throw new SourceError(
      `${step} must never run twice, and may have run here: ${lowest.manifest} requires ${library} ${lowest.version}, but ${highest.manifest} requires ${highest.version}`,
      offset,
      "Give both the version that the code is written for, then run again.",
    );
  }
  if (standing.markers.length > 0) return;
  if (from === undefined) {
    throw new SourceError(
      `${step} must never run twice, and no manifest can record that it has run`,
      offset,
      `Run it on a project whose manifest depends on ${library}, or give the code's version with --from ${library}@<version>.`,
    );
  }
  passes.notices.add(`${step} must not be repeated: it would change its own output, and no manifest records it.`);
}
