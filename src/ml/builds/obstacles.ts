// What a build description asks of the compiler that OCaml 5 refuses, and that no edit of ours can mend.
import type { Source } from "../../engine/definitions.js";
import { unlessFaulty } from "../../engine/errors.js";
import type { ManifestUpdate, Workspace } from "../../engine/project.js";
import { allFlagsIn } from "../manifests/dune.js";
import { parseSexps } from "../manifests/sexp.js";
import { compiledArchives } from "./archives.js";
import type { Kind } from "./descriptions.js";
import { tagLists } from "./lists.js";
import { parseMakefile } from "./makefile.js";
import type { Word } from "./words.js";

type Warning = NonNullable<ManifestUpdate["warnings"]>[number];

const UNSAFE_STRING = /(?<![\w-])(?:-unsafe-string|unsafe_string)(?![\w-])/;

const JBUILD: Warning = {
  offset: 0,
  message: "no dune that works with OCaml 5 reads jbuild files",
  advice: "Run dune upgrade, then migrate again.",
  isBlocker: true,
};

export function obstaclesIn(source: Source, kind: Kind, workspace: Workspace, root: string | undefined): Warning[] {
  if (kind === "jbuild") return [JBUILD];
  const archives = kind === "make" && root ? compiledArchives(source, workspace, root) : [];
  return [...archives.map(onArchive), ...unsafeStrings(source, kind)];
}

function onArchive({ start, text }: Word): Warning {
  return {
    offset: start,
    message: `the build compiles OCaml from ${text}, which cannot be migrated while it is packed`,
    advice: "Unpack it, keep its folder in the repository and migrate again. Or build with an installed release.",
    isBlocker: true,
  };
}

function unsafeStrings(source: Source, kind: Kind): Warning[] {
  if (!UNSAFE_STRING.test(source.text)) return [];
  const flags = flagsIn(source, kind).filter(({ start, end }) => UNSAFE_STRING.test(source.text.slice(start, end)));
  return flags.map(({ start, end, isConditional }) => ({
    offset: start + source.text.slice(start, end).search(UNSAFE_STRING),
    message: "OCaml 5 has no -unsafe-string",
    advice: "Drop it, and use Bytes wherever the code changes a string.",
    isBlocker: !isConditional,
  }));
}

function flagsIn(source: Source, kind: Kind): { start: number; end: number; isConditional?: boolean }[] {
  if (kind === "tags") return tagLists(source.text);
  if (kind === "dune") return unlessFaulty(() => allFlagsIn(parseSexps(source.text)).flat()) ?? [];
  if (kind !== "make") return [];
  const { assignments, recipes } = parseMakefile(source);
  return [
    ...assignments.flatMap(({ words, isConditional }) => words.map((word) => ({ ...word, isConditional }))),
    ...recipes.flatMap(({ words }) => words),
  ];
}
