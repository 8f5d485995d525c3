import type { Surroundings } from "../../engine/surroundings.js";
import { MlFile } from "../../ml/file.js";
import type { OcamlProject } from "../../ml/manifests/project.js";
import type { ScopeGrammar } from "../../ml/scopes/declarations.js";
import type { NodeTable } from "../../syntax/node-table.js";
import type { RuleSyntax } from "../../rules/syntax.js";
import type { SyntaxNode, Token } from "../../syntax/tree.js";
import type { TokenKind } from "./lexer/kinds.js";
import type { Tokens } from "./lexer/tokens.js";
import { reasonRules } from "./rules/syntax.js";
import { declarationsOf } from "./scopes/declarations.js";
import { mentionsOf, referencesOf } from "./scopes/references.js";

// prettier-ignore
export type NodeKind =
  // Expressions that need no parentheses as an operand of `->`
  | "Name" | "Constant" | "Constructor" | "Construction" | "Template" | "Parentheses" | "Tuple" | "List" | "Array"
  | "Record" | "Block" | "Object" | "ObjectCopy" | "PackedModule" | "LocalOpen" | "Jsx" | "New"
  | "Field" | "Index" | "Dereference" | "MethodCall" | "SharpOperation" | "PipeFirst" | "Call" | "Prefix"
  // Other expressions
  | "Unary" | "Binary" | "Assignment" | "Ternary" | "Attributed" | "Constraint" | "Function" | "CaseFunction"
  | "Switch" | "If" | "Loop" | "Assertion"
  // Parts of expressions
  | "Operator" | "OperatorName" | "Arguments" | "LabelledArgument" | "Placeholder" | "Parameters" | "Case"
  | "JsxAttribute" | "JsxChildren"
  // Types. The arguments include their brackets, and stand for the parameters of a declaration too.
  | "Type" | "TypeVariable" | "TypeArguments" | "ClassTypeArguments" | "ConstructorDeclaration"
  // Anywhere. A tag or hash type is its sigil and name, without arguments.
  | "VariantTag" | "HashType" | "Attribute" | "Extension" | "Pattern" | "Binding" | "Item"
  | "ModuleExpression" | "ModuleType" | "ClassExpression" | "ClassType" | "ClassField";

export type ReasonToken = Token<TokenKind>;
export type ReasonNode = SyntaxNode<ReasonFile>;

const GRAMMAR: ScopeGrammar<ReasonFile> = {
  declarationsOf: (file) => ({ first: declarationsOf(file) }),
  referencesOf,
  mentionsOf,
};

export class ReasonFile extends MlFile<NodeKind, Tokens> {
  constructor(
    path: string,
    tokens: Tokens,
    table: NodeTable<NodeKind>,
    /** The index of the first token that was read by the rules of 3.8. */
    readonly modernFrom: number,
    surroundings?: Surroundings<OcamlProject>,
  ) {
    super(path, tokens, table, surroundings);
  }

  protected get ruleSyntax(): RuleSyntax {
    return reasonRules;
  }

  protected get grammar(): ScopeGrammar<this> {
    return GRAMMAR as ScopeGrammar<this>;
  }
}
