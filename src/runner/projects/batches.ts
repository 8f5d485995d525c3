// A step that must never run twice is written for a whole project together with its marker, or not at all.
import { addTo } from "../../engine/maps.js";
import { failed, type FileReport } from "../../engine/report.js";
import { stepsDue } from "../../engine/upgrades.js";
import { commit } from "../files/write.js";
import type { Proposal } from "../proposal.js";
import type { Place } from "../walk/walk.js";
import type { Manifests, PlacedFile } from "./manifests.js";
import { UndoLog } from "./undo-log.js";

/** The files that no manifest ties together count as one project. */
const LOOSE = "";

export interface Held {
  readonly place: Place;
  /** Nothing for a manifest with nothing to change or to say. */
  readonly proposal: Proposal | undefined;
}

/** Files and manifests whose proposals wait for each other. */
export class Batch {
  readonly #held: Held[] = [];

  constructor(
    /** Why they wait. */
    private readonly step: string,
    /** No manifest records it for some of them. */
    readonly isLoose: boolean,
    private readonly size: number,
    private readonly cwd: string,
  ) {}

  /** With the last proposal, writes all or none, and gives the reports. */
  hold(held: Held): { path: string; report: FileReport | undefined }[] {
    if (this.#held.push(held) < this.size) return [];
    const outcome = this.#obstacle() ?? this.#write();
    const reports = this.#held.map(({ place, proposal }) => {
      const report = outcome.written.get(place) ?? proposal?.report;
      return {
        path: place.path,
        report: report && outcome.obstacle ? this.#withheld(report, outcome.obstacle) : report,
      };
    });
    this.#held.length = 0;
    return reports;
  }

  #obstacle(): Outcome | undefined {
    const reports = this.#held.flatMap(({ proposal }) => proposal?.report ?? []);
    if (!reports.some(({ outcome }) => outcome === "changed")) return undefined;
    const culprit = reports.find(({ outcome }) => outcome === "error") ?? reports.find(({ skipped }) => skipped);
    if (!culprit) return undefined;
    const { path, outcome, heldBack } = culprit;
    const what = outcome === "error" ? "failed" : heldBack ? `cannot be edited, as ${heldBack.reason}` : "was skipped";
    return { written: new Map(), obstacle: `${path} ${what}` };
  }

  #write(): Outcome {
    const writes = this.#held.flatMap(({ place, proposal }) =>
      proposal?.rewrite ? { place, proposal, file: place.absolute, ...proposal.rewrite } : [],
    );
    const written = new Map<Place, FileReport>();
    if (writes.length === 0) return { written };
    const log = UndoLog.begin(writes, this.cwd);
    for (const { place, proposal } of writes) {
      const report = commit(place.absolute, proposal);
      if (report.outcome === "error") {
        log.undoOnly(new Set([...written.keys()].map(({ absolute }) => absolute)));
        return { written: new Map([[place, report]]), obstacle: `${place.path} could not be written` };
      }
      written.set(place, report);
    }
    log.close();
    return { written };
  }

  /** A marker must not be raised by hand either, since the code has not moved. */
  #withheld(report: FileReport, obstacle: string): FileReport | undefined {
    if (report.heldBack) return undefined;
    if (report.outcome !== "changed") return report;
    return failed(report, {
      message: `left as it was, because ${obstacle}`,
      advice: `${this.step} must never run twice, so it is written for the whole project and its manifests, or not at all.`,
    });
  }
}

interface Outcome {
  readonly written: ReadonlyMap<Place, FileReport>;
  readonly obstacle?: string;
}

/** By absolute path. A batch takes in all that shares a manifest with a file that has such a step ahead of it. */
export function batchesOf(manifests: Manifests, cwd: string): Map<string, Batch> {
  const due = new Map(manifests.placed.flatMap((file) => unrepeatableIn(file).map((step) => [file.absolute, step])));
  const batches = new Map<string, Batch>();
  if (due.size === 0) return batches;
  const links = new Map<string, string[]>();
  const link = (from: string, to: string): void => addTo(links, from, to);
  for (const { absolute } of manifests.placed) {
    const ties = manifests.over(absolute).map((manifest) => manifest.absolute);
    for (const tie of due.get(absolute)?.isLoose ? [...ties, LOOSE] : ties) {
      link(absolute, tie);
      link(tie, absolute);
    }
  }
  for (const [file, { name }] of due) {
    if (batches.has(file)) continue;
    const members = new Set([file]);
    for (const member of members) for (const other of links.get(member) ?? []) members.add(other);
    const isLoose = members.delete(LOOSE);
    const batch = new Batch(name, isLoose, members.size, cwd);
    for (const member of members) batches.set(member, batch);
  }
  return batches;
}

function unrepeatableIn({ plan, libraries }: PlacedFile): { name: string; isLoose: boolean }[] {
  return plan.upgrades.flatMap((upgrade) => {
    const standing = libraries?.[upgrade.library];
    const step = plan.status ? undefined : stepsDue(upgrade, standing).find(({ isUnrepeatable }) => isUnrepeatable);
    return step ? { name: `${upgrade.library}@${step.version}`, isLoose: !standing?.markers.length } : [];
  });
}
