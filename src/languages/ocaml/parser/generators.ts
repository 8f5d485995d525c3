// The OCaml parts of a .mll or .mly file.
import type { Embedding } from "../lexer/tokens.js";
import type { Cursor } from "./cursor.js";
import { sequence } from "./expressions.js";
import { structure } from "./items.js";
import { namedParameter } from "./modules.js";
import { coreType, eatTypeConstraint } from "./types.js";

export function grammar(p: Cursor): void {
  for (upToHeader(p); !p.at("end-of-file"); upToHeader(p)) embeddedCode(p, "Header");
}

/** A header may leave a `struct` open for the trailer to close. This reads the grammar between them, if it is here. */
export function eatEnclosedGrammar(p: Cursor): boolean {
  if (p.kind !== "boundary" || p.embedding !== "Header") return false;
  const boundary = p.index;
  p.next();
  upToHeader(p);
  if (!p.eat("boundary")) p.refuse("no later part of the file closes the struct that is open here", boundary);
  p.embedding = "Header";
  return true;
}

function upToHeader(p: Cursor): void {
  while (!p.at("end-of-file")) {
    const embedding = p.tokens.embeddings.get(p.index);
    if (embedding === "Header") return;
    if (embedding) embeddedCode(p, embedding);
    else if (p.at("grammar-name")) p.leaf("GrammarName");
    else p.next();
  }
}

function embeddedCode(p: Cursor, embedding: Embedding): void {
  const first = p.index;
  p.embedding = embedding;
  p.next();
  if (embedding === "Header") structure(p);
  else if (embedding === "EmbeddedType") coreType(p);
  else if (embedding === "FunctorParameter") namedParameter(p);
  else if (!p.at("boundary")) action(p);
  // A parser's trailer ends with the file.
  if (!p.at("end-of-file")) p.expect("boundary");
  p.finish(embedding, first);
}

/** The generator puts an action in parentheses, so it may end in a type. */
function action(p: Cursor): void {
  sequence(p);
  eatTypeConstraint(p);
}
