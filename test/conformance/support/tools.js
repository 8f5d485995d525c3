import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { cachedFolder } from "./cache.js";

/** The program `name` from conda-forge's package of that name, installed once. */
export function fetchTool(name, version) {
  return join(fetchEnvironment([`${name}=${version}`]), "bin", name);
}

/** The prefix of some of conda-forge's packages, each given as `name=version`, installed once. */
export function fetchEnvironment(packages, flags = []) {
  const home = cachedFolder(join("tools", packages.join("+").replaceAll("=", "-")), (unfinished, folder) => {
    const place = ["--prefix", join(unfinished, "env"), "--relocate-prefix", join(folder, "env")];
    const source = ["--override-channels", "--channel", "conda-forge", ...flags, ...packages];
    const { error, status, stderr } = spawnSync("micromamba", ["create", "--yes", "--quiet", ...place, ...source]);
    if (error) throw new Error(`Fetching ${packages.join(", ")} takes micromamba on the PATH.`, { cause: error });
    if (status !== 0) throw new Error(`micromamba could not install ${packages.join(", ")}:\n${stderr}`);
  });
  return join(home, "env");
}
