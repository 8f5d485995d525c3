// The lists of `using`, `import`, `export` and `public`.
import { isQuotable, RESERVED } from "./atoms.js";
import type { Cursor } from "./cursor.js";
import { commaSeparated } from "./expressions.js";
import { nameAfterAt } from "./macros.js";
import { sigilled } from "./operands.js";
import { OPERATORS, SYNTACTIC } from "./precedence.js";

export function nameList(p: Cursor, kind: "Export" | "Public"): void {
  const first = p.index;
  p.next();
  commaSeparated(p, listedName);
  p.finish(kind, first);
}

export function imports(p: Cursor): void {
  const first = p.index;
  const isUsing = p.at("using");
  p.next();
  item(p, !isUsing);
  if (p.at(":") && p.isAdjacent && p.lastKind !== "Alias") {
    p.next();
    commaSeparated(p, () => item(p, true));
  } else {
    while (p.eatAhead(",")) item(p, !isUsing);
  }
  if (p.at(":") && p.isAdjacent) p.refuse("a : may follow only the first module, and no as");
  p.finish(isUsing ? "Using" : "Import", first);
}

function item(p: Cursor, mayRename: boolean): void {
  const first = p.index;
  path(p);
  if (!p.atWord("as") || p.ahead === "line-end") return;
  if (!mayRename) p.refuse("using can rename only what follows a :");
  p.next();
  listedName(p);
  p.finish("Alias", first);
}

function path(p: Cursor): void {
  const first = p.index;
  const atDots = (): boolean => p.at(".") || p.at("...") || p.tokens.is(p.index, "..");
  while (atDots()) p.next();
  listedName(p);
  for (;;) {
    const kind = p.ahead;
    if (kind === ".") {
      p.expectAdjacent();
      p.next();
      listedName(p, true);
    } else if (OPERATORS.has(kind) && /^\.(?:\.\.|[^.])/.test(p.tokens.spelling(p.index))) {
      // In `Base.+`, the lexer gave the dot to the operator.
      if (SYNTACTIC.has(kind) && kind !== "...") p.fail("a name");
      p.leaf("ListedName");
    } else {
      return p.finish("ImportPath", first);
    }
  }
}

function listedName(p: Cursor, mayQuote = false): void {
  const first = p.index;
  if (p.at("@")) {
    nameAfterAt(p);
    return p.finish("ListedName", first);
  }
  if (p.at("$") && !p.stops(p.second)) return sigilled(p);
  const eatQuote = (): boolean => mayQuote && p.at(":") && !p.closes(p.second) && p.eat(":");
  let isQuoted = eatQuote();
  const isGrouped = p.eat("(");
  isQuoted ||= eatQuote();
  if (isGrouped && p.at("$") && p.peek() !== ")") {
    sigilled(p);
    return p.expect(")");
  }
  const isName = isQuotable(p.kind) && !p.at("boolean") && (isQuoted || !SYNTACTIC.has(p.kind));
  if (!isName || (RESERVED.has(p.kind) && p.closes(p.kind) && !isQuoted)) p.fail("a name");
  p.next();
  if (isGrouped) p.expect(")");
  p.finish("ListedName", first);
}
