import type { PlacedEvidence } from "../engine/migration.js";
import type { FileReport } from "../engine/report.js";
import type { Format } from "./reporters.js";
import { editionTotals } from "./results.js";
import { counted } from "./summary.js";
import { type Channel, PLAIN, printable } from "./terminal.js";

/** A longer path breaks the alignment of its own row, not of all. */
const MAX_PATH_WIDTH = 60;

/** A row for each file, with its edition and the evidence, then the totals by edition. */
export function statusFormat(stdout: Channel): Format {
  const { cyan, bold } = stdout.palette ?? PLAIN;
  const files: FileReport[] = [];
  return {
    file: (report) => void files.push(report),
    finish() {
      const rows = files.map((file) => [printable(file.path), editionOf(file), printable(reasonOf(file))] as const);
      const pathWidth = Math.min(MAX_PATH_WIDTH, widest(rows.map(([path]) => path)));
      const editionWidth = widest(rows.map(([, edition]) => edition));
      const lines = rows.map(
        ([path, edition, reason]) => `${path.padEnd(pathWidth)}  ${cyan(edition.padEnd(editionWidth))}  ${reason}`,
      );
      const totals = Object.entries(editionTotals(files)).map(
        ([name, amount]) => `${bold(printable(name))}: ${counted(amount, "file")}`,
      );
      stdout.write(files.length === 0 ? "No files were found.\n" : `${[...lines, "", ...totals].join("\n")}\n`);
    },
  };
}

function widest(texts: readonly string[]): number {
  return texts.reduce((width, text) => Math.max(width, text.length), 0);
}

function editionOf({ language, from }: FileReport): string {
  return from === undefined ? "-" : printable(`${language}@${from}`);
}

function reasonOf({ evidence, wish, skipped, libraries = [] }: FileReport): string {
  if (skipped === "ignore-comment") return "opted out";
  if (skipped === "broken-manifest") return "under a broken manifest";
  if (!evidence) return "error";
  return [
    inWords(evidence),
    ...(wish ? [`asks for ${wish.edition} by ${inWords(wish.evidence)}`] : []),
    ...libraries.map(({ library, from, evidence }) =>
      from === undefined ? `no bound on ${library}` : `${library}@${from} by ${inWords(evidence)}`,
    ),
  ].join("; ");
}

function inWords({ kind, manifest, line, detail }: PlacedEvidence): string {
  return [kind, manifest, line && `on line ${line}`, detail && `(${detail})`].filter(Boolean).join(" ");
}
