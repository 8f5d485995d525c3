import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { DEPRECATED } from "../../../transforms/ocaml/5.0/deprecated-names.js";
import { NEW_MODULES, NEW_VALUES } from "../../../transforms/ocaml/5.0/newcomers.js";
import { DROPPED_PRIMITIVES, OLD_PRIMITIVES } from "../../../transforms/ocaml/5.0/primitives.js";
import { isReplacement, REMOVED } from "../../../transforms/ocaml/5.0/removed.js";
import { FIELDS } from "../../../transforms/ocaml/5.0/tag-fields.js";
import { project } from "../../support/project.js";
import { fetchPackage } from "../support/packages.js";
import { compilerSource } from "./build-compiler.js";
import { buildProgram, runTools } from "./compiler.js";

const LIBRARIES = ["stdlib", "otherlibs/unix", "otherlibs/str", "otherlibs/systhreads"];
/** The list has no results of functors. Their module types stand for them. */
const isListed = (path) => !path.includes("()");

const replacements = [...REMOVED].filter(([path, removal]) => isReplacement(removal) && path !== "Pervasives");
const rewritten = [...REMOVED].filter(([, removal]) => isReplacement(removal) || removal.wrapping || removal.inlined);

/** For 4.14 and for 5.3, each declared path with its type. */
const interfaces = () => (declared ??= readInterfaces());
let declared;

function readInterfaces() {
  const list = buildProgram(project({}).dir, "declarations");
  return [fetchPackage("ocaml@4.14.1000"), compilerSource()].map((source) => {
    const files = LIBRARIES.flatMap((folder) =>
      readdirSync(`${source}/${folder}`)
        .filter((name) => name.endsWith(".mli") && !name.startsWith("camlinternal"))
        .map((name) => `${folder}/${name}`),
    );
    const lines = list(source, files).split("\n").filter(Boolean);
    return new Map(lines.map((line) => line.replace(/^Stdlib\.(?=[A-Z]\w*\t)/, "").split("\t")));
  });
}

test("the table has all that 4.14 declares and 5.3 does not, and nothing that 5.3 has", () => {
  const [old, fresh] = interfaces();
  const isCovered = (path) => [...REMOVED.keys()].some((key) => path === key || path.startsWith(`${key}.`));
  const lost = [...old.keys()].filter((path) => !fresh.has(path));
  expect(lost.filter((path) => !isCovered(path))).toEqual(FIELDS.map((name) => `Format.${name}`));
  expect([...REMOVED.keys()].filter((path) => isListed(path) && !lost.includes(path))).toEqual([
    "Sort.list",
    "Sort.merge",
    "Sort.array",
    ...["Genarray", "Array1", "Array2", "Array3"].map((module) => `Bigarray.${module}.map_file`),
  ]);
});

test("the newcomers are the values that 5.3 adds to 4.14's modules, and the modules that it adds to Stdlib", () => {
  const [old, fresh] = interfaces();
  const isInOldModule = (path) => old.has(path.replace(/\.\w+$/, "")) && !/\.(?:S|SeededHashedType)\./.test(path);
  const gained = [...fresh]
    .filter(([path, type]) => type && !old.has(path) && isInOldModule(path))
    .map(([path]) => path);
  const listed = [...NEW_VALUES].flatMap(([module, names]) => names.map((name) => `${module}.${name}`));
  expect(listed.sort()).toEqual(gained.sort());
  const [before, after] = inBothCompilers((root) =>
    readFileSync(`${root}/stdlib/stdlib.mli`, "utf8").match(/(?<=^module )\w+/gm),
  );
  expect(NEW_MODULES).toEqual(after.filter((name) => !before.includes(name)));
});

const sourcesOf = (root, folder, pattern) =>
  readdirSync(`${root}/${folder}`)
    .filter((name) => pattern.test(name))
    .map((name) => [name, readFileSync(`${root}/${folder}/${name}`, "latin1")]);
const inBothCompilers = (read) => [fetchPackage("ocaml@4.14.1000"), compilerSource()].map(read);

test("the dropped primitives are those that the C of 4.06 or 4.14 defines and 5.3's does not", () => {
  const primitivesOf = (root, runtime = "runtime") => {
    const sources = [runtime, ...LIBRARIES.slice(1)].flatMap((folder) => sourcesOf(root, folder, /\.c$/));
    return new Set(
      sources.flatMap(
        ([, text]) => text.match(/(?<=\bCAMLprim\s+\w+\s+|^double (?=\w+_unboxed))[a-z]\w+(?=\s*\()/gm) ?? [],
      ),
    );
  };
  const [last, fresh] = inBothCompilers((root) => primitivesOf(root));
  const old = [...primitivesOf(fetchPackage("ocaml@4.6.10"), "byterun"), ...last];
  expect(old.filter((name) => !fresh.has(name) && !DROPPED_PRIMITIVES.has(name))).toEqual([]);
  expect([...DROPPED_PRIMITIVES].filter(([name, next]) => fresh.has(name) || (next && !fresh.has(next)))).toEqual([]);
});

test("the table of old primitives has each value that 5.3 implements by another one that is still there", () => {
  const [old, fresh] = inBothCompilers((root) => {
    const externals = sourcesOf(root, "stdlib", /\.mli$/).flatMap(([name, text]) =>
      [...text.matchAll(/^external (\w+) ?:[^"]*"(.*?)"/gm)].map(([, value, primitive]) => [
        `${name[0].toUpperCase()}${name.slice(1, -3)}${value}`,
        primitive,
      ]),
    );
    return new Map(externals.filter(([path]) => !path.startsWith("Camlinternal")));
  });
  const changed = [...old].filter(
    ([path, primitive]) => fresh.get(path) !== primitive && !REMOVED.has(path) && !DROPPED_PRIMITIVES.has(primitive),
  );
  expect(new Map(changed)).toEqual(OLD_PRIMITIVES);
});

test("5.3 takes each deprecated name, and says that it is", () => {
  const { dir } = project({ "a.ml": [...DEPRECATED.keys()].map((path) => `let _ = ${path}\n`).join("") });
  const libraries = ["unix", "systhreads"].map((name) => `${compilerSource()}/otherlibs/${name}`);
  const interfaces = [`${libraries[0]}/unix.mli -o unix.cmi`, `${libraries[1]}/thread.mli -o thread.cmi`];
  const { status, stderr } = runTools(
    dir,
    [...interfaces, "a.ml"].map((each) => `ocamlc -c ${each}`),
  );
  expect(status).toBe(0);
  expect(stderr.match(/(?<=Alert deprecated: (?:Stdlib\.)?)(?!Stdlib)\S+/g)).toEqual([...DEPRECATED.keys()]);
});

test("each replacement has the type that the old name had", () => {
  const [old, fresh] = interfaces();
  const plain = (type) => type.replace(/\s+/g, " ").replace("_stag_", "_tag_");
  const differing = replacements.filter(([path, removal]) => plain(old.get(path)) !== plain(fresh.get(removal.path)));
  // In Obj.Extension_constructor, `t` is `extension_constructor`.
  expect(differing.map(([path]) => path)).toEqual([
    "Obj.extension_constructor",
    "Obj.extension_name",
    "Obj.extension_id",
  ]);
});

const inBoth = (module, rows) => [module, `${module}Labels`].flatMap((name) => rows(name));
const CASES = {
  lowercase: ["AB", "ab"],
  uppercase: ["ab", "AB"],
  capitalize: ["ab", "Ab"],
  uncapitalize: ["AB", "aB"],
};
const changed = (statement) => `let b = Bytes.of_string "abc" in ${statement}; Bytes.to_string b`;

/** Expressions in OCaml 4, each with the string that it gives. */
const USES = [
  ["string_of_int (Pervasives.succ 1)", "2"],
  ["string_of_bool (Stdlib.( & ) true false)", "false"],
  ["string_of_bool (true or false & false)", "true"],
  ...inBoth("Array", (module) => [
    [`(${module}.create 2 "x").(1)`, "x"],
    [`string_of_int (Array.length (${module}.make_float 3))`, "3"],
  ]),
  ['(Array.create_matrix 2 3 "m").(1).(2)', "m"],
  ['(ArrayLabels.create_matrix ~dimy:3 ~dimx:2 "m").(1).(2)', "m"],
  ["Printf.sprintf \"%c%c\" (Char.lowercase 'A') (Char.uppercase 'b')", "aB"],
  ...Object.entries(CASES).flatMap(([name, [given, value]]) => [
    ...inBoth("String", (module) => [[`${module}.${name} "${given}"`, value]]),
    ...inBoth("Bytes", (module) => [[`Bytes.to_string (${module}.${name} (Bytes.of_string "${given}"))`, value]]),
  ]),
  ...inBoth("String", (module) => [
    [`string_of_int (Bytes.length (${module}.create 4))`, "4"],
    [changed(`${module}.set b 0 'x'; ${module}.unsafe_set b 1 'y'`), "xyc"],
  ]),
  [changed("String.fill b 0 1 'x'; String.unsafe_fill b 1 2 'y'"), "xyy"],
  [changed("StringLabels.fill b ~len:1 ~pos:0 'x'; StringLabels.unsafe_fill b ~len:2 ~pos:1 'y'"), "xyy"],
  [changed("b.[1 + 1] <- Char.chr 33"), "ab!"],
  [changed("b.[0] <- if true then 'x' else 'y'; (b.[1] <- match 1 with 0 -> 'p' | _ -> 'q')"), "xqc"],
  ['let open Array in let make ~create = create 1 "p" in (make ~create).(0)', "p"],
  ['let module A = struct include Array end in (A.create 1 "i").(0)', "i"],
  ['Lazy.force (Lazy.lazy_from_fun (fun () -> "f"))', "f"],
  ["string_of_bool (Lazy.lazy_is_val (Lazy.lazy_from_val 1))", "true"],
  ["string_of_bool (Scanf.Scanning.stdib == Scanf.Scanning.stdin)", "true"],
  ['Format.kprintf (fun s -> s ^ "!") "%d" 1', "1!"],
  ['Format.close_tag (); Format.asprintf "a%a" Format.pp_close_tag ()', "a"],
  ...inBoth("String", (module) => [
    [`let s = "c" in let t = ${module}.copy s in if s == t then "shared" else t`, "c"],
    [`String.concat "" (List.map ${module}.copy [ "a"; "b" ])`, "ab"],
  ]),
  ['Int32.format "%x" 255l ^ Int64.format "%3d" 7L ^ Nativeint.format "%o" 8n', "ff  710"],
  [
    'String.concat "" (Sort.merge ( <= ) [ "b" ] (Sort.list (fun a b -> a.[0] <= b.[0]) [ "c"; "a2"; "a1" ]))',
    "a2a1bc",
  ],
  ["string_of_bool (Filename.temp_dir_name = Filename.get_temp_dir_name ())", "true"],
  ['let b = Buffer.create 1 in Format.bprintf b "@[%d%s@]" 1 "b"; Buffer.contents b', "1b"],
  [
    `let ppf = Format.str_formatter in
    let old : Format.formatter_tag_functions = Format.pp_get_formatter_tag_functions ppf () in
    let mark_close_tag = String.uppercase_ascii in
    Format.pp_set_formatter_tag_functions ppf
      { old with mark_open_tag = (fun t -> old.mark_open_tag t ^ "!"); mark_close_tag; print_open_tag = ignore };
    Format.pp_set_tags ppf true; Format.pp_open_tag ppf "t"; Format.pp_close_tag ppf (); Format.flush_str_formatter ()`,
    "<t>!T",
  ],
  ['Format.set_formatter_tag_functions (Format.get_formatter_tag_functions ()); Format.open_tag "t"; "t"', "t"],
  [
    `let b = Buffer.create 1 in let ppf = Format.formatter_of_buffer b in
    let out, flush, _, spaces = Format.pp_get_all_formatter_output_functions ppf () in
    Format.pp_set_all_formatter_output_functions ppf ~spaces ~out ~flush ~newline:(fun () -> out "|" 0 1);
    Format.fprintf ppf "a@\\nb@?"; Buffer.contents b`,
    "a|b",
  ],
  [
    `let out, flush, newline, spaces = Format.get_all_formatter_output_functions () in
    Format.set_all_formatter_output_functions ~out ~flush ~newline ~spaces; "o"`,
    "o",
  ],
  [
    `let module K : Hashtbl.SeededHashedType with type t = int = struct type t = int let equal = ( = ) let hash s k = s + k end in
    let module T = Hashtbl.MakeSeeded (K) in let t = T.create 1 in T.add t 1 "h"; T.find t (K.hash 0 1)`,
    "h",
  ],
  ["string_of_bool (Obj.final_tag = Obj.custom_tag)", "true"],
  ["Obj.extension_name (Obj.extension_constructor Not_found)", "Not_found"],
  ["string_of_int (Obj.extension_id [%extension_constructor Not_found])", "-7"],
];

function expectMended(name, text, output, flags = []) {
  const { dir, run } = project({ [name]: text });
  const build = () => runTools(dir, [`ocamlc ${name} -o main`, "ocamlrun main"]);
  expect(build().status).toBe(2);
  expect(run(["--from", "4.14", "--to", "5.3", ...flags]).status).toBe(0);
  expect(build()).toMatchObject({ status: 0, stdout: output });
}

test("a program with every renamed name fails on 5.3 before, and prints the right values after", () => {
  const text = USES.map(([code]) => `let () = print_endline (${code})\n`).join("");
  const isUsed = (path) => path.includes("SeededHashedType") || text.includes(path.replace(/^Stdlib\./, " "));
  expect(rewritten.filter(([path]) => !isUsed(path))).toEqual([]);
  expectMended("main.ml", text, USES.map(([, value]) => `${value}\n`).join(""));
});

test.each(["raw", "suffix"])("so does the example, with --escape %s", (escape) => {
  const text = readFileSync(new URL("../../../examples/ocaml-4/banner.ml", import.meta.url), "utf8");
  expectMended("banner.ml", text, "OCAML FIVE\n+--------+\n", ["--escape", escape]);
});

const OLD_MAP = `type key = int
type 'a t = 'a M.t
${"add add_seq bindings cardinal choose choose_opt compare empty equal exists filter filter_map find find_first find_first_opt find_last find_last_opt find_opt fold for_all is_empty iter map mapi max_binding max_binding_opt mem merge min_binding min_binding_opt of_seq partition remove singleton split to_rev_seq to_seq to_seq_from union update".replace(/\w+/g, "let $& = M.$&")}
`;

test("names that come through other files, and interfaces that promise them, build", () => {
  const files = {
    "arr.mli": `external create : int -> 'a -> 'a array = "caml_make_vect"
external make : int -> 'a -> 'a array = "caml_make_vect"
val make_float : int -> float array
`,
    "arr.ml": "include Array\n",
    "text.ml": "include String\nlet lowercase_ascii = lowercase\n",
    "table.mli": "include Map.S with type key = int\n",
    "table.ml": `module M = Map.Make (Int)\n${OLD_MAP}`,
    "option.ml": "let own = 1\n",
    "main.ml": `module String = Bytes
open Pervasives
let () = (Bytes.create 2).[Option.own] <- 'x'
let () = print_string (Text.uppercase (Arr.create 1 "a").(0) ^ Text.lowercase_ascii "B" ^ Text.copy "c")
let () = Table.(of_list [ 1, [ 2 ] ] |> add_to_list 1 3 |> to_list |> List.assoc 1 |> List.iter print_int)
`,
  };
  const { dir, run } = project(files);
  const build = () => runTools(dir, [`ocamlc ${Object.keys(files).join(" ")} -o main`, "ocamlrun main"]);
  expect(build().status).toBe(2);
  expect(run(["--to", "5.3"]).status).toBe(0);
  expect(build()).toMatchObject({ status: 0, stdout: "Abc32" });
  expect(run(["--to", "5.3", "--check"]).status).toBe(0);
});

test.each([
  ["let caf\xe9 = 1", false],
  ["let f ~\xe9t\xe9:x = x", false],
  ["(* caf\xe9 *) let caf\xc3\xa9 = \"\xe9\", '\xe9'", true],
  ['external f : int -> int = "caml_obj_truncate" let _ = f', false],
  ["module S : module type of Stack = struct end", false],
  ["let _ = (Gc.get ()).Gc.verbose <- 1", false],
  ["module T = Ephemeron.K1.Make (String) let _ = T.iter", false],
])("--check passes %j only if it builds", (text, builds) => {
  const { dir, run } = project({ "a.ml": Buffer.from(text, "latin1") });
  expect(runTools(dir, ["ocamlc a.ml -o main"]).status === 0).toBe(builds);
  expect(run(["--to", "5.3", "--check"]).status).toBe(builds ? 0 : 1);
});
