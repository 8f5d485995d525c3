// Which names the modules of OCaml's distribution hold. A path is in full: `Stdlib.Map.S`, `Stdlib.Map.Make()`, `Unix`.
import type { Namespace } from "../scopes/declarations.js";
import { words } from "../word-list.js";
import { ALIASES, type MemberLists, MEMBERS } from "./member-table.js";

/** The types that the compiler defines itself. No module holds them. */
export const PREDEFINED_TYPES: ReadonlySet<string> = new Set(
  words(`array bool bytes char continuation eff exn extension_constructor float floatarray int int32 int64 lazy_t list
    nativeint option string unit`),
);

// Both are filled on demand, as most runs ask about few modules or none.
let listsByPath: ReadonlyMap<string, MemberLists> | undefined;
const namesByList = new Map<string, ReadonlySet<string>>();

/** Undefined where the table has no such module. An operator is spelled without parentheses. */
export function standardHolds(path: string, namespace: Namespace, name: string): boolean | undefined {
  listsByPath ??= new Map(MEMBERS.flatMap((lists) => words(lists.of).map((holder) => [holder, lists] as const)));
  const lists = listsByPath.get(standardAlias(path) ?? path);
  if (!lists) return undefined;
  const list = lists[namespace];
  if (list === undefined) return false;
  let names = namesByList.get(list);
  if (!names) namesByList.set(list, (names = new Set(words(list))));
  return names.has(name);
}

/** The module that a path is another name for, if it is one. */
export function standardAlias(path: string): string | undefined {
  return ALIASES.get(path);
}

/** The modules that `Stdlib` holds. */
export function standardModules(): string[] {
  return words(MEMBERS.find(({ of }) => of === "Stdlib")?.module ?? "");
}
