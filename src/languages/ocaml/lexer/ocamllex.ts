import { readCode } from "./action.js";
import { isNameStart, nameEnd } from "./characters.js";
import { matchEnd, stringEnd } from "../../../ml/scanning.js";
import type { Scanner } from "./scanner.js";

/** Unlike the compiler, ocamllex takes `'''`. */
const CHARACTER = /'(?:[^\\]|\\(?:[^]|\w{3,4}))'/y;

/**
 * Reads a `.mll` file: its OCaml parts, and the names that ocamllex turns into OCaml variables. Those are rules, their
 * parameters and what follows `as`. The name of a regular expression never reaches the compiler.
 */
export function readLexerDefinition(scanner: Scanner): void {
  const { text } = scanner;
  const { bindings } = scanner.tokens;
  let expected: "rule" | "parameter" | "alias" | undefined;
  let firstRule: number | undefined;
  let parameters: string[] = [];
  let aliases: string[] = [];
  /** A block that follows an action, with no case between them, is the trailer. */
  let hasCase = false;
  let isRefill = false;

  function readName(name: string, end: number): void {
    if (expected === undefined) {
      if (name === "rule" || name === "and") expected = "rule";
      else if (name === "as") expected = "alias";
      isRefill = name === "refill";
      scanner.at = end;
      return;
    }
    if (expected === "rule") {
      firstRule ??= scanner.at;
      bindings.push({ name, start: firstRule, end: text.length, kind: "entry" });
      parameters = [];
    } else {
      (expected === "alias" ? aliases : parameters).push(name);
    }
    expected = expected === "alias" ? undefined : "parameter";
    scanner.take("grammar-name", end);
  }

  while (scanner.skipTrivia()) {
    const { at } = scanner;
    if (text[at] === "{") {
      const action = readCode(scanner, "{", "}", hasCase || isRefill ? "Action" : "Header");
      if (hasCase) for (const name of [...parameters, ...aliases]) bindings.push({ name, ...action, kind: "variable" });
      aliases = [];
      hasCase = isRefill = false;
      continue;
    }
    hasCase = firstRule !== undefined;
    if (isNameStart(text.charCodeAt(at))) {
      const end = nameEnd(text, at);
      readName(text.slice(at, end), end);
    } else {
      expected = undefined;
      scanner.at = text[at] === '"' ? stringEnd(text, at) : Math.max(at + 1, matchEnd(CHARACTER, text, at));
    }
  }
}
