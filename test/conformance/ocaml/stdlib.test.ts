import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { isReplacement, REMOVED } from "../../../transforms/ocaml/5.0/removed.js";
import { project } from "../../support/project.js";
import { fetchPackage } from "../support/packages.js";
import { compilerSource } from "./build-compiler.js";
import { buildProgram, runTools } from "./compiler.js";

const LIBRARIES = ["stdlib", "otherlibs/unix", "otherlibs/str", "otherlibs/systhreads"];
/** Members of module types, which code implements or gets from a functor, and never names by this path. */
const IN_MODULE_TYPE = /\.(?:S|SeededS|SeededHashedType)\./;

const replacements = [...REMOVED].filter(([path, removal]) => isReplacement(removal) && path !== "Pervasives");

/** For 4.14 and for 5.3, each declared path with its type. */
function interfaces() {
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
  const lost = [...old.keys()].filter((path) => !fresh.has(path) && !IN_MODULE_TYPE.test(path));
  expect(lost.filter((path) => !isCovered(path))).toEqual([]);
  expect([...REMOVED.keys()].filter((path) => !lost.includes(path))).toEqual(["Sort"]);
});

test("each replacement has the type that the old name had", () => {
  const [old, fresh] = interfaces();
  const plain = (type) => type.replace(/\s+/g, " ");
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
  expect(replacements.filter(([path]) => !text.includes(path.replace(/^Stdlib\./, " ")))).toEqual([]);
  expectMended("main.ml", text, USES.map(([, value]) => `${value}\n`).join(""));
});

test.each(["raw", "suffix"])("so does the example, with --escape %s", (escape) => {
  const text = readFileSync(new URL("../../../examples/ocaml-4/banner.ml", import.meta.url), "utf8");
  expectMended("banner.ml", text, "OCAML FIVE\n+--------+\n", ["--escape", escape]);
});
