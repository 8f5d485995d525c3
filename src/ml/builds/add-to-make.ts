// Gives the commands of a Makefile a library.
import { lineEndOf } from "../../engine/lines.js";
import type { Workspace } from "../../engine/project.js";
import { type Command, commandsOf } from "./commands.js";
import { type Addition, addition, type Library } from "./library.js";
import { type MakeBuild, variablesIn } from "./make-build.js";
import type { Assignment } from "./makefile.js";
import { unquoted, type Word } from "./words.js";

/** One list for each command, or nothing for one that cannot take the library. */
type Outcomes = (Addition[] | undefined)[];

const WITHOUT_DIRECTIVES = `-pp "sed -e 's/^.use .topfind.*//' -e 's/^.require .*//'"`;

const after = ({ file, end }: Word, text: string): Addition => addition(file, end, text);
const names = (words: readonly Word[], { name }: Library): boolean => words.some(({ text }) => text.includes(name));

/** With `isTagged`, ocamlbuild has the library from `_tags` wherever it uses findlib. */
export function addToMake(workspace: Workspace, build: MakeBuild, library: Library, isTagged: boolean): Outcomes {
  const outcomes = commandsOf(build).flatMap((command): Outcomes => {
    if (!command.tools.has("ocamlbuild")) {
      const additions = addToCompiler(build, command, library);
      return command.tools.has("ocamldoc") && additions?.length === 0 ? [] : [additions];
    }
    const listed = addToList(build, command, /^-(?:pkgs?|packages?)$/, library);
    const readsTags = isTagged && command.words.some(({ text }) => text === "-use-ocamlfind");
    return [readsTags ? [] : (listed ?? [after(command.anchor, ` -pkg ${library.name}`)])];
  });
  return build.ocamlMakefile ? [...outcomes, addToPacks(workspace, build, library)] : outcomes;
}

/** ocamlbuild compiles its plugin without `_tags`. */
export function pluginFlags({ name }: Library): string {
  return `-use-ocamlfind -plugin-tag 'package(${name})'`;
}

export function addToPlugin(build: MakeBuild, library: Library): Outcomes {
  return commandsOf(build)
    .filter(({ tools }) => tools.has("ocamlbuild"))
    .map(({ words, anchor }) => {
      const tags = words.filter((_, index) => words[index - 1]?.text.startsWith("-plugin-tag"));
      return names(tags, library) ? [] : [after(anchor, ` ${pluginFlags(library)}`)];
    });
}

/** The commands that compile a script, as oasis may its `setup.ml`, must pass over the lines that load the library. */
export function addToCompiledScript(build: MakeBuild, script: string, library: Library): Outcomes {
  return commandsOf(build)
    .filter(({ words }) => words.some(({ text }) => text === script))
    .map((command) => {
      const additions = addToCompiler(build, command, library);
      const isFiltered = command.words.some(({ text }) => text === "-pp");
      return additions && [...additions, ...(isFiltered ? [] : [after(command.anchor, ` ${WITHOUT_DIRECTIVES}`)])];
    });
}

function addToCompiler(build: MakeBuild, command: Command, library: Library): Addition[] | undefined {
  const { tools, usesFindlib, words, anchor, links } = command;
  const listed = usesFindlib ? addToList(build, command, /^-package$/, library) : undefined;
  const flags: string[] = [];
  if (!listed && !names(words, library)) {
    flags.push(usesFindlib ? `-package ${library.name}` : `-I \`ocamlfind query ${library.name}\``);
  }
  if (links && !words.some(({ text }) => text === "-linkpkg" || text.includes(library.archive))) {
    // With other packages, -linkpkg would link again what the command links by hand.
    if (usesFindlib && !words.some(({ text }) => /-package\b/.test(text))) flags.push("-linkpkg");
    else if (tools.size > 1) return undefined;
    else flags.push(`${library.archive}.${tools.has("ocamlopt") ? "cmxa" : "cma"}`);
  }
  return [...(listed ?? []), ...(flags.length > 0 ? [after(anchor, ` ${flags.join(" ")}`)] : [])];
}

/** Adds to the command's list of packages, where that is written. Nothing if it has none that it always gets. */
function addToList(build: MakeBuild, { words }: Command, flag: RegExp, library: Library): Addition[] | undefined {
  const isListMaker = ({ text }: Word): boolean =>
    /^\$[({](?:addprefix|foreach|patsubst|\w+:).*-(?:package|pkg)\b/.test(text);
  const lists = words.filter((word, index) => flag.test(words[index - 1]?.text ?? "") || isListMaker(word));
  const variablesOf = ({ text }: Word): Assignment[] => variablesIn(text).flatMap((name) => build.assignmentsTo(name));
  if (names([...words, ...lists.flatMap(variablesOf).flatMap((each) => each.words)].filter(isNoPluginTag), library)) {
    return lists.length > 0 ? [] : undefined;
  }
  const list = lists.find((each) => !build.isConditional(each));
  if (!list) return undefined;
  const content = unquoted(list);
  const separator = content !== list && !content.text.includes(",") ? " " : ",";
  const settings = variablesOf(content).filter(({ appends }) => !appends);
  if (isListMaker(list)) return settings.length > 0 ? settings.map((each) => appendTo(each, " ", library)) : undefined;
  if (/^\$[({]\w+[)}]$/.test(content.text) && settings.length > 0) {
    return settings.map((each) =>
      appendTo(each, each.words.some(({ text }) => text.includes(",")) ? "," : separator, library),
    );
  }
  const flagText = words[words.indexOf(list) - 1]?.text ?? "";
  // ocamlbuild's -pkg and -package take one name.
  if (flag.test("-pkg") && !flagText.endsWith("s")) return [after(list, ` ${flagText} ${library.name}`)];
  return [after(content, `${flag.test("-pkg") ? "," : separator}${library.name}`)];
}

const isNoPluginTag = ({ text }: Word): boolean => !text.includes("package(");

function appendTo({ file, end, words }: Assignment, separator: string, { name }: Library): Addition {
  return addition(file, end, `${words.length > 0 ? separator : " "}${name}`);
}

function addToPacks(workspace: Workspace, build: MakeBuild, library: Library): Addition[] {
  const assignments = build.assignmentsTo("PACKS");
  if (assignments.some(({ words }) => names(words, library))) return [];
  const settings = assignments.filter(({ appends }) => !appends);
  const additions = settings.map((each) => appendTo(each, " ", library));
  const { word, lineStart = 0 } = build.ocamlMakefile ?? {};
  if (!word || settings.some(({ isConditional }) => !isConditional)) return additions;
  const lineEnd = lineEndOf(workspace.read(word.file)?.text ?? "", lineStart);
  return [...additions, addition(word.file, lineStart, `PACKS += ${library.name}${lineEnd}`)];
}
