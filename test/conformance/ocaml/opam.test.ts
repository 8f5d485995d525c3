import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { faultsOf, RELEASES, samples, type Situation, SITUATIONS } from "../../support/formulas.js";
import { project } from "../../support/project.js";
import { fetchTool } from "../support/tools.js";

const HEADER = 'opam-version: "2.0"\n';

test("opam can install what we write, under every filter", () => {
  const opam = fetchTool("opam", "2.1.3");
  const all = samples(300);
  const texts = [...new Set(all.flatMap(({ before, after }) => (after === undefined ? [] : [before, after])))];
  // `--installable` takes no notice of `--with-test`, so a plain variable stands in.
  const packages = texts.map((entries, index) => [
    `packages/p${index}/p${index}.1/opam`,
    `${HEADER}depends: [${entries.replaceAll("with-test", "tests")}]\n`,
  ]);
  const { dir, at, write } = project({ repo: HEADER, ...Object.fromEntries(packages) });
  function listed({ withTest, os }: Situation, ...query: string[]): Set<string> {
    const args = ["admin", "list", "--short", `--environment=os=${os};tests=${withTest}`, ...query];
    const names = String(execFileSync(opam, args, { cwd: dir, env: { ...process.env, OPAMROOT: at("root") } }));
    return new Set([...names.matchAll(/^p(\d+)$/gm)].map(([, index]) => texts[Number(index)]));
  }

  // While there is no compiler, only a package whose filters drop the dependency can be installed.
  const independent = SITUATIONS.map((situation) => listed(situation, "--installable"));
  for (const release of RELEASES) write(`packages/ocaml/ocaml.${release}/opam`, HEADER);
  const admitting = SITUATIONS.map((situation) =>
    RELEASES.map((release) => listed(situation, "--depends-on", `ocaml.${release}`)),
  );
  const judge = (entries: string, situation: Situation) => {
    const index = SITUATIONS.indexOf(situation);
    return independent[index].has(entries) ? undefined : RELEASES.filter((_, at) => admitting[index][at].has(entries));
  };

  expect(all.flatMap((sample) => faultsOf(sample, judge))).toEqual([]);
  const wereWrong = all.filter(
    (sample) => sample.after && faultsOf({ ...sample, after: sample.before }, judge).length > 1,
  );
  expect(wereWrong.length).toBeGreaterThan(90);
});
