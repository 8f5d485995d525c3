// Works out which build descriptions must name a library for one source file to use it.
import path from "node:path";
import type { Source } from "../../engine/definitions.js";
import type { Workspace } from "../../engine/project.js";
import { compareVersions } from "../editions.js";
import { moduleNameOf } from "../files.js";
import { type Compiling, stanzasTaking } from "../manifests/dune.js";
import { duneTreeOf, settingsOf } from "../manifests/dune-tree.js";
import { field } from "../manifests/sexp.js";
import { addToStanza } from "./add-to-dune.js";
import { addToMeta, addToOasis, addToTags } from "./add-to-lists.js";
import { addToCompiledScript, addToMake, addToPlugin } from "./add-to-make.js";
import { Descriptions, foldersUpTo, isSideCode, type Kind, kindOf } from "./descriptions.js";
import type { Addition, Library } from "./library.js";
import { MakeBuild } from "./make-build.js";
import { readable } from "./readable.js";
import { isOasisSetup, PLUGIN, SETUP } from "./scripts.js";

/** Empty if the build has the library. Nothing if no description can take it. */
export function additionsFor(
  workspace: Workspace,
  file: string,
  root: string,
  library: Library,
): Addition[] | undefined {
  const descriptions = Descriptions.around(workspace, path.dirname(file), root);
  const found =
    path.basename(file) === PLUGIN
      ? forPlugin(workspace, file, descriptions, library)
      : descriptions && forOthers(workspace, file, root, descriptions, library);
  // A Makefile may include one that is no part of the project.
  const others = found?.every((each) => descriptions?.governing(path.dirname(file)).includes(each.file))
    ? found
    : undefined;
  const stanzas = path.basename(file) === PLUGIN ? [] : stanzasFor(workspace, file);
  if (stanzas.length === 0) return others;
  const isPassedOn = hidesIndirect(workspace, file) && isExported(workspace, file);
  const dune = stanzas.flatMap(({ manifest, stanza }) =>
    addToStanza(workspace.read(manifest)?.text ?? "", stanza, library.name, isPassedOn).map((edit) => ({
      ...edit,
      file: manifest,
    })),
  );
  return [...dune, ...(others ?? [])];
}

/** A script loads the library itself, which only concerns a build that compiles it too. */
export function additionsForScript(workspace: Workspace, file: string, root: string, library: Library): Addition[] {
  const { dir, base } = path.parse(file);
  const beside = Descriptions.around(workspace, dir, root)?.files.filter((each) => path.dirname(each) === dir) ?? [];
  return beside
    .filter((each) => /make|configure/.test(kindOf(each) ?? "") && workspace.read(each)?.text.includes(base))
    .flatMap((each) => addToCompiledScript(new MakeBuild(workspace, each), base, library))
    .flatMap((each) => each ?? []);
}

export function stanzasFor(workspace: Workspace, file: string): Compiling[] {
  return stanzasTaking(duneTreeOf(workspace).at(path.dirname(file)), moduleNameOf(file));
}

/** `re_export` came with dune 2.0. */
function hidesIndirect(workspace: Workspace, file: string): boolean {
  const settings = settingsOf(duneTreeOf(workspace), path.dirname(file));
  const hides = field(settings, "implicit_transitive_deps")?.[0]?.atom?.startsWith("false") ?? false;
  return hides && compareVersions(field(settings, "lang")?.[1]?.atom ?? "", "2.0") >= 0;
}

/** Whether the types in a file may reach other libraries: it is an interface, or has none. */
function isExported(workspace: Workspace, file: string): boolean {
  const { dir, name, ext } = path.parse(file);
  return ext.endsWith("i") || !workspace.list(dir).some((each) => each === `${name}.mli` || each === `${name}.rei`);
}

function forPlugin(
  workspace: Workspace,
  plugin: string,
  descriptions: Descriptions | undefined,
  library: Library,
): Addition[] | undefined {
  const folder = path.dirname(plugin);
  const builds = descriptions?.builds.filter(({ entry }) => path.dirname(entry) === folder) ?? [];
  const outcomes = builds.flatMap((build) => addToPlugin(build, library));
  // The script of oasis passes the flags itself, once it has been migrated.
  const hasSetup = isOasisSetup(readable(workspace, path.join(folder, SETUP))?.text ?? "");
  return outcomes.length > 0 || hasSetup ? outcomes.flatMap((each) => each ?? []) : undefined;
}

function forOthers(
  workspace: Workspace,
  file: string,
  root: string,
  descriptions: Descriptions,
  library: Library,
): Addition[] | undefined {
  const { files } = descriptions;
  const folder = path.dirname(file);
  const above = foldersUpTo(root, folder);
  const sourcesOf = (kind: Kind, folders: readonly string[]): Source[] =>
    folders.flatMap((each) =>
      files.flatMap((name) => (kindOf(name) === kind && path.dirname(name) === each && workspace.read(name)) || []),
    );
  const tags = sourcesOf("tags", above).at(-1);
  const outcomesOf = (build: MakeBuild): (Addition[] | undefined)[] => addToMake(workspace, build, library, !!tags);
  const { own, reaching } = descriptions.buildsOf(folder);
  const outcomes = own.flatMap(outcomesOf);
  const users = reaching.flatMap(outcomesOf);
  const oasis = sourcesOf("oasis", above);
  if (outcomes.includes(undefined) || (!tags && outcomes.length + users.length + oasis.length === 0)) return undefined;

  const metaFolders = above.flatMap((each) => [each, ...["pkg", "files"].map((name) => path.join(each, name))]);
  const metas = isSideCode(path.relative(root, folder)) ? [] : sourcesOf("meta", metaFolders);
  const nearest = metas.filter((meta) => path.dirname(meta.path) === path.dirname(metas[0]?.path ?? ""));
  return [
    ...[...outcomes, ...users].flatMap((each) => each ?? []),
    ...(tags ? addToTags(tags, library) : []),
    ...oasis.flatMap((source) => addToOasis(source, library, file)),
    ...nearest.flatMap((source) => addToMeta(source, library)),
  ];
}
