import type { Segment } from "../../../ml/scopes/declarations.js";
import type { TokenTable } from "../../../syntax/tokens.js";
import type { OcamlNode } from "../tree.js";

/** An operator such as `.%{}<-` is several tokens. */
function segmentOf(tokens: TokenTable, first: number, last = first): Segment {
  let name = "";
  for (let index = first; index <= last; index++) name += tokens.spelling(index);
  return { name: name.startsWith("\\#") ? name.slice(2) : name, start: tokens.start(first), end: tokens.end(last) };
}

/** The path that a leaf spells, then those of the functor arguments in it: `F(X).t` gives `F.t` and `X`. */
export function pathsOf({ file: { tokens }, first, last }: OcamlNode): [own: Segment[], ...arguments: Segment[][]] {
  let path: Segment[] = [];
  const paths: [Segment[], ...Segment[][]] = [path];
  const interrupted: Segment[][] = [];
  for (let index = first.index; index <= last.index; index++) {
    const kind = tokens.kind(index);
    if (kind === "(" && (index === first.index || tokens.kind(index - 1) === ".")) {
      path.push(segmentOf(tokens, index + 1, last.index - 1));
      break;
    } else if (kind === "(") {
      const functor = path.pop() as Segment;
      path.push({ ...functor, applications: (functor.applications ?? 0) + 1 });
      interrupted.push(path);
      paths.push((path = []));
    } else if (kind === ")") path = interrupted.pop() as Segment[];
    else if (kind !== ".") path.push(segmentOf(tokens, index));
  }
  return paths;
}

/** The last name in a leaf. */
export const nameOf = (leaf: OcamlNode): Segment => pathsOf(leaf)[0].at(-1) as Segment;
