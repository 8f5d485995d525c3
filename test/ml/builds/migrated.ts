import { expect } from "vitest";
import { project } from "../../support/project.js";

// The built one, since it finds its worker beside itself.
const { migrate } = await import(new URL("../../../dist/index.js", import.meta.url).href);

export const USE = "let chars = Stream.of_string\n";

export const opam = (bound, more = "") => `opam-version: "2.0"\ndepends: [\n  "ocaml" {${bound}}\n${more}]\n`;

/** Migrates a project to 5.3, and sees that a second run changes nothing. */
export async function migrated(files, options = {}) {
  const { dir, read } = project(files);
  const run = () => migrate({ cwd: dir, to: "5.3", ...options });
  const { files: reports, summary } = await run();
  expect((await run()).summary.changed).toBe(0);
  const changed = Object.keys(files).filter((name) => read(name) !== files[name]);
  return { summary, reports, changed: Object.fromEntries(changed.map((name) => [name, read(name)])) };
}

/** Splits texts in which `«new»` marks an insertion and `‹old›` a removal. */
function marked(files: Record<string, string>) {
  const texts = (gone: RegExp) =>
    Object.entries(files).map(([name, text]) => [name, text.replace(gone, "").replace(/[«»‹›]/g, "")]);
  const changed = texts(/‹[^›]*›/g).filter(([name]) => /[«‹]/.test(files[name]));
  return { before: Object.fromEntries(texts(/«[^»]*»/g)), changed: Object.fromEntries(changed) };
}

export async function expectMarked(files: Record<string, string>) {
  const { before, changed } = marked(files);
  const result = await migrated(before);
  expect(result.changed).toEqual(changed);
  expect(result.summary).toMatchObject({ errors: 0, blockers: 0 });
}
