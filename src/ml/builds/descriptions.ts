// Finds the files that tell make, ocamlbuild, oasis and findlib how to build a project.
import path from "node:path";
import { oncePer, remembered } from "../../engine/maps.js";
import type { Workspace } from "../../engine/project.js";
import { OCAML_EXTENSIONS, REASON_EXTENSIONS } from "../files.js";
import { commandsOf } from "./commands.js";
import { MakeBuild } from "./make-build.js";
import { readable } from "./readable.js";

export type Kind = "make" | "tags" | "meta" | "oasis" | "configure" | "jbuild" | "dune";

const KINDS: readonly (readonly [Kind, RegExp])[] = [
  ["make", /^(?:(?:GNUm|M|m)akefile(?:[._-][\w.-]+)?|.+\.(?:mk|make)(?:\.in)?|\w[\w-]*\.sh)$/],
  ["tags", /^_tags(?:\.in|\.ab)?$/],
  ["meta", /^(?:META(?:\.[\w.-]+)?|.+\.META(?:\.in)?)$/],
  ["oasis", /^_oasis(?:\.in)?$/],
  ["configure", /^configure(?:\.in|\.ac|\.sh)?$/],
  ["jbuild", /^jbuild$/],
];

const NOT_SOURCE = /^(?:[._]|node_modules$)/;
const RUNS_OCAML = /caml(?:c|opt|find|build|\.?makefile)|^[ \t]*-?include\s/im;

export function kindOf(file: string): Kind | undefined {
  const name = path.basename(file);
  return /\.(?:orig|bak|md|txt)$/.test(name) ? undefined : KINDS.findLast(([, pattern]) => pattern.test(name))?.[0];
}

/** All but dune's, in one project. */
export class Descriptions {
  static readonly #knownIn = oncePer<Workspace, Map<string, Descriptions>>(() => new Map());
  readonly files: readonly string[];
  /** One for each Makefile that no other includes. */
  readonly builds: readonly MakeBuild[];
  /** The folders that have code in them or below. */
  readonly #withCode: ReadonlySet<string>;
  readonly #named: ReadonlyMap<MakeBuild, ReadonlySet<string>>;

  /**
   * Nothing unless a description lies in the folder, above it or in config/, which spares most dune projects the
   * search.
   */
  static around(workspace: Workspace, folder: string, root: string): Descriptions | undefined {
    const holdsOne = (each: string): boolean =>
      workspace.list(each).some((name) => kindOf(name) && buildsOcaml(workspace, path.join(each, name)));
    const homes = [...foldersUpTo(root, folder), path.join(root, "config")];
    if (!homes.some(holdsOne)) return undefined;
    return remembered(Descriptions.#knownIn(workspace), root, () => new Descriptions(workspace, root));
  }

  /** A file that a Makefile includes may have any name. So may one that dune includes. */
  static kindIn(workspace: Workspace, root: string | undefined, file: string): Kind {
    const isOurs = root !== undefined && Descriptions.#knownIn(workspace).get(root)?.files.includes(file);
    return isOurs ? (kindOf(file) ?? "make") : "dune";
  }

  private constructor(workspace: Workspace, root: string) {
    const all = filesUnder(workspace, root);
    const codeFolders = new Set(all.filter(isCode).map((file) => path.dirname(file)));
    this.#withCode = new Set([...codeFolders].flatMap((folder) => foldersUpTo(root, folder)));
    const found = all.filter((file) => isDescription(workspace, file));
    const builds = found.filter((file) => kindOf(file) === "make").map((file) => new MakeBuild(workspace, file));
    const included = new Set(builds.flatMap(({ files }) => files.slice(1)));
    this.builds = builds.filter(({ entry }) => !included.has(entry) || /^\w+(?:\.in)?$/.test(path.basename(entry)));
    this.files = [...new Set([...found, ...[...included].filter((file) => file.startsWith(root + path.sep))])];
    this.#named = new Map(this.builds.map((build) => [build, foldersNamedBy(build)]));
  }

  /** The Makefiles in or above a folder, and those elsewhere that name it, and so may compile or link what is in it. */
  buildsOf(folder: string): { own: MakeBuild[]; reaching: MakeBuild[] } {
    const own = this.builds.filter(({ entry }) => isAbove(entry, folder));
    const reaches = (build: MakeBuild): boolean => {
      const last = build.entry.startsWith(inside(folder)) ? ".." : path.basename(folder);
      return this.#named.get(build)?.has(last) ?? false;
    };
    return { own, reaching: this.builds.filter((build) => !own.includes(build) && reaches(build)) };
  }

  /** Those that may concern the code of a folder: all but those that serve other code. */
  governing(folder: string): string[] {
    const { own, reaching } = this.buildsOf(folder);
    const read = new Set([...own, ...reaching].flatMap(({ files }) => files));
    const servesAll = (file: string): boolean => kindOf(file) === "meta" || !this.#withCode.has(path.dirname(file));
    return this.files.filter(
      (file) => isAbove(file, folder) || read.has(file) || (servesAll(file) && isAbove(path.dirname(file), folder)),
    );
  }
}

const inside = (folder: string): string => (folder.endsWith(path.sep) ? folder : folder + path.sep);
const isAbove = (file: string, folder: string): boolean => inside(folder).startsWith(inside(path.dirname(file)));

/** Whether a relative path leads through a folder of tests, examples or tools, which no library holds. */
export function isSideCode(relative: string): boolean {
  return /(?:^|[\\/])(?:test\w*|examples?|bench\w*|demos?|bin|tools|manual|docs?|pkg)(?:[\\/]|$)/.test(relative);
}

export function isCode(file: string): boolean {
  return [...OCAML_EXTENSIONS, ...REASON_EXTENSIONS].includes(path.extname(file));
}

function foldersNamedBy(build: MakeBuild): Set<string> {
  const settings = ["SOURCES", "INCDIRS", "LIBDIRS", "LIBS", "VPATH"].flatMap((name) => build.assignmentsTo(name));
  const words = [...commandsOf(build), ...settings].flatMap((each) => each.words);
  return new Set(words.flatMap(({ text }) => text.split(/[/"',:]/)));
}

/** From the folder itself outwards. */
export function foldersUpTo(root: string, folder: string): string[] {
  return folder.length <= root.length ? [folder] : [folder, ...foldersUpTo(root, path.dirname(folder))];
}

function buildsOcaml(workspace: Workspace, file: string): boolean {
  return (
    isDescription(workspace, file) &&
    (!/make|configure/.test(kindOf(file) ?? "") || RUNS_OCAML.test(workspace.read(file)?.text ?? ""))
  );
}

/** What `configure` writes from a template is left to it. The script itself is often kept in the repository. */
function isDescription(workspace: Workspace, file: string): boolean {
  const kind = kindOf(file);
  const rival = kind === "jbuild" ? "dune" : `${path.basename(file)}.in`;
  const isReplaced = kind !== "configure" && workspace.list(path.dirname(file)).includes(rival);
  return kind !== undefined && !isReplaced && !!readable(workspace, file);
}

/** Outside the folders that tools keep for themselves. */
export function filesUnder(workspace: Workspace, folder: string): string[] {
  return workspace.entries(folder).flatMap(({ name, isFolder }) => {
    if (!isFolder) return path.join(folder, name);
    return NOT_SOURCE.test(name) ? [] : filesUnder(workspace, path.join(folder, name));
  });
}
