import fs from "node:fs";
import { expect, test } from "vitest";
import { bareReport } from "../../src/engine/report.js";
import { commit } from "../../src/runner/files/write.js";
import { outcomesOf } from "../../src/runner/outcomes.js";
import { project } from "../support/project.js";

function start(count, beforeEach?) {
  const names = Array.from({ length: count }, (_, index) => `f${String(index).padStart(3, "0")}`);
  const folder = project(Object.fromEntries(names.map((name) => [name, "old"])));
  async function* proposals() {
    for (const [index, name] of names.entries()) {
      await beforeEach?.(index);
      yield { report: bareReport(name, "changed"), rewrite: { before: Buffer.from("old"), after: Buffer.from(name) } };
    }
  }
  const tasks = names.map((name) => ({ absolute: folder.at(name) }));
  return { ...folder, names, outcomes: outcomesOf(tasks, proposals(), () => true) };
}

test("files come in order, each with its own bytes on the disk", async () => {
  const { outcomes, names, read, list } = start(100);
  const written = [];
  for await (const { task, proposal, flushed } of outcomes) {
    expect(flushed).toBeDefined();
    written.push(commit(task.absolute, proposal, flushed).path);
  }
  expect([written, names.map((name) => read(name)), list()]).toEqual([names, names, names]);
});

test("a file does not wait for the next one's proposal", async () => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  const { outcomes } = start(2, (index) => (index === 1 ? held : undefined));
  expect((await outcomes.next()).value.proposal.report.path).toBe("f000");
  release();
  await outcomes.return();
});

test("a run that stops leaves the other files as they were, and no temporary one", async () => {
  const { outcomes, names, read, list } = start(50);
  await outcomes.next();
  await outcomes.next();
  await outcomes.return();
  expect([list(), new Set(names.map((name) => read(name)))]).toEqual([names, new Set(["old"])]);
});

test("a file that changes after its flush is not overwritten", async () => {
  const { outcomes, read, list } = start(1);
  for await (const { task, proposal, flushed } of outcomes) {
    fs.writeFileSync(task.absolute, "odd");
    expect(commit(task.absolute, proposal, flushed).error.message).toContain("it changed after it was read");
  }
  expect([read("f000"), list()]).toEqual(["odd", ["f000"]]);
});
