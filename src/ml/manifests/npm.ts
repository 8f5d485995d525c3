// A library's range in package.json or esy.json.
import { findNodeAtLocation, type Node, type ParseError, parseTree } from "jsonc-parser";
import type { Edit } from "../../engine/edits.js";
import { SourceError } from "../../engine/errors.js";
import { compareVersions } from "../../engine/versions.js";

const SECTIONS = ["dependencies", "devDependencies", "peerDependencies", "optionalDependencies"];
const COMPARATOR = /(<=|>=|[<>=~^]|)\s*v?((?:\d+|[xX*])(?:\.(?:\d+|[xX*])){0,2}(?:[-+][\w.+-]+)?)/g;

/** What stands between the bars of a range. */
interface Alternative {
  readonly text: string;
  /** That of the lower bound. */
  readonly operator: string;
  readonly lowest?: string;
  readonly limit?: { readonly operator: string; readonly version: string };
}

export function npmBounds(text: string, library: string): (string | undefined)[] {
  return rangesIn(text, library).map(({ alternatives }) => {
    const bounds = alternatives.flatMap(({ lowest }) => lowest ?? []);
    return bounds.length === alternatives.length ? bounds.sort(compareVersions)[0] : undefined;
  });
}

export function npmRequire(text: string, library: string, version: string): Edit[] {
  const full = [...version.replace(/^v/, "").split("."), "0", "0"].slice(0, 3).join(".");
  return rangesIn(text, library).flatMap(({ node, alternatives }) => {
    const newer = alternatives.filter(({ lowest }) => compareVersions(lowest ?? "0", version) >= 0);
    const older = alternatives.findLast((alternative) => !newer.includes(alternative));
    if (!older) return [];
    const isReplaced = newer.some(({ lowest = "0" }) => compareVersions(lowest, version) === 0);
    const range = [...(isReplaced ? [] : [raised(older, full)]), ...newer.map((alternative) => alternative.text)].join(
      " || ",
    );
    return { start: node.offset + 1, end: node.offset + node.length - 1, text: range };
  });
}

function raised({ operator, lowest, limit }: Alternative, version: string): string {
  const order = limit ? compareVersions(limit.version, version) : -1;
  const rest =
    limit && (order > 0 || (order === 0 && limit.operator === "<=")) ? ` ${limit.operator}${limit.version}` : "";
  return `${lowest === undefined || operator === ">" ? ">=" : operator}${version}${rest}`;
}

/** A path, an address or a tag in the place of a range can hold no bound. */
function rangesIn(text: string, library: string): { node: Node; alternatives: Alternative[] }[] {
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true });
  if (errors[0] || !root) throw new SourceError("this is not valid JSON", errors[0]?.offset ?? 0);
  // Esy takes opam's packages under a scope.
  const places = SECTIONS.flatMap((section) => [library, `@opam/${library}`].map((name) => [section, name]));
  return places.flatMap((place) => {
    const node = findNodeAtLocation(root, place);
    if (node?.type !== "string") return [];
    const range = String(node.value);
    return /^[\s|-]*$/.test(range.replace(COMPARATOR, ""))
      ? { node, alternatives: range.split("||").map(alternativeOf) }
      : [];
  });
}

function alternativeOf(written: string): Alternative {
  const text = written.trim();
  const comparators = [...text.replace(/^(\S+)\s+-\s+/, ">=$1 <=").matchAll(COMPARATOR)].map(
    ([, operator = "", version = ""]) => ({ operator, version }),
  );
  const lower = comparators.find(({ operator, version }) => !operator.startsWith("<") && /^\d/.test(version));
  const lowest = lower?.version.replace(/\.[xX*].*/, "");
  const isWildcard = lower?.operator === "" && !/^\d+\.\d+\.\d/.test(lower.version);
  const operator = isWildcard ? (lowest?.includes(".") ? "~" : "^") : (lower?.operator ?? "");
  return { text, operator, lowest, limit: comparators.find((each) => each.operator.startsWith("<")) };
}
