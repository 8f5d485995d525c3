// How a file spells a name, and how it would have to spell another.
import { type Name, samePath } from "../../../rules/syntax.js";
import { nameIn, pathOf } from "../scopes/paths.js";
import type { JuliaFile, JuliaNode } from "../tree.js";
import { isUndeclared, verdictOn } from "./judging.js";

/** A way in which a file reaches a name. */
export interface Precedent {
  readonly name: Name;
  readonly written: readonly string[];
}

export const writtenAt = (node: JuliaNode): readonly string[] => pathOf(node)?.names ?? [nameIn(node)];

/** `@u_str` is what `u"…"` calls. */
export const STRING_MACRO = /^@(.+)(_str|_cmd)$/;

/** The names, paths and listed names that end in a name. */
export function mentionsOf(file: JuliaFile, name: string): JuliaNode[] {
  const prefix = STRING_MACRO.exec(name)?.[1];
  return file.tokens.holding(prefix ?? name.replace(/^@/, "")).flatMap((token) => {
    const leaf = file.nodeAt(token);
    if (!leaf || (leaf.kind === "Affix" && !/^(?:string|command)$/.test(file.tokens.kind(token + 1)))) return [];
    const node = leaf.parent?.kind === "Field" && leaf.parent.start < leaf.start ? leaf.parent : leaf;
    const names = leaf.kind === "ListedName" ? [nameIn(leaf)] : pathOf(node)?.names;
    return names?.at(-1) === name ? [node] : [];
  });
}

/** The path that means a name in a node's place, in the manner of the precedents where that works. */
export function spellingAt(
  place: JuliaNode,
  name: Name,
  precedents: readonly Precedent[],
): readonly string[] | undefined {
  const { path, written } = name;
  const kin = precedents.filter((old) => old.name.path[0] === path[0] && path.length > 1);
  const alike = kin.flatMap((old) => {
    if (samePath(old.name.path, path)) return [old.written];
    const owner = old.name.path.slice(0, -1);
    const isBelow = old.written.length > 1 && written.length > 1 && samePath(owner, path.slice(0, owner.length));
    return isBelow ? [[...old.written.slice(0, -1), ...path.slice(owner.length)]] : [];
  });
  // `using A: f` and `import A as B` do not bring `A` itself.
  const needsImport = kin.length > 0 && !kin.some((old) => old.written[0] === path[0]);
  return [...alike, written, ...(kin.length > 0 ? [path.slice(-1)] : [])].find((names) => {
    const meaning = place.file.scopes.resolvePath(names, place);
    return verdictOn(meaning, names, name) === true && !(needsImport && isUndeclared(meaning));
  });
}
