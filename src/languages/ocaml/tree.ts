import { MlFile } from "../../ml/file.js";
import type { ScopeGrammar } from "../../ml/scopes/declarations.js";
import type { SyntaxNode } from "../../syntax/tree.js";
import type { Tokens } from "./lexer/tokens.js";
import type { NodeKind } from "./node-kinds.js";
import { SCOPE_GRAMMAR } from "./scopes/grammar.js";

export type OcamlNode = SyntaxNode<OcamlFile>;

export class OcamlFile extends MlFile<NodeKind, Tokens> {
  protected get grammar(): ScopeGrammar<this> {
    return SCOPE_GRAMMAR as ScopeGrammar<this>;
  }
}
