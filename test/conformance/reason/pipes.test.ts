import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { migrateOne } from "../../support/tables.js";
import { judgeFolder, loadCorpus, refmt } from "./corpus.js";
import { pipeProgram } from "./pipe-program.js";

describe("on the corpus", () => {
  const corpus = loadCorpus().filter(({ ast }) => ast !== null);

  function runOnCorpus(request) {
    const counts = {};
    const changed = corpus.flatMap(({ path, bytes }) => {
      const result = migrateOne(path, bytes, request);
      expect(result.error, path).toBeUndefined();
      for (const [name, count] of Object.entries(result.counts)) counts[name] = (counts[name] ?? 0) + count;
      if (result.outcome !== "changed") return [];
      expect(migrateOne(path, result.text, request).outcome, `${path}, a second time`).toBe("unchanged");
      return [{ path, bytes, text: result.text }];
    });
    expect(changed).not.toEqual([]);
    return { changed, counts };
  }

  test.each([40, 80])("refmt.exe prints the same program after pipe-layout at width %i", (printWidth) => {
    for (const { path, bytes, text } of runOnCorpus({ transforms: ["pipe-layout"], options: { printWidth } }).changed) {
      expect.soft(refmt("ml", path, text), path).toBe(refmt("ml", path, bytes));
    }
  });

  test.each([
    ["pipe-first", { "|. rewritten": 6 }],
    ["pipe-last", { "|> rewritten": 5457, "|> left": 152 }],
  ])("refmt.exe reads every file after %s, which gives %j", (transform, expected) => {
    const { changed, counts } = runOnCorpus({ transforms: [transform] });
    expect(changed.filter(({ path, text }) => refmt("binary", path, text) === null).map(({ path }) => path)).toEqual(
      [],
    );
    expect(counts).toEqual(expected);
  });
});

describe("compiled by bsc.exe", () => {
  const folder = mkdtempSync(join(tmpdir(), "migrate-pipes-"));
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(judgeFolder(), join(folder, "node_modules", "bs-platform"));
  afterAll(() => rmSync(folder, { recursive: true }));

  function outputOf(source) {
    const options = { cwd: folder, encoding: "utf8", maxBuffer: Infinity };
    writeFileSync(join(folder, "program.re"), source);
    const compiled = execFileSync(
      join(judgeFolder(), process.platform, "bsc.exe"),
      ["-w", "-a", "program.re"],
      options,
    );
    writeFileSync(join(folder, "program.cjs"), compiled);
    return execFileSync(process.execPath, ["program.cjs"], options);
  }

  test.each([
    ["pipe-first", "|."],
    ["pipe-last", "|>"],
  ])("every kind of operand gives the same output after %s", (transform, operator) => {
    const { source, lines } = pipeProgram(operator);
    const { text, counts } = migrateOne("program.re", source, { transforms: [transform] });
    expect(counts[`${operator} rewritten`]).toBeGreaterThan(lines / 2);
    const before = outputOf(source);
    expect(before.trimEnd().split("\n")).toHaveLength(lines);
    expect(outputOf(text)).toBe(before);
  });
});
