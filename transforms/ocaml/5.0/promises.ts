// What a module type asks of a module, and the module no longer has under OCaml 5.
import type { MlFile } from "../../../src/ml/file.js";
import type { ModuleTerm } from "../../../src/ml/scopes/declarations.js";
import type { Known } from "../../../src/ml/scopes/meaning.js";
import type { Report } from "./findings.js";
import { isNewcomer, NEW_VALUES } from "./newcomers.js";
import { OLD_PRIMITIVES } from "./primitives.js";
import { adviceOn, lastNameOf, REMOVED, STDLIB } from "./removed.js";
import { surePath, type Verdict, verdictOn } from "./verdicts.js";

export const PATHS = [...REMOVED.keys()].filter((path) => /\.[a-z&]/.test(path) && !path.includes("SeededHashedType"));
export const NAMES = new Set([...PATHS, ...OLD_PRIMITIVES.keys()].map(lastNameOf));

/** What `Set.S` and `Map.S` gained in 5.1, each defined by what they had. */
export const GAINED: readonly { type: string; name: string; value: string }[] = [
  { type: "Set.S", name: "to_list", value: "= elements" },
  { type: "Map.S", name: "to_list", value: "= bindings" },
  { type: "Map.S", name: "of_list", value: "l = Stdlib.List.fold_left (fun m (k, v) -> add k v m) empty l" },
  {
    type: "Map.S",
    name: "add_to_list",
    value: "k v m = update k (function None -> Some [ v ] | Some l -> Some (v :: l)) m",
  },
];

export function lacksSeededHash({ scopes }: MlFile, module: ModuleTerm, type: ModuleTerm): boolean {
  const asked = scopes.member(type, "value", "seeded_hash");
  if (!asked || !/Seeded(?:HashedType)?(?:\(\))*\.seeded_hash$/.test(surePath(asked) ?? "")) return false;
  const [hash, seeded] = ["hash", "seeded_hash"].map((name) => scopes.member(module, "value", name));
  // A library's module may have either name. One that defines `hash` itself was written for OCaml 4.
  const isOwn = hash?.kind === "local" || hash?.kind === "project";
  return isOwn && (!seeded || seeded.kind === "unknown" || isNewcomer(surePath(seeded)));
}

export function newlyAsked({ scopes }: MlFile, module: ModuleTerm, type: ModuleTerm): typeof GAINED {
  return GAINED.filter(({ type: home, name }) => {
    const asked = scopes.member(type, "value", name);
    return asked && surePath(asked) === `${home}.${name}` && !scopes.member(module, "value", name);
  });
}

const NEW_NAMES = [...new Set([...NEW_VALUES.values()].flat())];

/** `module type of List` asks for all that `List` has gained. */
export function owedNewcomers({ scopes }: MlFile, offset: number, module: ModuleTerm, type: ModuleTerm): Report[] {
  const lacking = (scopes.reachesOutside(type) ? NEW_NAMES : []).filter((name) => {
    const asked = scopes.member(type, "value", name);
    return asked?.kind === "outside" && isNewcomer(surePath(asked)) && !scopes.member(module, "value", name);
  });
  if (lacking.length === 0) return [];
  const message = `in OCaml 5.3, this module's type also asks for ${lacking.join(", ")}`;
  return [{ offset, message, advice: "Define them here, or include the standard module." }];
}

/** A standard signature such as `Hashtbl.S` asks for a name as before, unless it lost the name too. */
function isStillAsked(asked: Known): boolean {
  return asked.kind !== "outside" || (asked.path[0] === STDLIB.path && !asked.isOnlyDeclared && !verdictOn(asked));
}

/** A name that a type declares. A standard module brought it, and lost it or changed its primitive. */
export interface LostPromise {
  readonly name: string;
  readonly asked: Known;
  readonly verdict: Verdict | undefined;
  readonly oldPrimitive: string | undefined;
}

export function lostPromises({ scopes }: MlFile, module: ModuleTerm, type: ModuleTerm): LostPromise[] {
  if (!scopes.reachesOutside(module)) return [];
  return [...NAMES].flatMap((name) => {
    const meaning = scopes.member(module, "value", name);
    const verdict = meaning && verdictOn(meaning);
    const oldPrimitive = meaning && OLD_PRIMITIVES.get(surePath(meaning) ?? "");
    const isLost = oldPrimitive !== undefined || (verdict && verdict.doubt === undefined);
    const asked = isLost ? scopes.member(type, "value", name) : undefined;
    return asked && asked.kind !== "unknown" && isStillAsked(asked) ? [{ name, asked, verdict, oldPrimitive }] : [];
  });
}

export function brokenPromise(offset: number, name: string, { path, removal }: Verdict): Report {
  const message = `OCaml 5 has no ${path}, and this module's type asks for it`;
  const advice = adviceOn(removal);
  return {
    offset,
    message,
    advice: `Define ${name} here as its type declares it. ${advice}`,
    topic: `${offset} ${advice}`,
  };
}
