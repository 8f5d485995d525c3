// Julia's calls: with parentheses, dots, `do` blocks, pipes, operators and an `@`.
import { type Edit, insert, replace } from "../../../engine/edits.js";
import type { Argument, Call, Spreading } from "../../../rules/syntax.js";
import type { JuliaFile, JuliaNode } from "../tree.js";
import { BROADCAST, isDotted, isFunctionOperator } from "./operators.js";

type Given = Argument<JuliaFile>;

export function callOf(node: JuliaNode): Call<JuliaFile> | undefined {
  if (node.kind === "Call" || node.kind === "Broadcast" || node.kind === "MacroCall") {
    const [callee, ...rest] = node.children as [JuliaNode, ...JuliaNode[]];
    const block = rest.at(-1)?.kind === "Do" ? rest.pop() : undefined;
    const given = [...(block ? [blockArgument(block)] : []), ...rest.flatMap(argumentsIn)];
    const manner = node.kind === "Broadcast" || isDotted(callee) ? BROADCAST : undefined;
    return { callee, arguments: given, manner };
  }
  if (node.kind !== "Binary" && node.kind !== "Unary") return undefined;
  const operator = node.child("Operator") as JuliaNode;
  if (!isFunctionOperator(operator)) return undefined;
  const operands = node.children.filter((child) => child !== operator);
  const manner = isDotted(operator) ? BROADCAST : undefined;
  const isPipe = operator.first.kind === "|>" && operator.file.resolve(operator)?.kind !== "local";
  const callee = isPipe ? (operands.pop() as JuliaNode) : operator;
  return { callee, arguments: operands.map((whole) => ({ whole, value: whole })), isOperator: !isPipe, manner };
}

function argumentsIn(whole: JuliaNode): Given[] {
  if (whole.kind === "Parameters") return whole.children.map((each) => ({ ...keywordIn(each), isApart: true }));
  if (whole.kind === "KeywordArgument") return [keywordIn(whole)];
  return [whole.kind === "Splat" ? { whole } : { whole, value: whole }];
}

/** After a `;`, `k` and `a.k` are puns. */
function keywordIn(whole: JuliaNode): Given {
  if (whole.kind === "Name" || whole.kind === "Field") return { whole, label: whole.last.text, value: whole };
  const [label, , value] = whole.kind === "KeywordArgument" ? whole.children : [];
  return label ? { whole, label: label.text, value } : { whole };
}

/** Away from the front of a call, `do x … end` is written `function (x) … end`. */
function blockArgument(block: JuliaNode): Given {
  const parameters = block.children.filter(({ kind }) => kind !== "Block");
  const [first, last] = [parameters[0], parameters.at(-1)];
  const detach =
    first && last
      ? [replace(block.first, "function"), insert(first.start, "("), insert(last.end, ")")]
      : [replace(block.first, "function ()")];
  return { whole: block, value: block, detach, trails: true };
}

export function spread(place: JuliaNode, texts: readonly Spreading[]): Edit[] {
  const holder = place.parent as JuliaNode;
  const isBracketed = holder.kind !== "MacroCall" || hasParentheses(holder);
  const joined = (list: readonly Spreading[]): string => list.map(({ text }) => text).join(isBracketed ? ", " : " ");
  const apart = holder.kind === "Parameters" || !isBracketed ? [] : texts.filter(({ isApart }) => isApart);
  const inPlace = texts.filter((each) => !apart.includes(each));
  const edit = inPlace.length > 0 ? replace(place, joined(inPlace)) : removal(place);
  if (apart.length === 0) return [edit];
  // Of two keywords with one name the later counts, so what the rewrite itself says comes last.
  const [keyword] = holder.child("Parameters")?.children ?? [];
  const { tokens } = place.file;
  const close = tokens.partner((holder.children[0] as JuliaNode).last.index + (holder.kind === "Broadcast" ? 2 : 1));
  return [
    edit,
    keyword ? insert(keyword.start, `${joined(apart)}, `) : insert(tokens.start(close), `; ${joined(apart)}`),
  ];
}

/** With the comma, the `;` or the space that it no longer needs. */
function removal({ file: { tokens }, first: { index }, start, end }: JuliaNode): Edit {
  if (tokens.kind(index + 1) === ",") return replace({ start, end: tokens.start(index + 2) }, "");
  const isParted = tokens.kind(index - 1) === "," || tokens.kind(index - 1) === ";";
  return replace({ start: isParted ? tokens.start(index - 1) : tokens.end(index - 1), end }, "");
}

export function relabel({ whole }: Given, label: string): Edit {
  const old = whole.kind === "KeywordArgument" ? whole.children[0] : undefined;
  return old ? replace(old, label) : insert(whole.start, `${label} = `);
}

/** `@m(a, b)`, and not `@m a b`. */
export function hasParentheses(macroCall: JuliaNode): boolean {
  const { tokens } = macroCall.file;
  const next = (macroCall.children[0] as JuliaNode).last.index + 1;
  return next <= macroCall.last.index && tokens.kind(next) === "(" && tokens.touches(next);
}
