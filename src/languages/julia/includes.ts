import type { Directive } from "./directives.js";
import { OLDEST_EDITION } from "./editions.js";
import { ancestorFinder, argumentsOf, calledName, callsOf, type Node } from "./nodes.js";
import type { JuliaFile } from "./tree.js";

/** A call of `include`. */
export interface Inclusion {
  readonly call: Node;
  /** From the folder of the including file. Nothing if it is computed. */
  readonly path: string | undefined;
  /** What the including file's directives make it, if they say anything. */
  readonly edition: string | undefined;
}

export function inclusionsOf(file: JuliaFile): Inclusion[] {
  const calls = callsOf(file, "include").filter(({ children }) => children[0]?.kind === "Name");
  if (calls.length === 0) return [];
  const moduleAround = ancestorFinder(file, "Module");
  const byModule = new Map<Node | undefined, string>();
  let next = 0;
  return calls.map((call) => {
    for (let directive; (directive = file.directives[next]) && directive.call.start < call.start; next++) {
      follow(byModule, directive);
    }
    const edition = byModule.get(moduleAround(call)) ?? file.directedEdition(call.start);
    return { call, path: includedPath(call), edition };
  });
}

function follow(byModule: Map<Node | undefined, string>, { module, sets, alwaysRuns }: Directive): void {
  if (sets && (alwaysRuns || sets.edition === OLDEST_EDITION)) byModule.set(module, sets.edition);
}

/** Reads `include("a/b.jl")` and `include(joinpath(@__DIR__, "a", "b.jl"))`. */
export function includedPath(call: Node): string | undefined {
  const [only, ...others] = argumentsOf(call);
  if (!only || others.length > 0) return undefined;
  const parts = calledName(only) === "joinpath" ? argumentsOf(only) : [only];
  if (calledName(parts[0]) === "@__DIR__") parts.shift();
  const isPlain = parts.length > 0 && parts.every(({ kind, text }) => kind === "String" && /^"[^"\\]*"$/.test(text));
  return isPlain ? parts.map(({ text }) => text.slice(1, -1)).join("/") : undefined;
}
