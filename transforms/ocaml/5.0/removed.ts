import { words } from "../../../src/ml/word-list.js";

/** A name with the same type and meaning. */
export interface Replacement {
  /** With its modules. */
  readonly path: string;
  /** The version that brought it, unless 4.00 had it. */
  readonly since?: string;
  /** Said once a run. */
  readonly caveat?: string;
}

/** The old function is `outer`, with the last of its `parameters` passed through `inner` of the same module. */
export interface Wrapping {
  readonly outer: Replacement;
  readonly inner: string;
  readonly parameters: readonly string[];
}

/** An expression with the old value's type and meaning. It names at most one standard module, and no other outer value. */
export interface Inlined extends Omit<Replacement, "path"> {
  readonly expression: string;
}

export type Removal =
  Replacement | { readonly advice: string; readonly wrapping?: Wrapping; readonly inlined?: Inlined };

export const STDLIB = { path: "Stdlib", since: "4.07" } as const;

const BYTES_CAVEAT =
  "Strings cannot be changed since OCaml 4.06. Where older code uses a Bytes value as a string, " +
  "the compiler will ask for Bytes.to_string or Bytes.of_string.";

const LATIN_1_CAVEAT =
  "The _ascii functions that replace lowercase, uppercase, capitalize and uncapitalize no longer map Latin-1 letters.";

type Entry = readonly [path: string, removal: Removal];

const renamed = (module: string, names: Record<string, string>, since?: string): Entry[] =>
  Object.entries(names).map(([old, name]) => [`${module}.${old}`, { path: `${module}.${name}`, since }]);

const gone = (module: string, names: string, advice: string): Entry[] =>
  words(names).map((name) => [`${module}.${name}`, { advice }]);

const ascii = (module: string, since: string, names = "lowercase uppercase capitalize uncapitalize"): Entry[] =>
  words(names).map((name) => [`${module}.${name}`, { path: `${module}.${name}_ascii`, since, caveat: LATIN_1_CAVEAT }]);

const movedToBytes = (module: string, home: string): Entry[] =>
  words("create set fill unsafe_set unsafe_fill").map((name) => [
    `${module}.${name}`,
    { path: `${home}.${name}`, since: "4.02", caveat: BYTES_CAVEAT },
  ]);

const wrapped = (path: string, outer: Replacement, inner: string, ...parameters: string[]): Entry => {
  const advice = `Use ${outer.path}, with ${outer.path.replace(/\w+$/, inner)} around the argument.`;
  return [path, { advice, wrapping: { outer, inner, parameters } }];
};

const inlined = (path: string, expression: string, rest: Omit<Inlined, "expression"> = {}): Entry => [
  path,
  { advice: `Write (${expression}).`, inlined: { expression, ...rest } },
];

/** For the standard formatter, and with `pp_` for any. */
const outputFunctions = (prefix: string, ppf: string): Entry[] => {
  const current = `Format.${prefix}get_formatter_out_functions ${ppf}()`;
  return [
    inlined(
      `Format.${prefix}get_all_formatter_output_functions`,
      `fun ${ppf}() -> let f = ${current} in f.Format.out_string, f.Format.out_flush, f.Format.out_newline, f.Format.out_spaces`,
      { since: "4.01" },
    ),
    inlined(
      `Format.${prefix}set_all_formatter_output_functions`,
      `fun ${ppf}~out ~flush ~newline ~spaces -> Format.${prefix}set_formatter_out_functions ${ppf}{ (${current}) with Format.out_string = out; out_flush = flush; out_newline = newline; out_spaces = spaces }`,
      { since: "4.06" },
    ),
  ];
};

const BY_ORDER = "(fun a b -> if order a b then 0 else 1)";

const EPHEMERON_TABLES = words(
  `K1.Make() K1.MakeSeeded() K2.Make()() K2.MakeSeeded()() Kn.Make() Kn.MakeSeeded() S SeededS`,
);
const ITERATORS = "iter fold filter_map_inplace to_seq to_seq_keys to_seq_values";

const STREAMS = {
  advice: "Build it with the library camlp-streams, which has it. No build description that could take it was found.",
};
const EPHEMERONS = "Ephemerons cannot be changed or taken apart any more: use make and query, or a Bucket.";
const DATA = "create get_data get_data_copy set_data unset_data check_data blit_data";
const keyFunctions = (key: string): string =>
  `get_${key} get_${key}_copy set_${key} unset_${key} check_${key} blit_${key}`;

/**
 * What OCaml 4.14's libraries declare and 5.3's do not, and `Sort` and `map_file`, which went in 4.08. The conformance
 * suite holds it to both compilers' interfaces. `Unix` and `Str` lost nothing.
 */
export const REMOVED: ReadonlyMap<string, Removal> = new Map<string, Removal>([
  ["Pervasives", STDLIB],
  ["Stream", STREAMS],
  ["Genlex", STREAMS],
  inlined("Sort.list", `fun order -> List.stable_sort ${BY_ORDER}`),
  inlined("Sort.merge", `fun order -> List.merge ${BY_ORDER}`),
  ...gone("Sort", "array", "Use Array.sort, which takes a comparison in place of a predicate."),
  ...["Genarray", "Array1", "Array2", "Array3"].flatMap((module) =>
    gone(
      `Bigarray.${module}`,
      "map_file",
      "Use Unix.map_file, which takes an array of dimensions and gives a Genarray.",
    ),
  ),
  ["ThreadUnix", { advice: "Use Unix, whose functions block only the calling thread." }],
  ["Stdlib.&", { path: "Stdlib.&&" }],
  ["Stdlib.or", { path: "Stdlib.||" }],

  ...["Array", "ArrayLabels"].flatMap((module) => [
    ...renamed(module, { create: "make", create_matrix: "make_matrix" }),
    ...renamed(module, { make_float: "create_float" }, module === "Array" ? "4.03" : "4.05"),
  ]),
  ...ascii("Char", "4.03", "lowercase uppercase"),
  ...["Bytes", "String"].flatMap((module) => [...ascii(module, "4.03"), ...ascii(`${module}Labels`, "4.05")]),
  ...movedToBytes("String", "Bytes"),
  ...movedToBytes("StringLabels", "BytesLabels"),
  ...["String", "StringLabels"].map((module) =>
    wrapped(`${module}.copy`, { path: "Bytes.unsafe_to_string", since: "4.02" }, "of_string", "s"),
  ),

  inlined("Filename.temp_dir_name", "Filename.get_temp_dir_name ()", {
    caveat: "Filename.get_temp_dir_name (), which replaces temp_dir_name, also follows set_temp_dir_name.",
  }),
  ...renamed("Lazy", { lazy_from_fun: "from_fun", lazy_from_val: "from_val", lazy_is_val: "is_val" }),
  // Printf is still built on these primitives.
  ...["Int32", "Int64", "Nativeint"].map((module) => {
    const type = module.toLowerCase();
    const external = `external format : string -> ${type} -> string = "caml_${type}_format"`;
    return inlined(`${module}.format`, `let open struct ${external} end in format`, { since: "4.08" });
  }),
  ...renamed("Scanf.Scanning", { stdib: "stdin" }),
  ...gone("Scanf", "fscanf kfscanf", "Call Scanf.Scanning.from_channel once a channel, then bscanf or kscanf."),

  ...renamed("Format", { kprintf: "ksprintf" }),
  ...renamed("Format", { close_tag: "close_stag", pp_close_tag: "pp_close_stag" }, "4.08"),
  wrapped("Format.open_tag", { path: "Format.open_stag", since: "4.08" }, "String_tag", "tag"),
  wrapped("Format.pp_open_tag", { path: "Format.pp_open_stag", since: "4.08" }, "String_tag", "ppf", "tag"),
  inlined(
    "Format.bprintf",
    "fun b fmt -> Format.kfprintf (fun ppf -> Format.pp_print_flush ppf ()) (Format.formatter_of_buffer b) fmt",
  ),
  ...outputFunctions("", ""),
  ...outputFunctions("pp_", "ppf "),
  ...renamed(
    "Format",
    Object.fromEntries(
      ["", "get_", "set_", "pp_get_", "pp_set_"].map((prefix) => [
        `${prefix}formatter_tag_functions`,
        `${prefix}formatter_stag_functions`,
      ]),
    ),
    "4.08",
  ),

  ...renamed("Obj", { final_tag: "custom_tag" }),
  ...renamed(
    "Obj",
    {
      extension_constructor: "Extension_constructor.of_val",
      extension_name: "Extension_constructor.name",
      extension_id: "Extension_constructor.id",
    },
    "4.08",
  ),
  ...gone("Obj", "set_tag", "Use Obj.with_tag, which gives a copy."),
  ...gone("Obj", "truncate", "Copy the fields to a smaller block."),
  ...gone("Obj", "Closure", "Do without it: the layout of closures is no longer exposed."),
  ...gone("Gc", "get_bucket get_credit huge_fallback_count", "Drop it: the new collector has no such figure."),
  ...gone("Thread", "kill", "Have the thread stop itself, say by raising Thread.Exit."),
  ...gone("Thread", "wait_read wait_write", "Drop the call, or wait with Unix.select."),

  ...["Hashtbl", "MoreLabels.Hashtbl"].flatMap((module) =>
    renamed(`${module}.SeededHashedType`, { hash: "seeded_hash" }, "5.0"),
  ),
  ...EPHEMERON_TABLES.flatMap((table) =>
    gone(`Ephemeron.${table}`, ITERATORS, "An ephemeron table cannot be walked any more. Keep its keys in a Weak set."),
  ),
  ...gone("Ephemeron", "GenHashTable", "Use the Make functor of Ephemeron.K1, K2 or Kn."),
  ...gone("Ephemeron.K1", `${DATA} ${keyFunctions("key")}`, EPHEMERONS),
  ...gone("Ephemeron.K2", `${DATA} ${keyFunctions("key1")} ${keyFunctions("key2")} blit_key12`, EPHEMERONS),
  ...gone("Ephemeron.Kn", `${DATA} ${keyFunctions("key")}`, EPHEMERONS),
]);

export function isReplacement(removal: Removal): removal is Replacement {
  return "path" in removal;
}

export function adviceOn(removal: Removal): string {
  return isReplacement(removal) ? `Use ${shown(removal.path)}.` : removal.advice;
}

export const isOperator = (path: string): boolean => path.startsWith("Stdlib.");

export function shown(path: string): string {
  return isOperator(path) ? `( ${lastNameOf(path)} )` : path;
}

export function lastNameOf(path: string): string {
  return path.slice(path.lastIndexOf(".") + 1);
}

/** Nearly every file has an `iter` or a `list`, so these count only where their module type or module is named too. */
const isEveryday = (path: string): boolean => /\(\)|\.(?:S|SeededS|SeededHashedType)\.|^Sort\./.test(path);

function searchFor(paths: readonly string[]): RegExp {
  const names = [...new Set(paths.map(lastNameOf))].filter((name) => name !== "&");
  return new RegExp(String.raw`\b(?:${names.join("|")})\b|(?<!&)&(?!&)`, "g");
}

const ANY_NAME = searchFor([...REMOVED.keys()]);
const PLAIN_NAME = searchFor([...REMOVED.keys()].filter((path) => !isEveryday(path)));
const searchIn = (text: string): RegExp => (/Ephemeron|SeededHashedType|\bSort\b/.test(text) ? ANY_NAME : PLAIN_NAME);

/** Whether the last name of something removed stands anywhere in a text. Any module may have it by `include`. */
export function mentionsRemoved(text: string): boolean {
  return text.search(searchIn(text)) >= 0;
}

export function removedNamesIn(text: string): Set<string> {
  return new Set(text.match(searchIn(text)));
}
