// Which of a folder's subfolders dune builds. https://dune.readthedocs.io/en/stable/reference/dune/dirs.html
import { field, headOf, type Sexp, splitAtBackslash } from "./sexp.js";

const GLOB_PART = /\\[^]|\*\*?|\[[^\]]*\]|[^]/g;

/** Dune knows no file in such a folder. In others that it leaves, it only reads no dune file. */
export const UNSEEN = "that dune does not look into";

/** Why dune leaves a subfolder, given the stanzas of the folder that holds it. */
export function whyUnbuilt(name: string, stanzas: readonly Sexp[], hasCram: boolean): string | undefined {
  const setsOf = (head: string): (readonly Sexp[])[] =>
    stanzas.filter((stanza) => headOf(stanza) === head).map(({ items }) => items.slice(1));
  const isIn = (head: string): boolean => setsOf(head).some((set) => selects(set, name));
  if (isIn("data_only_dirs") || isIn("ignored_subdirs")) return "that dune takes for data";
  const isVisible = isIn("vendored_dirs") || (setsOf("dirs").length > 0 ? isIn("dirs") : isStandard(name));
  if (!isVisible) return UNSEEN;
  return hasCram && name.endsWith(".t") ? "of cram tests" : undefined;
}

/** Whether the stanzas of a dune-project make a folder `x.t` a cram test. */
export function enablesCram(project: readonly Sexp[]): boolean {
  const [toggle] = field(project, "cram") ?? [];
  return toggle ? toggle.atom === "enable" : Number.parseInt(field(project, "lang")?.[1]?.atom ?? "") >= 3;
}

const isStandard = (name: string): boolean => !/^[._]/.test(name);

/** Dune's predicate language. */
function selects(set: readonly Sexp[], name: string): boolean {
  const holds = ({ atom, items }: Sexp): boolean => {
    if (atom !== undefined) return atom === ":standard" ? isStandard(name) : matchesGlob(atom, name);
    const [head, ...operands] = items;
    if (head?.atom === "and") return operands.every(holds);
    if (head?.atom === "not") return !selects(operands, name);
    return selects(head?.atom === "or" ? operands : items, name);
  };
  const [added, taken] = splitAtBackslash(set);
  return added.some(holds) && !(taken.length > 0 && selects(taken, name));
}

/** Dune's globs are not the shell's: a set has no ranges, and only a leading `*` passes over a leading dot. */
export function matchesGlob(glob: string, name: string): boolean {
  const literal = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|-]/g, "\\$&");
  let depth = 0;
  const source = glob.replace(GLOB_PART, (part, offset: number) => {
    if (part === "*" || part === "**") return (part === "*") === (offset === 0) ? "[^.].*" : ".*";
    if (part === "?") return ".";
    if (/^\[[^]/.test(part)) return `[${literal(part.slice(1, -1)).replace(/^!/, "^")}]`;
    if (part === "," && depth > 0) return "|";
    if (part !== "{" && (part !== "}" || depth === 0)) return literal(part.slice(-1));
    depth += part === "{" ? 1 : -1;
    return part === "{" ? "(?:" : ")";
  });
  return depth === 0 && new RegExp(`^${source}$`, "s").test(name);
}
