import type { Source } from "../../engine/definitions.js";
import { SourceError } from "../../engine/errors.js";
import type { Surroundings } from "../../engine/surroundings.js";
import type { OcamlProject } from "../../ml/manifests/project.js";
import type { NodeTable } from "../../syntax/node-table.js";
import { refuseDirectives } from "./conditionals.js";
import { isModern } from "./editions.js";
import { tokenize } from "./lexer/tokenize.js";
import { Cursor } from "./parser/cursor.js";
import { wholeFile } from "./parser/items.js";
import { type NodeKind, ReasonFile } from "./tree.js";

export function parse({ path, text }: Source, edition: string, surroundings?: Surroundings<OcamlProject>): ReasonFile {
  refuseDirectives(text, isModern(edition));
  const tokens = tokenize(text, isModern(edition));

  function read(modernFrom: number): ReasonFile {
    const p = new Cursor(tokens, modernFrom);
    wholeFile(p, path);
    // This cursor has recorded no details.
    return new ReasonFile(path, tokens, p.table as NodeTable<NodeKind>, modernFrom, surroundings);
  }

  if (!isModern(edition)) return read(Infinity);
  // The 3.8 lexer switches at the marker, so code above it is 3.7, unless it only makes sense as 3.8.
  const switchesAt = tokens.markers[0]?.tokensBefore ?? 0;
  try {
    return read(switchesAt);
  } catch (error) {
    if (!(error instanceof SourceError) || error.offset >= tokens.start(switchesAt)) throw error;
    return read(0);
  }
}
