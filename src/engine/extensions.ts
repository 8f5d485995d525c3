import type { Registration } from "./language.js";
import type { WordsOf } from "./project.js";

export function hasExtension(path: string, extensions: readonly string[]): boolean {
  return extensions.some((extension) => path.endsWith(extension));
}

/** The entry of a registry or a plan that covers a file, going by its name. */
export function ownerOf<Entry extends Registration>(entries: readonly Entry[], path: string): Entry | undefined {
  return entries.find(({ language }) => hasExtension(path, language.extensions));
}

export function wordsBy(entries: readonly Registration[]): WordsOf {
  return (source) => ownerOf(entries, source.path)?.language.words?.(source) ?? [];
}
