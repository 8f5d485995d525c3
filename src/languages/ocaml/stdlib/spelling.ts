import { type Edit, replace } from "../../../engine/edits.js";
import { isOperator } from "../old-lexer/characters.js";
import { Kind, type Tokens } from "../old-lexer/tokens.js";
import type { Reference } from "./references.js";
import { lastNameOf, type Replacement, STANDARD_MODULES, STDLIB } from "./removed.js";
import type { Scope } from "./scope.js";

/** How to write a replacement at one place, or why it cannot be. */
type Spelling = { readonly edits: readonly Edit[]; readonly since?: string } | { readonly obstacle: string };

export function spell(tokens: Tokens, reference: Reference, { path, since }: Replacement): Spelling {
  const { first, last, scope } = reference;
  if (path === STDLIB.path) return spellStdlib(tokens, reference);
  const oldHome = homeOf(reference.path);
  if (path.startsWith(`${oldHome}.`)) return { edits: [rename(tokens, last, path.slice(oldHome.length + 1))], since };

  // What moves to another module keeps its name, and goes from a `String` to the `Bytes` beside it.
  if (last - first > 2) {
    return { edits: [rename(tokens, last - 2, tokens.spelling(last - 2).replace("String", "Bytes"))], since };
  }
  const home = nameOf(homeOf(path), scope);
  if (!home) return { obstacle: `${homeOf(path)} and Stdlib may not be the standard ones here` };
  const text = first === last ? `${home.path}.${lastNameOf(path)}` : home.path;
  return { edits: [rename(tokens, first, text)], since: home.since ?? since };
}

/** The shortest path that surely means a standard module. */
export function nameOf(module: string, scope: Scope): Replacement | undefined {
  const paths = [{ path: module.replace(/Labels$/, "") }, { path: module }, { ...STDLIB, path: `Stdlib.${module}` }];
  return paths.find(({ path }) => scope.means(path, module));
}

function homeOf(path: string): string {
  return path.slice(0, path.lastIndexOf("."));
}

function rename(tokens: Tokens, index: number, name: string): Edit {
  const [start, end] = [tokens.start(index), tokens.end(index)];
  const gapAt = (offset: number): string =>
    isOperator(name.charCodeAt(0)) && isOperator(tokens.text.charCodeAt(offset)) ? " " : "";
  return replace({ start, end }, gapAt(start - 1) + name + gapAt(end));
}

function spellStdlib(tokens: Tokens, { first, last, scope }: Reference): Spelling {
  if (first === last && !scope.means("Stdlib", "Stdlib"))
    return { obstacle: "Stdlib may not be the standard one here" };
  const hidden = hiddenByOpening(tokens, first, last, scope);
  if (hidden) return { obstacle: `opening Stdlib would hide the ${hidden} that is in view` };
  const edits =
    first === last ? [rename(tokens, last, "Stdlib")] : [rename(tokens, last - 1, ""), rename(tokens, last, "")];
  return { edits, since: STDLIB.since };
}

/** Unlike `Pervasives`, `Stdlib` holds modules, and opening it puts them before any others of the same names. */
function hiddenByOpening(tokens: Tokens, first: number, last: number, scope: Scope): string | undefined {
  const before = tokens.code(first - 1);
  const isLocal = tokens.code(last + 1) === "." && tokens.opens(last + 2);
  if (!isLocal && (tokens.code(last + 1) === "." || !["open", "!", "include"].includes(before))) return undefined;
  const hidden = [...STANDARD_MODULES].filter((name) => !scope.means(name, name));
  if (before === "include" && !isLocal) return hidden[0];
  const end = isLocal ? tokens.partner(last + 2) : tokens.length;
  for (let index = last + 1; index < end && hidden.length > 0; index++) {
    const name = tokens.kind(index) === Kind.Capitalized ? tokens.spelling(index) : "";
    if (hidden.includes(name)) return name;
  }
  return undefined;
}
