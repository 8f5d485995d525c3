// The names that a node spells.
import { type Node, plainName, ungrouped } from "../nodes.js";
import { SYNTACTIC } from "../parser/precedence.js";

/** What `using` and `import` name. */
export interface ImportedPath {
  /** 0 for a package, 1 for the module itself, 2 for its parent. */
  readonly dots: number;
  readonly names: readonly string[];
}

/** Without its quoting, and without the dot that broadcasts an operator. */
export function nameIn(leaf: Node): string {
  if (leaf.first.text === "@") return `@${macroNameIn(leaf)}`;
  const { first, last, file } = leaf;
  const token = last.kind === ")" ? file.token(last.index - 1) : last;
  if (leaf.kind === "Affix") return `@${first.text}_${file.tokens.kind(first.index + 1) === "command" ? "cmd" : "str"}`;
  return plainName(token.text).replace(/^\.(?=[^.])/, "");
}

/** The name in `macro m(x)` is `@m`. */
export function boundName(leaf: Node): string {
  const header = leaf.parent?.kind === "Call" && leaf.parent.start === leaf.start ? leaf.parent : leaf;
  return (header.parent?.kind === "Macro" ? "@" : "") + nameIn(leaf);
}

function macroNameIn({ last, file }: Node): string {
  const { text } = last.kind === ")" ? file.token(last.index - 1) : last;
  return text === "." ? "__dot__" : plainName(text);
}

/** The names of `a`, `A.b`, `A.:+`, `A.@m`, `@A.m` or `A.r"…"`'s prefix, with the node of the first. */
export function pathOf(node: Node): { head: Node; names: string[] } | undefined {
  const names: string[] = [];
  let head = node;
  while (head.kind === "Field") {
    const [owner, field] = head.children as [Node, Node];
    const isQuotedName = field.kind === "Quote" && field.last.index - field.first.index === 3;
    if (!isQuotedName && !["FieldName", "MacroName", "Symbol", "Affix"].includes(field.kind)) return undefined;
    names.push(nameIn(field));
    head = ungrouped(owner);
  }
  const { kind, first, last, file } = head;
  if (kind === "Operator" && (SYNTACTIC.has(first.kind) || first.kind === "::")) return undefined;
  if (!["Name", "Operator", "MacroName", "Affix"].includes(kind)) return undefined;
  names.push(boundName(head));
  if (kind === "MacroName" && last.kind !== ")") {
    for (let index = last.index - 2; index > first.index; index -= 2)
      names.push(plainName(file.tokens.spelling(index)));
  }
  return { head, names: names.reverse() };
}

/** An `ImportPath` from its module on, up to one of its names or to its end. Nothing if a part is interpolated. */
export function importedPath(path: Node, until: Node = path): ImportedPath | undefined {
  const item = path.parent?.kind === "Alias" ? path.parent : path;
  const source = sourceOf(item.parent as Node);
  const whole = source && source !== path ? [source, path] : [path];
  const parts = whole.flatMap(({ children }) => children).filter(({ start }) => start < until.end);
  if (parts.some(({ kind }) => kind !== "ListedName")) return undefined;
  const { file, first } = whole[0] as Node;
  const name = parts[0]?.first.index ?? first.index;
  const dots = name === first.index ? 0 : file.tokens.spelling(first.index, name - 1).replace(/[^.]/g, "").length;
  return { dots, names: parts.map(nameIn) };
}

/** The `A` of `using A: b`. */
export function sourceOf(statement: Node): Node | undefined {
  const { file, first } = statement;
  let path = file.nodeAt(first.index + 1);
  while (path && path.parent !== statement) path = path.parent;
  return path && file.tokens.kind(path.last.index + 1) === ":" && path.end < statement.end ? path : undefined;
}
