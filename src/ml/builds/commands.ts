// The commands of a Makefile that compile or link OCaml.
import type { MakeBuild } from "./make-build.js";
import type { Word } from "./words.js";

type Tool = "ocamlc" | "ocamlopt" | "ocamldoc" | "ocamlbuild";

export interface Command {
  /** Several, if a conditional chooses between them. */
  readonly tools: ReadonlySet<Tool>;
  readonly usesFindlib: boolean;
  /** With variables expanded. */
  readonly words: readonly Word[];
  /** The word after which flags can go, ahead of every object file. */
  readonly anchor: Word;
  /** It makes a program. */
  readonly links: boolean;
}

const SEPARATORS = new Set([";", "&&", "||", "|", "(", ")", "then", "else", "do", "if"]);
const NOT_RUNNING = /^[@-]*(?:echo|printf|which|type|command|test|\[|sed|grep|rm|cp|install|\$[({]MAKE[)}]|make)$/;
const QUERIES = ["-where", "-version", "-v", "-vnum", "-config", "-clean", "query", "install", "remove", "ocamldep"];
const NOT_LINKING = ["-c", "-a", "-i", "-pack", "-shared"];

/** A tool by its own name, or by that of a variable that `configure` fills. */
const TOOLS: readonly (readonly [Tool | "ocamlfind", RegExp])[] = [
  ["ocamlfind", /^ocamlfind$/],
  ["ocamlbuild", /^ocamlbuild$/],
  ["ocamldoc", /^ocamldoc(?:opt|dotopt)?$/],
  ["ocamlc", /^o?caml(?:c|cp|mktop|c_?opt|cdotopt)$/],
  ["ocamlopt", /^o?camlopt(?:p|_?opt|dotopt)?$/],
];

export function commandsOf(build: MakeBuild): Command[] {
  return build.recipes.flatMap(({ words, rule }) => {
    const commands: Word[][][] = [[]];
    for (const word of words) {
      if (SEPARATORS.has(word.text)) commands.push([]);
      else commands.at(-1)?.push([word, ...afterLastSeparator(build.expand(word))]);
    }
    return /^\.c\.|%\.c\b/.test(rule) ? [] : commands.flatMap(commandOf);
  });
}

/** As in `OCAMLC = @echo compiling; ocamlc`. */
function afterLastSeparator(words: readonly Word[]): Word[] {
  return words.slice(words.findLastIndex(({ text }) => SEPARATORS.has(text)) + 1);
}

/** Each group is a word as written, then its expansion. */
function commandOf(groups: readonly (readonly Word[])[]): Command[] {
  const words = groups.flatMap((group) => group.slice(1));
  const texts = words.map(({ text }) => text);
  if (NOT_RUNNING.test(texts[0] ?? "") || QUERIES.some((flag) => texts.includes(flag))) return [];
  const named = words.map((word, index) =>
    texts[index - 1]?.startsWith("-") ? undefined : toolOf(word, texts[index - 1]),
  );
  const first = words[named.findIndex((tool) => tool !== undefined && tool !== "ocamlfind")];
  const [written, ...expansion] = groups.find((group) => first && group.includes(first)) ?? [];
  // With nothing after it, the tool is only named, as in `find_program ocamlc`.
  if (!first || !written || first === words.at(-1)) return [];
  const tools = new Set([toolOf(first, "ocamlfind"), ...expansion.map((word) => toolOf(word))].filter(isTool));
  const endsInFlags = !expansion.some(({ text }) => /\.cm\w+$/.test(text)) && expansion.at(-1)?.text !== "-o";
  const compiles = tools.has("ocamlc") || tools.has("ocamlopt");
  return [
    {
      tools,
      usesFindlib: named.includes("ocamlfind"),
      words,
      anchor: endsInFlags ? written : first,
      links: compiles && !NOT_LINKING.some((flag) => texts.includes(flag)),
    },
  ];
}

const isTool = (name: Tool | "ocamlfind" | undefined): name is Tool => name !== undefined && name !== "ocamlfind";

function toolOf({ text }: Word, previous = ""): Tool | "ocamlfind" | undefined {
  if (/ocamlfind/i.test(previous) && (text === "c" || text === "opt")) return `ocaml${text}`;
  const variable = /(?:\$[({]|@)(\w+)[)}@]$/.exec(text)?.[1];
  const literal = text.replace(/\$[({][^)}]*[)}]|@\w+@|^[@-]+/g, "").replace(/^.*\/|\.(?:opt|native|byte|exe)$/g, "");
  const name = (literal || variable || "").toLowerCase();
  return TOOLS.find(([, pattern]) => pattern.test(name))?.[0];
}
