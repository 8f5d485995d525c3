import { expect, test } from "vitest";
import { project } from "../support/project.js";

const FILES = {
  "a.re": "[@reason.version 3.8];\n#A;",
  "hinted.re": "\nlet l: list<int> = [];",
  "new\nline.re": "`A;",
  "out.re": "/* migrate: ignore-file */",
};

test("--status lists the evidence and the totals, and changes nothing", async () => {
  const { call, read } = project(FILES);
  expect(await call(["--status", "--to", "3.8"])).toMatchObject({
    status: 0,
    stderr: "",
    stdout: [
      "a.re          reason@3.8  marker on line 1 ([@reason.version 3.8])",
      "hinted.re     reason@3.7  default; asks for 3.8 by hint on line 2 (list<…>)",
      "new\\nline.re  reason@3.7  default",
      "out.re        -           opted out",
      "",
      "reason@3.7: 2 files",
      "reason@3.8: 1 file\n",
    ].join("\n"),
  });
  expect(Object.keys(FILES).map(read)).toEqual(Object.values(FILES));
});

test("--status has a JSON form, and no SARIF one", async () => {
  const { call } = project(FILES);
  const { files, editions } = JSON.parse((await call(["--status", "--from", "3.6", "--format", "json"])).stdout);
  expect(editions).toEqual({ "reason@3.6": 2, "reason@3.8": 1 });
  expect(files[1]).toMatchObject({
    evidence: { kind: "flag" },
    asksFor: { edition: "3.8", evidence: { kind: "hint", line: 2, column: 8 } },
  });
  expect(await call(["--status", "--format", "sarif"])).toMatchObject({ status: 2, stdout: "" });
});
