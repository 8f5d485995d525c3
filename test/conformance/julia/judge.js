import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { fetchPackage } from "../support/packages.js";

const runtime = join(fetchPackage("web-tree-sitter@0.27.2"), "web-tree-sitter.js");
const { Language, Parser } = await import(/* @vite-ignore */ pathToFileURL(runtime).href);
await Parser.init();
const parser = new Parser();
parser.setLanguage(await Language.load(join(fetchPackage("tree-sitter-julia@0.23.1"), "tree-sitter-julia.wasm")));

const PREFIXED = ["prefixed_string_literal", "prefixed_command_literal"];
const STRINGS = ["string_literal", "command_literal", ...PREFIXED];
const LISTS = ["import_statement", "using_statement", "export_statement", "public_statement"];
const NESTED = `assignment arrow_function_expression binary_expression call_expression field_expression for_statement
  function_definition if_statement index_expression struct_definition ternary_expression
  tuple_expression unary_expression where_expression`.split(/\s+/);
const LIST_PARTS = ["selected_import", "import_alias", "import_path", "scoped_identifier"];

/**
 * What tree-sitter-julia sees in a text, as `[start, end]` pairs in order; nothing if it finds an error. `variables` are
 * the names that are no field, symbol, macro name, string affix or part of an import or export list.
 */
export function judge(text) {
  const tree = parser.parse(text);
  try {
    if (tree.rootNode.hasError) return undefined;
    const seen = { comments: [], strings: [], characters: [], names: [], variables: [] };
    visit(tree.rootNode, [], seen);
    return seen;
  } finally {
    tree.delete();
  }
}

/** The spans of the judge's operations, calls and definitions, or nothing if it finds an error. */
export function nestingOf(text) {
  const tree = parser.parse(text);
  try {
    if (tree.rootNode.hasError) return undefined;
    return tree.rootNode
      .descendantsOfType(NESTED)
      .map(({ type, startIndex, endIndex }) => [type, startIndex, endIndex]);
  } finally {
    tree.delete();
  }
}

function visit(node, ancestors, seen) {
  const span = [node.startIndex, node.endIndex];
  if (node.type.endsWith("_comment")) return seen.comments.push(span);
  if (node.type === "character_literal") return seen.characters.push(span);
  if (node.type === "identifier") {
    seen.names.push(span);
    if (isVariable(node, ancestors)) seen.variables.push(span);
    return;
  }
  if (STRINGS.includes(node.type)) {
    const affix = (name) => node.childForFieldName(name);
    seen.strings.push([affix("prefix")?.endIndex ?? span[0], affix("suffix")?.startIndex ?? span[1]]);
  }
  // Julia's own lexer leaves commands whole, and `$name` is never a keyword.
  if (node.type === "string_interpolation" && (ancestors[0].type !== "string_literal" || node.text[1] !== "(")) return;
  const path = [node, ...ancestors];
  for (const child of node.namedChildren) visit(child, path, seen);
}

function isVariable(node, ancestors) {
  const [parent] = ancestors;
  if (parent.type === "field_expression") return parent.childForFieldName("value").equals(node);
  if (parent.type === "quote_expression" || PREFIXED.includes(parent.type)) return false;
  const owner = ancestors.find(({ type }) => !LIST_PARTS.includes(type));
  return owner.type !== "macro_identifier" && !LISTS.includes(owner.type);
}
