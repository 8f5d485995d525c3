// Julia's names in rules: their uses, and how a file must spell them.
import type { Span } from "../../../engine/edits.js";
import { addTo } from "../../../engine/maps.js";
import { type Name, type Names, samePath, type Verdict } from "../../../rules/syntax.js";
import { KEYWORDS } from "../lexer/tokens.js";
import { pathOf } from "../scopes/paths.js";
import type { JuliaFile, JuliaNode } from "../tree.js";
import { commandsUsing, IN_COMMAND, usesInCommand } from "./commands.js";
import { verdictOn } from "./judging.js";
import { isFunctionOperator } from "./operators.js";
import { renamings } from "./renaming.js";
import { mentionsOf, spellingAt, writtenAt } from "./spelling.js";

const WORD = String.raw`[\p{L}_][\p{L}\p{N}\p{M}_!]*`;
const PATH = new RegExp(String.raw`^(?:${WORD}\.)*@?${WORD}$`, "u");
const RESERVED = new Set<string>([...KEYWORDS, "true", "false", "_"]);

export function juliaNames(parse: (text: string) => JuliaFile): Names<JuliaFile> {
  return {
    pathIn(text) {
      if (!PATH.test(text) || text.split(".").some((word) => RESERVED.has(word))) return [];
      const root = parse(text).roots[0] as JuliaNode;
      const name = nameOf(root.kind === "MacroCall" ? (root.children[0] as JuliaNode) : root);
      // Julia has one namespace, so a rule's `kind` makes no difference.
      return name ? (["value", "type", "module"] as const).map((kind) => ({ ...name, kind })) : [];
    },
    nameOf,
    usesOf,
    judge,
    spell(node, site, matched) {
      const name = nameOf(node) as Name;
      const precedents = [...matched].map(([use, old]) => ({ name: old, written: writtenAt(use) }));
      const names = spellingAt(site, name, node.kind === "Operator" ? [] : precedents);
      if (!names || samePath(names, name.written)) return names && node.text;
      return names.every((each) => PATH.test(each)) ? names.join(".") : undefined;
    },
    renamings,
    variablesOf,
    isBoundAt: (variable, node) => node.file.scopes.resolvePath([variable], node)?.kind === "local",
    reachesOut: (pattern, variable) =>
      pattern
        .nodes("Assignment")
        .filter(({ parent }) => parent?.kind !== "Let" && parent?.kind !== "Local")
        .some(({ children: [target] }) =>
          [target, ...(target?.children ?? [])].some((each) => each?.text === variable),
        ),
  };
}

function nameOf(node: JuliaNode): Name | undefined {
  const written = isUse(node) ? pathOf(node)?.names : undefined;
  const meaning = written && node.file.resolve(node);
  const known = meaning?.kind === "unknown" ? meaning.candidates.at(-1) : meaning;
  return written && known?.kind === "outside" ? { kind: "value", path: known.path, written } : undefined;
}

function isUse(node: JuliaNode): boolean {
  if (node.kind === "Operator") return isFunctionOperator(node);
  const isTail = node.parent?.kind === "Field" && node.parent.start < node.start;
  return !isTail && (node.kind === "Name" || node.kind === "Field" || node.kind === "MacroName");
}

/** An import under another name counts as a use, since files that never spell the name may use it. */
function usesOf(file: JuliaFile, name: Name): JuliaNode[] {
  const mentions = mentionsOf(file, name.path.at(-1) as string);
  const aliased = mentions.filter(({ parent }) => parent?.kind === "ImportPath" && parent.parent?.kind === "Alias");
  const underAlias = aliased.flatMap(({ parent }) => mentionsOf(file, parent?.parent?.last.text ?? ""));
  const inCode = [...mentions, ...underAlias].filter((node) => isUse(node) || node.kind === "Affix");
  return [...inCode, ...aliased, ...commandsUsing(file, name)];
}

function judge(use: JuliaNode, name: Name): Verdict {
  if (usesInCommand(use, name)) return IN_COMMAND;
  const isName = isUse(use) || use.kind === "ListedName" || use.kind === "Affix";
  return isName && verdictOn(use.file.resolve(use), writtenAt(use), name);
}

function variablesOf(pattern: JuliaFile): Map<string, Span[]> {
  const variables = new Map<string, Span[]>();
  const puns: string[] = [];
  for (const node of pattern.nodes("Name")) {
    const kind = pattern.resolve(node)?.kind;
    if (kind !== "local" && kind !== "project") continue;
    addTo(variables, node.text, node);
    if (node.parent?.kind === "Parameters") puns.push(node.text);
  }
  for (const name of puns) variables.set(name, []);
  return variables;
}
