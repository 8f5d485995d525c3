// How Reason's names reach the compiler, after `reason_to_ml_swap` in reason_syntax_util.ml.

const OPERATORS: ReadonlyMap<string, string> = new Map([
  ["!", "not"],
  ["^", "!"],
  ["++", "^"],
  ["==", "="],
  ["===", "=="],
  ["!=", "<>"],
  ["!==", "!="],
]);

export function ocamlName(spelling: string): string {
  if (/^(?:match|method|private|not)_*$/.test(spelling)) return `${spelling}_`;
  if (/^(?:switch|pub|pri)_+$/.test(spelling)) return spelling.slice(0, -1);
  return OPERATORS.get(spelling) ?? spelling.replaceAll("\\", "");
}

/** Texts of which every spelling of an OCaml name holds one. Any operator may be written with backslashes. */
export function tracesOf(name: string): string[] {
  const renamed = [...OPERATORS].flatMap(([reason, ocaml]) => (ocaml === name ? [reason] : []));
  if (/^\w/.test(name)) return [name.replace(/(?<=.)_$/, ""), ...renamed];
  return [name.replace(/^~(?=[-+]\.?$)/, ""), ...renamed, "\\", ...(name === "|." ? ["->"] : [])];
}
