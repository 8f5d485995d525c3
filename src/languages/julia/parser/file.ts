import { SourceError } from "../../../engine/errors.js";
import type { NodeTable } from "../../../syntax/node-table.js";
import type { Tokens } from "../lexer/tokens.js";
import type { NodeKind } from "../node-kinds.js";
import { statements, topLevel } from "./blocks.js";
import { Cursor, type Dialect } from "./cursor.js";

export interface Parse {
  /** The statements of the file are the nodes that have no parent. After a fault, it holds those before it. */
  readonly table: NodeTable<NodeKind>;
  readonly fault: SourceError | undefined;
  /** The offset at which the parser stopped. */
  readonly reach: number;
}

export function parseTokens(tokens: Tokens, dialect: Dialect): Parse {
  const p = new Cursor(tokens, dialect);
  const { table } = p;
  let { fault } = tokens;
  let whole = 0;
  try {
    statements(p, () => {
      topLevel(p);
      whole = table.kinds.length;
    });
    if (!p.at("end-of-file")) p.refuse(`this ${p.kind} ${p.at("end") ? "closes" : "belongs to"} nothing`);
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    table.truncate(whole);
    if (!fault || error.offset < fault.offset) fault = error;
  }
  return { table, fault, reach: tokens.start(p.index) };
}
