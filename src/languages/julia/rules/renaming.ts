// A rule with a bare path on each side. It also renames what `using` and `import` list.
import { type Edit, replace } from "../../../engine/edits.js";
import { type Name, type Renaming, samePath } from "../../../rules/syntax.js";
import { importedPath, pathOf, sourceOf } from "../scopes/paths.js";
import type { JuliaFile, JuliaNode } from "../tree.js";
import { commandsUsing, IN_COMMAND } from "./commands.js";
import { isReplaceable } from "./effects.js";
import { isFree, verdictOn } from "./judging.js";
import { mentionsOf, spellingAt, STRING_MACRO, writtenAt } from "./spelling.js";

type Outcome = Renaming["outcome"];

export function renamings(file: JuliaFile, from: Name, to: Name | undefined): Renaming[] {
  const plain = mentionsOf(file, from.path.at(-1) as string).flatMap((node): Renaming[] => {
    const verdict = verdictOn(file.resolve(node), writtenAt(node), from);
    const span = { start: node.start, end: node.end };
    if (verdict === false || node.parent?.kind === "Alias") return [];
    if (verdict !== true) return [{ ...span, outcome: verdict }];
    if (!to) return [{ ...span, outcome: [] }];
    return [{ ...span, outcome: node.kind === "ListedName" ? inList(node, from, to) : inCode(node, from, to) }];
  });
  const inCommands = commandsUsing(file, from).map(({ start, end }) => ({ start, end, outcome: IN_COMMAND }));
  return [...plain, ...afterAt(file, from, to), ...inCommands];
}

/** The module of `@A.m`, which has no node of its own. */
function afterAt(file: JuliaFile, from: Name, to: Name | undefined): Renaming[] {
  const { tokens } = file;
  return tokens.holding(from.path.at(-1) as string).flatMap((token): Renaming[] => {
    const macro = file.nodeAt(token);
    if (macro?.kind !== "MacroName" || token === macro.last.index) return [];
    const written = pathOf(macro)?.names.slice(0, (token - macro.first.index + 1) / 2) ?? [];
    const span = { start: macro.first.end, end: tokens.end(token) };
    const verdict = verdictOn(file.scopes.resolvePath(written, macro), written, from);
    if (verdict !== true) return verdict === false ? [] : [{ ...span, outcome: verdict }];
    const names = to ? newNames(macro, written, from, to) : written;
    return [{ ...span, outcome: typeof names === "string" ? names : to ? [replace(span, names.join("."))] : [] }];
  });
}

const areSiblings = (a: Name, b: Name): boolean => samePath(a.path.slice(0, -1), b.path.slice(0, -1));

function inList(node: JuliaNode, from: Name, to: Name): Outcome {
  const list = node.parent as JuliaNode;
  if (list.kind !== "ImportPath") return "other modules reach it through this export";
  const last = to.path.at(-1) as string;
  const statement = (list.parent?.kind === "Alias" ? list.parent : list).parent as JuliaNode;
  const source = sourceOf(statement);
  const bindsIt = node.end === list.end && list !== source && list.parent === statement;
  if (bindsIt && !canImport(node, from, to)) return `${last} means something else here`;
  if (areSiblings(from, to)) return [replace(node, last)];
  const { dots, names } = importedPath(list, node) ?? {};
  const isPlain = dots === 0 && samePath(names ?? [], from.path);
  if (isPlain && (!source || list === source))
    return [replace({ start: list.start, end: node.end }, to.path.join("."))];
  const owner = to.path.slice(0, -1).join(".");
  if (!isPlain || !source || !owner || statement.children.length > 2 || list.children.length > 1) {
    return `${to.written.join(".")} belongs to another module, and needs an import of its own`;
  }
  return [replace(source, owner), replace(node, last)];
}

/** Whether the new name's last part means it already, or can come to. */
function canImport(place: JuliaNode, from: Name, to: Name): boolean {
  const { file } = place;
  const last = to.path.slice(-1);
  const meaning = file.scopes.resolvePath(last, place);
  if (last[0] === from.path.at(-1) || verdictOn(meaning, last, to) === true) return true;
  return isFree(meaning) && !mentionsOf(file, last.join("")).some(({ kind }) => kind === "Name");
}

/** A name that an import binds goes the way of that import. A text says why there is no way. */
function newNames(place: JuliaNode, written: readonly string[], from: Name, to: Name): readonly string[] | string {
  const [name = ""] = written;
  const mayBeBare = written.length === 1 && canImport(place, from, to);
  if (mayBeBare && place.file.scopes.isImported(name, place)) return to.path.slice(-1);
  const names = spellingAt(place, to, [{ name: from, written }]);
  // With its bare name, a new method would make another function.
  if (names?.length === 1 && !isPun(place) && !isReplaceable(place)) return to.path;
  const isPassedOn = mayBeBare && areSiblings(from, to);
  return names ?? (isPassedOn ? to.path.slice(-1) : `${to.written.join(".")} may be out of scope or hidden here`);
}

function inCode(node: JuliaNode, from: Name, to: Name): Outcome {
  const written = writtenAt(node);
  const names = newNames(node, written, from, to);
  if (typeof names === "string") return names;
  if (node.kind === "Operator") return "it is written as an operator";
  if (node.file.nodeAt(node.last.index)?.kind === "Affix") return asPrefix(node, from, names);
  if (names.length > 1 && samePath(names.slice(0, -1), written.slice(0, -1)) && !isPun(node)) {
    return [replace(node.last, (names.at(-1) as string).replace(/^@/, ""))];
  }
  return samePath(names, written) ? [] : [respelled(node, names)];
}

function asPrefix(node: JuliaNode, from: Name, names: readonly string[]): Outcome {
  const [old, fresh] = [from.path, names].map((path) => STRING_MACRO.exec(path.at(-1) as string));
  if (!fresh || old?.[2] !== fresh[2]) return "it is written as the prefix of a string";
  return [replace(node, [...names.slice(0, -1), fresh[1]].join("."))];
}

const isPun = ({ parent }: JuliaNode): boolean => parent?.kind === "Parameters";

function respelled(node: JuliaNode, names: readonly string[]): Edit {
  const text = names.join(".");
  if (isPun(node)) return replace(node, `${node.last.text} = ${text}`);
  const isBare = node.parent?.kind === "InterpolatedString" || node.parent?.kind === "Interpolation";
  return replace(node, isBare && names.length > 1 ? `(${text})` : text);
}
