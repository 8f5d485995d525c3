// A Makefile together with those that it includes.
import path from "node:path";
import type { Source } from "../../engine/definitions.js";
import { oncePer, remembered } from "../../engine/maps.js";
import type { Workspace } from "../../engine/project.js";
import { type Assignment, type Include, type Makefile, parseMakefile, type RecipeLine } from "./makefile.js";
import { readable } from "./readable.js";
import type { Word } from "./words.js";

const REFERENCE = /\$[({]([\w.-]+)[)}]/g;

/** Keeps a Makefile whose variables double at each level from taking for ever. */
const MAX_WORDS = 2000;

export class MakeBuild {
  readonly files: string[] = [];
  readonly recipes: RecipeLine[] = [];
  /** Where it includes OCamlMakefile, which is steered by variables and never read. */
  ocamlMakefile: Include | undefined;
  readonly #assignments = new Map<string, Assignment[]>();

  constructor(
    private readonly workspace: Workspace,
    readonly entry: string,
  ) {
    this.#read(entry);
  }

  assignmentsTo(name: string): readonly Assignment[] {
    return this.#assignments.get(name) ?? [];
  }

  /** Whether a word is in a value that only some configurations get. */
  isConditional(word: Word): boolean {
    const assignments = [...this.#assignments.values()].find((all) => all.some(({ words }) => words.includes(word)));
    const own = assignments?.find(({ words }) => words.includes(word));
    const isReplaced = assignments?.some((other) => other !== own && !other.appends && !own?.appends);
    return own !== undefined && (own.isConditional || isReplaced === true);
  }

  /** A word that is only variables gives the words of all their assignments. Any other stays as it is. */
  expand(word: Word): Word[] {
    const expanded: Word[] = [];
    const seen = new Set<string>();
    const visit = (each: Word): void => {
      const names = variablesIn(each.text);
      const isKnown = each.text.replace(REFERENCE, "") === "" && this.#assignments.has(names.at(-1) ?? "");
      if (!isKnown) expanded.push(each);
      for (const name of isKnown && expanded.length < MAX_WORDS ? names : []) {
        if (seen.has(name)) continue;
        seen.add(name);
        for (const { words } of this.assignmentsTo(name)) words.forEach(visit);
        if (this.assignmentsTo(name).every(({ words }) => words.length > 0)) seen.delete(name);
      }
    };
    visit(word);
    return expanded;
  }

  #read(file: string): void {
    const source = this.files.includes(file) ? undefined : readable(this.workspace, file);
    if (!source) return;
    this.files.push(file);
    const { assignments, includes, recipes } = parsedOnce(this.workspace, source);
    this.recipes.push(...recipes);
    for (const each of assignments) this.#assignments.set(each.name, [...this.assignmentsTo(each.name), each]);
    for (const include of includes) {
      const name = this.#valueOf(include.word.text);
      if (/OCaml\.?Makefile|Makefile\.ocamlmakefile/i.test(`${include.word.text} ${name}`)) {
        this.ocamlMakefile ??= include;
        continue;
      }
      const included = path.resolve(path.dirname(this.entry), name);
      this.#read(readable(this.workspace, `${included}.in`) ? `${included}.in` : included);
    }
  }

  /** A variable that only `configure` or the shell can tell is taken for the Makefile's own folder. */
  #valueOf(text: string, seen: readonly string[] = []): string {
    return text.replace(/@\w+@/g, ".").replace(REFERENCE, (_, name: string) => {
      const first = seen.includes(name) ? undefined : this.assignmentsTo(name)[0]?.words[0]?.text;
      return first === undefined || first.startsWith("$(shell") ? "." : this.#valueOf(first, [...seen, name]);
    });
  }
}

const parsedIn = oncePer<Workspace, Map<string, Makefile>>(() => new Map());

/** Many Makefiles include the same one. */
function parsedOnce(workspace: Workspace, source: Source): Makefile {
  return remembered(parsedIn(workspace), source.path, () => parseMakefile(source));
}

export function variablesIn(text: string): string[] {
  return [...text.matchAll(REFERENCE)].map(([, name = ""]) => name);
}
