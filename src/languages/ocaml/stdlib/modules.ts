import { Kind, type Tokens } from "../old-lexer/tokens.js";

export interface ModuleDeclaration {
  readonly name: string;
  /** For `module M = A.B` and `module M = A.B (X)`, that is `B`. */
  readonly source?: string;
}

/** The modules and functor parameters that a file declares. */
export function declaredModules(tokens: Tokens): ModuleDeclaration[] {
  const declared: ModuleDeclaration[] = [];
  for (let index = 0; index < tokens.length; index++) {
    if (tokens.kind(index) !== Kind.Capitalized) continue;
    const before = tokens.code(index - 1);
    const after = tokens.code(index + 1);
    if (!["module", "rec", "and"].includes(before) && !(before === "(" && after === ":")) continue;
    const source = after === "=" ? pathAt(tokens, index + 2).at(-1) : undefined;
    declared.push({ name: tokens.spelling(index), source });
  }
  return declared;
}

/** The modules of the dotted path that starts at a token. */
export function pathAt(tokens: Tokens, first: number): string[] {
  const path: string[] = [];
  for (let at = first; tokens.kind(at) === Kind.Capitalized; at += 2) {
    path.push(tokens.spelling(at));
    if (tokens.code(at + 1) !== ".") break;
  }
  return path;
}

/** The first token of the dotted path of modules that ends before `index`, or `index` if there is none. */
export function pathStart(tokens: Tokens, index: number): number {
  let first = index;
  while (tokens.code(first - 1) === "." && tokens.kind(first - 2) === Kind.Capitalized) first -= 2;
  return first;
}
