// Libraries that are opened for their own `String`, `Array` and so on.

const names = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

/** Their modules declare every member themselves, so the standard library's changes do not reach them. */
const SELF_CONTAINED = names("Astring Async Base Belt Core Core_kernel Js Stdcompat Stdune Tablecloth");

/** Their modules include the standard ones, and add to them. */
const EXTENDING = names(`Batteries BatteriesExceptionless Batteries_uni Containers ContainersLabels ExtArray ExtHashtbl
  ExtLib ExtList ExtString Extlib`);

/** Those that replace only a few. */
const REPLACED_BY: Readonly<Record<string, readonly string[]>> = {
  Astring: ["String", "Char"],
  Cmdliner: ["Arg"],
  ExtArray: ["Array"],
  ExtHashtbl: ["Hashtbl"],
  ExtLib: ["Array", "Buffer", "Hashtbl", "List", "String"],
  ExtList: ["List"],
  ExtString: ["String"],
};

/** Whether a library, or its `Std` as in `Core.Std`, is expected to have its own version of a standard module. */
export function replacesStandardModule([library = "", ...rest]: readonly string[], module: string): boolean {
  if (rest.some((name) => name !== "Std") || module === "Pervasives" || module === "Stdlib") return false;
  if (module === "Stream" || module === "Genlex") return library === "Async";
  return REPLACED_BY[library]?.includes(module) ?? (SELF_CONTAINED.has(library) || EXTENDING.has(library));
}

/** Often opened, and they hide none of the standard operators. */
const KEEP_OPERATORS = names(`Alcotest Belt Cmdliner Jest Jest.Expect Js Lwt Lwt.Infix Lwt.Syntax OUnit OUnit2 React
  ReasonReact Str Unix Webapi Webapi.Dom`);

/** Whether a module is known to leave a standard operator, or `not`, its meaning. Every library does so for a pipe. */
export function keepsOperator(module: readonly string[], operator: string): boolean {
  return (
    operator === "|>" || operator === "@@" || (/^(?:\W|not$)/.test(operator) && KEEP_OPERATORS.has(module.join(".")))
  );
}

export const isSelfContained = (library: string): boolean => SELF_CONTAINED.has(library);
