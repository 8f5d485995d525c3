// What a command interpolates is code, but has no tree. Its uses of a name can only be pointed out.
import type { Name } from "../../../rules/syntax.js";
import type { JuliaFile, JuliaNode } from "../tree.js";
import { verdictOn } from "./judging.js";

export const IN_COMMAND = "it is inside a command";

const PATH = /(?:@?[\p{L}_][\p{L}\p{N}\p{M}_!]*\.?)+/gu;

export function commandsUsing(file: JuliaFile, name: Name): JuliaNode[] {
  const commands = file.tokens.holding(name.path.at(-1) as string).flatMap((token) => file.nodeAt(token) ?? []);
  return commands.filter((node) => usesInCommand(node, name));
}

export function usesInCommand(command: JuliaNode, name: Name): boolean {
  if (command.kind !== "Command" || command.parent?.kind === "StringMacro") return false;
  return interpolationsIn(command.text)
    .flatMap((code) => code.match(PATH) ?? [])
    .some((path) => {
      const names = path.split(".");
      const written = names.slice(0, names.indexOf(name.path.at(-1) as string) + 1);
      return (
        written.length > 0 && verdictOn(command.file.scopes.resolvePath(written, command), written, name) !== false
      );
    });
}

function interpolationsIn(text: string): string[] {
  return [...text.matchAll(/(?<!\\)\$([\p{L}\p{N}_!]*)/gu)].map(({ index, 1: word }) => {
    if (word) return word;
    let end = index + 1;
    for (let depth = 0; end < text.length && (depth > 0 || text[end] === "("); end++) {
      depth += text[end] === "(" ? 1 : text[end] === ")" ? -1 : 0;
    }
    return text.slice(index, end);
  });
}
