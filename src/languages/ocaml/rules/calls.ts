import { type Edit, insert, replace } from "../../../engine/edits.js";
import { isStandardOperator, MAX_LINKS } from "../../../ml/rules/pipes.js";
import type { Argument, Call } from "../../../rules/syntax.js";
import { isBareLabel } from "../scopes/parts.js";
import type { OcamlFile, OcamlNode } from "../tree.js";
import { bindsAsCall, grouped } from "./precedence.js";

export function callOf(outermost: OcamlNode): Call<OcamlFile> | undefined {
  let given: Argument<OcamlFile>[] = [];
  let callee = outermost;
  for (let links = 0; links < MAX_LINKS; links++) {
    const inner = grouped(callee);
    if (!inner && callee.kind !== "Call" && callee.kind !== "Binary") break;
    const [left, operator, right] = callee.children as [OcamlNode, OcamlNode, OcamlNode];
    if (inner) {
      callee = inner;
    } else if (callee.kind === "Call") {
      given = [...callee.children.slice(1).map(argumentOf), ...given];
      callee = left;
    } else if (callee.kind === "Binary" && /^(?:\|>|@@)$/.test(operator.text) && isStandardOperator(operator)) {
      given = [argumentOf(operator.text === "|>" ? left : right), ...given];
      callee = operator.text === "|>" ? right : left;
    } else {
      break;
    }
  }
  const [, pipe, unpiped] = outermost.kind === "Binary" ? outermost.children : [];
  if (given.length > 0) return { callee, arguments: given, unpiped: pipe?.text === "|>" ? unpiped : undefined };
  const operator = /^(?:Binary|Prefix|Unary)$/.test(callee.kind) ? callee.child("Operator") : undefined;
  if (!operator || operator.text === "::") return undefined;
  return {
    callee: operator,
    arguments: callee.children.filter((child) => child !== operator).map(argumentOf),
    isOperator: true,
  };
}

function argumentOf(whole: OcamlNode): Argument<OcamlFile> {
  if (whole.kind !== "LabelledArgument") return { whole, value: whole };
  const [name, second] = whole.children as [OcamlNode, OcamlNode?];
  if (!isBareLabel(name)) return { whole, label: name.text.slice(0, -1), value: second };
  return { whole, label: whole.first.text + name.text, value: second ? undefined : name, detach: [] };
}

export function spread(place: OcamlNode, texts: readonly { readonly text: string }[]): Edit[] {
  if (texts.length > 0) return [replace(place, texts.map(({ text }) => text).join(" "))];
  return [replace({ start: place.file.tokens.end(place.first.index - 1), end: place.end }, "")];
}

export function applied(node: OcamlNode, argument: string): Edit[] {
  return bindsAsCall(node)
    ? [insert(node.end, ` ${argument}`)]
    : [insert(node.start, "("), insert(node.end, `) ${argument}`)];
}
