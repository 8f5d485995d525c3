// The uses of constructors, of which the resolver knows only the modules in front.
import type { SyntaxNode } from "../../syntax/tree.js";
import type { MlFile } from "../file.js";
import type { Segment } from "../scopes/declarations.js";

const PREDEFINED = /^(?:Some|None|Ok|Error|Exit|Failure|Not_found|Invalid_argument|End_of_file|Sys_error)$/;

export function constructorsNamed<File extends MlFile>(
  file: File,
  name: string,
): { node: SyntaxNode<File>; segments: Segment[] }[] {
  const { tokens } = file;
  return tokens.holding(name).flatMap((index) => {
    const node = tokens.spelling(index) === name ? file.nodeAt(index) : undefined;
    if (!node || tokens.kind(index + 1) === ".") return [];
    const own = { name, start: tokens.start(index), end: tokens.end(index) };
    const isQualified = tokens.kind(index - 1) === ".";
    const qualifier = file
      .referencesOf(node)
      .find(({ isQualifier, path }) => isQualifier && isQualified && path.at(-1)?.end === tokens.end(index - 2));
    // In Reason, a constructor in a pattern has no node of its own.
    const isUse = node.kind === "Pattern" ? tokens.spelling(index - 1) !== "module" : node.kind === "Constructor";
    const isBareUse = !isQualified && isUse && !declares(node);
    return qualifier || isBareUse ? [{ node, segments: [...(qualifier?.path ?? []), own] }] : [];
  });
}

const declares = (node: SyntaxNode): boolean =>
  [node, node.parent].some((each) => each?.kind === "ConstructorDeclaration");

/** Why a constructor without a module may not be that of the library which is open, if there is a reason. */
export function rivalOfConstructor(file: MlFile, name: string): string | undefined {
  const { tokens, scopes } = file;
  const isDeclared = tokens.holding(name).some((index) => {
    const node = tokens.spelling(index) === name ? file.nodeAt(index) : undefined;
    return node !== undefined && declares(node);
  });
  const opensOwnModule = scopes.openings.some(({ opens }) => {
    const term = opens();
    return term?.kind === "path" && scopes.resolve(term.reference).kind === "project";
  });
  return isDeclared || opensOwnModule || PREDEFINED.test(name) ? "only its type tells whose it is" : undefined;
}
