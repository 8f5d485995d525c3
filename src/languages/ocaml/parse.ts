import type { Source } from "../../engine/definitions.js";
import type { Surroundings } from "../../engine/surroundings.js";
import type { OcamlProject } from "../../ml/manifests/project.js";
import { tokenize } from "./lexer/tokenize.js";
import { parseTokens } from "./parser/file.js";
import { OcamlFile } from "./tree.js";

export function parse(source: Source, edition = "5.2", surroundings?: Surroundings<OcamlProject>): OcamlFile {
  const { tokens, fault } = tokenize(source);
  if (fault) throw fault;
  return new OcamlFile(source.path, tokens, parseTokens(tokens, source.path, edition).table, surroundings);
}
