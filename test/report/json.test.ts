import { expect, test } from "vitest";
import { toyProject } from "../support/toy/project.js";

const FILES = {
  "a.toy": "\ufeff😀 old\r\ndubious",
  "b.toy": "?",
  "c.toy": "# migrate: ignore-file",
  "p/d.toy": "fine",
  "p/toy.project": "edition 1",
};

test.each([[[]], [["-j", "2", "-q"]]])("the report has these fields and no others, with %j", async (args) => {
  const { status, stdout } = await toyProject(FILES).call(["--to", "2", "--format", "json", ...args]);
  const none = { language: "toy", edits: [], warnings: [] };
  const place = { line: 1, endLine: 1 };
  expect(status).toBe(2);
  expect(JSON.parse(stdout)).toEqual({
    version: 1,
    dryRun: false,
    interrupted: false,
    files: [
      {
        ...{ path: "a.toy", outcome: "changed", language: "toy", from: "1", to: "2", evidence: { kind: "default" } },
        edits: [{ transform: "rename", start: 3, end: 6, ...place, column: 3, endColumn: 6, text: "new" }],
        warnings: [{ message: "this is dubious", advice: "Look again.", transform: "rename", line: 2, column: 1 }],
      },
      {
        ...{ ...none, path: "b.toy", outcome: "error", from: "1", to: "1", evidence: { kind: "default" } },
        error: { message: "a stray character", advice: "Remove it.", line: 1, column: 1 },
      },
      { ...none, path: "c.toy", outcome: "skipped", skipped: "ignore-comment" },
      { ...none, path: "p/d.toy", outcome: "unchanged", from: "1", to: "2", evidence: { kind: "manifest" } },
      {
        ...{ ...none, path: "p/toy.project", outcome: "changed" },
        edits: [{ transform: "manifest", start: 0, end: 9, ...place, column: 1, endColumn: 10, text: "edition 2" }],
      },
    ],
    summary: { changed: 2, unchanged: 1, skipped: 1, errors: 1, warnings: 1, blockers: 0 },
    editions: { "toy@1": 3 },
    notices: ["Edition 2 needs a new compiler."],
    counts: { renamed: 1 },
  });
});

test("no control character reaches the terminal", async () => {
  const name = "\x1b[2J\x9b\u2028.toy";
  const { stdout } = await toyProject({ [name]: "old" }).call(["--to", "2", "--format", "json"]);
  expect(stdout).toMatch(/^[ -~\n]*$/);
  expect(JSON.parse(stdout).files[0].path).toBe(name);
});
