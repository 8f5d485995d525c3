// Structures and signatures.
import { eatFloatingAnnotation, itemAttributes, keyword, keywordAnnotations } from "./attributes.js";
import { values } from "./bindings.js";
import { classItem } from "./classes.js";
import { type Cursor, kinds } from "./cursor.js";
import { definition, letBody, sequence, startsExpression } from "./expressions.js";
import { moduleExpression, moduleItem, moduleType } from "./modules.js";
import { modulePath, skipAppliedModules, valueName } from "./names.js";
import { simpleExpression } from "./simple-expressions.js";
import { exceptionItem, typeItem } from "./type-declarations.js";
import { polymorphicType } from "./types.js";

// prettier-ignore
export const SIGNATURE_STARTS = kinds(
  "val", "external", "type", "exception", "module", "open", "include", "class", "[@@@", "[%%", "quoted-item", ";;",
);

const DIRECTIVE_ARGUMENTS = kinds("string", "number", "name", "capitalized", "(", "true", "false");

/** Reads items for as long as they come. `takesDirectives` is for the top of a file, which may be a script. */
export function structure(p: Cursor, takesDirectives = false): void {
  for (let mayEvaluate = true; ; mayEvaluate = false) {
    while (p.eat(";;")) mayEvaluate = true;
    if (p.kind === "let") definitionOrEvaluation(p, mayEvaluate);
    else if (mayEvaluate && startsExpression(p.kind)) evaluation(p);
    else if (takesDirectives && p.kind === "#") directive(p);
    else if (!eatItem(p, false)) return;
  }
}

export function signature(p: Cursor): void {
  while (p.eat(";;") || eatItem(p, true));
}

/** Only an `in` shows that a `let` starts an expression. */
function definitionOrEvaluation(p: Cursor, mayEvaluate: boolean): void {
  const first = p.index;
  if (!mayEvaluate) return values(p);
  definition(p);
  if (p.lastKind === "Values" && !p.at("in")) return;
  letBody(p, first);
  endEvaluation(p, first);
}

function evaluation(p: Cursor): void {
  const first = p.index;
  sequence(p);
  endEvaluation(p, first);
}

function endEvaluation(p: Cursor, first: number): void {
  itemAttributes(p);
  p.finish("Evaluation", first);
}

function directive(p: Cursor): void {
  const first = p.index;
  p.next();
  if (!p.eat("capitalized")) p.expect("name");
  const argument = p.index;
  if (DIRECTIVE_ARGUMENTS.has(p.kind)) simpleExpression(p, false);
  if (p.index > argument && p.lastKind !== "Constant" && p.lastKind !== "Name" && p.lastKind !== "Constructor") {
    p.refuse("a directive takes a constant or a name", argument);
  }
  p.finish("Directive", first);
}

function eatItem(p: Cursor, inSignature: boolean): boolean {
  const { index: first, kind } = p;
  switch (kind) {
    case "val":
    case "external":
      valueDescription(p);
      return true;
    case "type":
      typeItem(p, inSignature);
      return true;
    case "exception":
      exceptionItem(p, inSignature);
      return true;
    case "module":
      moduleItem(p, inSignature);
      return true;
    case "class":
      classItem(p, inSignature);
      return true;
    case "open":
      openHead(p, inSignature);
      break;
    case "include":
      keyword(p, kind);
      (inSignature ? moduleType : moduleExpression)(p);
      break;
    default:
      return eatFloatingAnnotation(p);
  }
  itemAttributes(p);
  p.finish(kind === "open" ? "Open" : "Include", first);
  return true;
}

function openHead(p: Cursor, inSignature: boolean): void {
  p.next();
  p.eat("!");
  keywordAnnotations(p);
  if (inSignature) modulePath(p, skipAppliedModules);
  else moduleExpression(p);
}

/** `first` is the `let`. */
export function localOpen(p: Cursor, first: number): void {
  openHead(p, false);
  p.finish("Open", first);
}

function valueDescription(p: Cursor): void {
  const { index: first, kind } = p;
  keyword(p, kind);
  valueName(p, "Variable");
  p.expect(":");
  polymorphicType(p);
  if (kind === "external") {
    p.expect("=");
    do p.expectLeaf("string", "Constant");
    while (p.at("string"));
  }
  itemAttributes(p);
  p.finish("ValueDescription", first);
}
