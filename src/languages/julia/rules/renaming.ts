// A rule with a bare path on each side. It also renames what `using` and `import` list.
import { type Edit, replace } from "../../../engine/edits.js";
import type { Name, Renaming } from "../../../rules/syntax.js";
import { importedPath } from "../scopes/paths.js";
import type { JuliaFile, JuliaNode } from "../tree.js";
import { isFree, samePath, verdictOn } from "./judging.js";
import { mentionsOf, spellingAt, writtenAt } from "./spelling.js";

type Outcome = Renaming["outcome"];

export function renamings(file: JuliaFile, from: Name, to: Name | undefined): Renaming[] {
  return mentionsOf(file, from.path.at(-1) as string).flatMap((node): Renaming[] => {
    const verdict = verdictOn(file.resolve(node), writtenAt(node), from);
    const span = { start: node.start, end: node.end };
    if (verdict === false || node.parent?.kind === "Alias") return [];
    if (verdict !== true) return [{ ...span, outcome: verdict }];
    if (!to) return [{ ...span, outcome: [] }];
    return [{ ...span, outcome: node.kind === "ListedName" ? inList(node, from, to) : inCode(node, from, to) }];
  });
}

const areSiblings = (a: Name, b: Name): boolean => samePath(a.path.slice(0, -1), b.path.slice(0, -1));

function inList(node: JuliaNode, from: Name, to: Name): Outcome {
  const list = node.parent as JuliaNode;
  if (list.kind !== "ImportPath") return "other modules reach it through this export";
  const last = to.path.at(-1) as string;
  if (areSiblings(from, to)) return canImport(node, to) ? [replace(node, last)] : `${last} means something else here`;
  const own = list.children.filter(({ end }) => end <= node.end);
  const isWhole = own.length === from.path.length && importedPath(list, node)?.names.length === own.length;
  return isWhole && (node.end < list.end || last === node.text)
    ? [replace({ start: list.start, end: node.end }, to.path.join("."))]
    : `${to.written.join(".")} belongs to another module`;
}

/** Whether a name's last part is the name already, or can come to be. */
function canImport(place: JuliaNode, name: Name): boolean {
  const { file } = place;
  const last = name.path.slice(-1);
  const meaning = file.scopes.resolvePath(last, place);
  if (verdictOn(meaning, last, name) === true) return true;
  return isFree(meaning) && !mentionsOf(file, last.join("")).some(({ kind }) => kind === "Name");
}

function inCode(node: JuliaNode, from: Name, to: Name): Outcome {
  const written = writtenAt(node);
  const followsImport = written.length === 1 && areSiblings(from, to) && canImport(node, to);
  const names = spellingAt(node, to, [{ name: from, written }]) ?? (followsImport ? to.path.slice(-1) : undefined);
  if (!names) return `${to.written.join(".")} may mean something else here`;
  if (node.kind === "Operator") return "it is written as an operator";
  if (names.length > 1 && samePath(names.slice(0, -1), written.slice(0, -1)) && !isPun(node)) {
    return [replace(node.last, (names.at(-1) as string).replace(/^@/, ""))];
  }
  return [respelled(node, names)];
}

const isPun = ({ parent }: JuliaNode): boolean => parent?.kind === "Parameters";

function respelled(node: JuliaNode, names: readonly string[]): Edit {
  const text = names.join(".");
  if (isPun(node)) return replace(node, `${node.last.text} = ${text}`);
  const isBare = node.parent?.kind === "InterpolatedString" || node.parent?.kind === "Interpolation";
  return replace(node, isBare && names.length > 1 ? `(${text})` : text);
}
