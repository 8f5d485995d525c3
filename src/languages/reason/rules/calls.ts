import { type Edit, replace } from "../../../engine/edits.js";
import { isStandardOperator, MAX_LINKS } from "../../../ml/rules/pipes.js";
import type { Argument, Call } from "../../../rules/syntax.js";
import type { ReasonFile, ReasonNode } from "../tree.js";
import { grouped } from "./precedence.js";

type Given = Argument<ReasonFile>;

const isPlaceholder = ({ whole }: Given): boolean =>
  whole.kind === "Placeholder" || whole.child("Placeholder") !== undefined;

export function callOf(node: ReasonNode): Call<ReasonFile> | undefined {
  // In `a->f(b)`, the arguments are those of `f`.
  if (node.kind === "PipeFirst" && node.parent?.kind === "Call" && node.parent.children[0] === node) return undefined;
  const call = flattened(node, 0);
  if (call.arguments.length > 0) return call.arguments.some(isPlaceholder) ? undefined : call;
  const [left, operator, right] = node.kind === "Binary" ? node.children : [];
  return left && operator && right
    ? { callee: operator, arguments: [left, right].map(argumentOf), isOperator: true }
    : undefined;
}

function flattened(outer: ReasonNode, links: number): Call<ReasonFile> {
  const node = grouped(outer) ?? outer;
  if (links < MAX_LINKS && node !== outer) return flattened(node, links + 1);
  if (links < MAX_LINKS && /^(?:PipeFirst|Call|Binary)$/.test(node.kind)) {
    const [first, second, third] = node.children as [ReasonNode, ReasonNode, ReasonNode];
    if (node.kind === "PipeFirst") return piped(flattened(second, links + 1), first, "first");
    if (node.kind === "Call") {
      const [subject, target] = first.kind === "PipeFirst" ? first.children : [];
      const head = flattened(target ?? first, links + 1);
      const manner = second.ownToken(".") && second.kind === "Arguments" ? "uncurried" : head.manner;
      const call = { callee: head.callee, arguments: [...head.arguments, ...argumentsIn(second)], manner };
      return subject ? piped(call, subject, "first") : call;
    }
    if (node.kind === "Binary" && /^(?:\|>|@@)$/.test(second.text) && isStandardOperator(second)) {
      const [subject, target] = second.text === "|>" ? [first, third] : [third, first];
      const call = flattened(target, links + 1);
      const isPlain = links === 0 && target === third && !call.arguments.some(isPlaceholder);
      return { ...piped(call, subject, "last"), unpiped: isPlain ? target : undefined };
    }
  }
  return { callee: node, arguments: [] };
}

function piped(call: Call<ReasonFile>, subject: ReasonNode, place: "first" | "last"): Call<ReasonFile> {
  const given = argumentOf(subject);
  const index = call.arguments.findIndex(isPlaceholder);
  if (index >= 0)
    return { ...call, arguments: call.arguments.with(index, { ...given, label: call.arguments[index]?.label }) };
  return { ...call, arguments: place === "first" ? [given, ...call.arguments] : [...call.arguments, given] };
}

/** `f()` passes unit, which is spelled as its arguments are. */
function argumentsIn(list: ReasonNode): Given[] {
  if (list.kind !== "Arguments") return [argumentOf(list)];
  return list.children.length === 0 ? [{ whole: list, value: list, detach: [] }] : list.children.map(argumentOf);
}

function argumentOf(whole: ReasonNode): Given {
  if (whole.kind !== "LabelledArgument") return { whole, value: whole };
  const { file, first, last } = whole;
  const question = whole.ownToken("?");
  const label = (question ? "?" : "~") + file.tokens.spelling(first.index + 1);
  const [value] = whole.children;
  if (whole.ownToken(":") || whole.ownToken("(")) return { whole, label };
  if (value) return { whole, label, value };
  return {
    whole,
    label,
    value: whole,
    detach: [first, ...(question ? [last] : [])].map((token) => replace(token, "")),
  };
}

export function spread(place: ReasonNode, texts: readonly { readonly text: string }[]): Edit[] {
  if (texts.length > 0) return [replace(place, texts.map(({ text }) => text).join(", "))];
  const { tokens } = place.file;
  const { index } = place.first;
  if (tokens.kind(index + 1) === ",") return [replace({ start: place.start, end: tokens.start(index + 2) }, "")];
  return [
    replace({ start: tokens.kind(index - 1) === "," ? tokens.start(index - 1) : place.start, end: place.end }, ""),
  ];
}
