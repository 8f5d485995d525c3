// What the move to OCaml 5 asks of a build description or a package.
import path from "node:path";
import type { Source } from "../../engine/definitions.js";
import type { Edit } from "../../engine/edits.js";
import type { GovernedFile, Workspace } from "../../engine/project.js";
import { isBefore } from "../editions.js";
import { STREAMS_COUNT } from "../manifests/counts.js";
import { hasDuneLanguage } from "../manifests/dune-tree.js";
import { isOpamFile } from "../manifests/packages.js";
import type { OcamlProject } from "../manifests/project.js";
import type { Change } from "../manifests/revision.js";
import { additionsFor, additionsForScript, stanzasFor } from "./add-library.js";
import { addToDuneProject, type Demand, isTest, packageOf } from "./add-to-dune.js";
import { addToOpam } from "./add-to-opam.js";
import { dropBigarray } from "./bigarray.js";
import type { Kind } from "./descriptions.js";
import { dropCLibraries } from "./drop-library.js";
import { STREAMS } from "./library.js";
import { readable } from "./readable.js";
import { isScript } from "./scripts.js";
import { admitOcaml5 } from "./version-tests.js";
import { allowNewWarnings, MISSING_MLI_SINCE } from "./warnings.js";

type Files = readonly GovernedFile<OcamlProject>[];

/** They are gone, or were split in two by 5.1. Each `.cma` and `.cmxa` has always named its own. */
const LINKED_BY_ARCHIVE = ["unix", "camlstr", "bigarray"];

const usersAmong = (files: Files): Files => files.filter(({ counts }) => STREAMS_COUNT in counts);

/** In this order: the places of the additions are those of the text as the workspace has it. */
export function changesToBuild(workspace: Workspace, files: Files, kind: Kind, target: string): Change[] {
  const project = files[0]?.project;
  return [
    { instruction: `add the library ${STREAMS.name}`, editsOf: (source) => additionsTo(source, workspace, files) },
    {
      instruction: "drop the library bigarray",
      editsOf: (source) => dropBigarray(source, workspace, project),
    },
    {
      instruction: "drop -cclib for the C parts of unix, str and bigarray",
      editsOf: (source) => (kind === "make" ? dropCLibraries(source, LINKED_BY_ARCHIVE) : []),
    },
    {
      instruction: `let the test of the compiler's version admit ${target}`,
      editsOf: ({ text }) => (kind === "configure" ? admitOcaml5(text, target) : []),
    },
    {
      instruction: "turn off the warnings 67 to 74",
      editsOf: (source) =>
        mayPredateWarnings(workspace, source.path, kind, project) ? allowNewWarnings(source, workspace) : [],
    },
  ];
}

/** Dune 3.0 came after OCaml 4.13, and gives each executable an interface. */
function mayPredateWarnings(workspace: Workspace, file: string, kind: Kind, project?: OcamlProject): boolean {
  if (project?.lowerBound && !isBefore(project.lowerBound.edition, MISSING_MLI_SINCE)) return false;
  return kind === "dune" ? !hasDuneLanguage(workspace, file, "3.0") : /make|tags|oasis/.test(kind);
}

function additionsTo(source: Source, workspace: Workspace, files: Files): Edit[] {
  const additions = usersAmong(files)
    .flatMap(({ path: file, project }) => {
      if (!project) return [];
      const isRun = isScript(readable(workspace, file) ?? { path: file, text: "" }, project, workspace);
      return (isRun ? additionsForScript : additionsFor)(workspace, file, project.root, STREAMS) ?? [];
    })
    .filter(({ file }) => file === source.path);
  // Many files, and many commands, ask for the same. Of two spellings, the longer passes the library on.
  const byPlace = new Map<string, Edit>();
  for (const { start, end, text } of additions.sort((a, b) => a.text.length - b.text.length)) {
    byPlace.set(`${start} ${/-plugin-tag|-pp /.test(text)}`, { start, end, text });
  }
  return [...byPlace.values()];
}

export function changeToPackage(workspace: Workspace, files: Files): Change {
  const stanzas = usersAmong(files).flatMap(({ path: file }) => {
    const found = stanzasFor(workspace, file);
    return found.length > 0 ? found.map(({ stanza }) => stanza) : [undefined];
  });
  const demand: Demand = (name) => {
    const own = stanzas.filter((stanza) => !name || [undefined, name].includes(stanza && packageOf(stanza)));
    if (own.length === 0) return undefined;
    return own.every((stanza) => stanza && isTest(stanza)) ? "with-test" : "always";
  };
  return {
    instruction: `depend on ${STREAMS.name}`,
    editsOf(source) {
      const name = path.basename(source.path);
      if (!isOpamFile(name)) return addToDuneProject(source, STREAMS.name, demand);
      const when = demand(name.slice(0, Math.max(0, name.lastIndexOf(".opam"))));
      return when ? addToOpam(source, STREAMS.name, when === "with-test") : [];
    },
  };
}
