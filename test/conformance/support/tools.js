import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { cachedFolder } from "./cache.js";

/** The program `name` from conda-forge's package of that name, installed once. */
export function fetchTool(name, version) {
  const tool = cachedFolder(join("tools", `${name}-${version}`), (unfinished, folder) => {
    const place = ["--prefix", join(unfinished, "env"), "--relocate-prefix", join(folder, "env")];
    const source = ["--override-channels", "--channel", "conda-forge", `${name}=${version}`];
    const { error, status, stderr } = spawnSync("micromamba", ["create", "--yes", "--quiet", ...place, ...source]);
    if (error) throw new Error(`Fetching ${name} ${version} takes micromamba on the PATH.`, { cause: error });
    if (status !== 0) throw new Error(`micromamba could not install ${name} ${version}:\n${stderr}`);
  });
  return join(tool, "env/bin", name);
}
