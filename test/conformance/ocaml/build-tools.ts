// An installed OCaml 5.3 with dune, ocamlbuild, ocamlfind and camlp-streams.
import { spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { cachedFolder } from "../support/cache.js";
import { fetchPackage } from "../support/packages.js";
import { fetchEnvironment } from "../support/tools.js";

// The machine's own C compiler serves. Findlib's package was built for OCaml 4, so only its program is of use.
const home = fetchEnvironment(["ocaml=5.3.0", "zstd=1.5.7", "ocaml-dune=3.22.2", "ocamlbuild=0.16.1"], ["--no-deps"]);
const findlib = fetchEnvironment(["ocaml-findlib=1.8.1"], ["--no-deps"]);
const STDLIB = join(home, "lib/ocaml");

const environmentWith = (site) => ({
  ...process.env,
  PATH: [join(home, "bin"), join(findlib, "bin"), process.env.PATH].join(delimiter),
  OCAMLPARAM: undefined,
  OCAMLLIB: STDLIB,
  OCAMLPATH: [site, STDLIB].join(delimiter),
  OCAMLFIND_CONF: join(site, "findlib.conf"),
  CAML_LD_LIBRARY_PATH: join(STDLIB, "stublibs"),
});

const shell = (cwd, command, site) =>
  spawnSync("sh", ["-ec", command], { cwd, env: environmentWith(site), encoding: "utf8" });

/** The package camlp-streams is the two modules as 4.14 left them. */
const site = cachedFolder("ocaml-5.3.0-site", (folder) => {
  const streams = join(folder, "camlp-streams");
  mkdirSync(streams);
  writeFileSync(join(folder, "findlib.conf"), `stdlib = "${STDLIB}"\nldconf = "ignore"\n`);
  const sources = ["stream.mli", "stream.ml", "genlex.mli", "genlex.ml"];
  for (const name of sources) copyFileSync(join(fetchPackage("ocaml@4.14.1000"), "stdlib", name), join(streams, name));
  writeFileSync(join(streams, "META"), 'archive(byte) = "camlp_streams.cma"\narchive(native) = "camlp_streams.cmxa"\n');
  const archives = `ocamlc -a ${sources.join(" ")} -o camlp_streams.cma; ocamlopt -a ${sources.join(" ")} -o camlp_streams.cmxa`;
  const { status, stderr } = shell(streams, archives, folder);
  if (status !== 0) throw new Error(stderr);
});

export const build = (folder, command) => shell(folder, command, site);
