import { expect, test } from "vitest";
import { project } from "../support/project.js";
import { toyProject } from "../support/toy/project.js";

const SOURCES = {
  "a b/é%#?:.re": '\ufeff`A;\r\nlet (s, t: list(int)) = ("😀", `B==`C);\r\n',
  "plain.re": "let a: {. b: list(int)} = o#m;",
};

const byColumns = (text, { startLine, startColumn, endLine, endColumn }) => {
  const lineStarts = [0, ...[...text.matchAll(/\n/g)].map(({ index }) => index + 1)];
  return [lineStarts[startLine - 1] + startColumn - 1, lineStarts[endLine - 1] + endColumn - 1];
};
const byOffsets = (_text, { charOffset, charLength }) => [charOffset, charOffset + charLength];

test.each([byColumns, byOffsets])("the fixes give the migrated files, %o", async (spanOf) => {
  const { call, read } = project(SOURCES);
  const [{ results, columnKind }] = JSON.parse((await call(["--to", "3.8", "--format", "sarif"])).stdout).runs;
  expect(columnKind).toBe("utf16CodeUnits");
  const changes = results.flatMap(({ fixes }) => fixes[0].artifactChanges);
  for (const [name, original] of Object.entries(SOURCES)) {
    // SARIF does not count the byte-order mark.
    const bom = original.startsWith("\ufeff") ? "\ufeff" : "";
    const text = original.slice(bom.length);
    const fixed = changes
      .filter(
        ({ artifactLocation }) => decodeURIComponent(new URL(artifactLocation.uri, "file:///").pathname) === `/${name}`,
      )
      .flatMap(({ replacements }) => replacements)
      .map(({ deletedRegion, insertedContent }) => [...spanOf(text, deletedRegion), insertedContent.text])
      .sort(([a], [b]) => b - a)
      .reduce((result, [start, end, inserted]) => result.slice(0, start) + inserted + result.slice(end), text);
    expect(read(name)).not.toBe(original);
    expect(bom + fixed).toBe(read(name));
  }
});

test("warnings and errors are results, and every result has its rule", async () => {
  const { stdout } = await toyProject({ "a.toy": "😀 old dubious", "b.toy": "😀?" }).call([
    "--to",
    "2",
    "--format",
    "sarif",
  ]);
  const [{ results, tool, invocations }] = JSON.parse(stdout).runs;
  const rows = results.map(({ level, ruleIndex, locations: [{ physicalLocation }] }) => [
    level,
    tool.driver.rules[ruleIndex].shortDescription.text,
    physicalLocation.region.startColumn,
  ]);
  expect(rows).toEqual([
    ["warning", "old becomes new", 4],
    ["warning", "old becomes new", 8],
    ["error", "The file could not be migrated, and was left as it was", 3],
  ]);
  expect(invocations[0].executionSuccessful).toBe(false);
});

test("past GitHub's limit, edits give way to errors and warnings, and the rest is counted", async () => {
  const many = "old\n".repeat(25_000);
  const { call } = toyProject({ "a.toy": "old", "b.toy": many, "c.toy": "old dubious", "d.toy": "?" });
  const { stdout, stderr } = await call(["--to", "2", "-d", "--format", "sarif"]);
  const [{ results, invocations }] = JSON.parse(stdout).runs;
  const rows = results.map(({ level, fixes, locations }) =>
    [locations[0].physicalLocation.artifactLocation.uri, level, fixes ? "fix" : "no fix"].join(" "),
  );
  expect(rows).toHaveLength(24_999);
  expect([...new Set(rows)]).toEqual([
    "a.toy warning fix",
    "b.toy warning no fix",
    "c.toy warning no fix",
    "d.toy error no fix",
  ]);
  const omission = "left out 5 of 25004 results, in 2 files";
  expect(invocations[0].toolExecutionNotifications.at(-1).message.text).toContain(omission);
  expect(stderr).toContain(omission);
});
