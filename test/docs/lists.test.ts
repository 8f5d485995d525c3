import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { FLAGS } from "../../src/runner/settings/flags.js";
import { transformsOf } from "../../src/engine/plan.js";
import { registry } from "../../transforms/index.js";
import { firstColumnOf, ROOT, textOf } from "./markdown.js";

test.each(registry)("the page of $language.name has its transforms, and no others", (entry) => {
  const page = `docs/${entry.language.name}.md`;
  const names = transformsOf(entry).map(({ name }) => name);
  expect(names.filter((name) => !textOf(page).includes(`\`${name}\``))).toEqual([]);
  expect(names).toEqual(expect.arrayContaining(firstColumnOf(page, "Transform")));
});

test("the pages have the command's flags, and no others", () => {
  const documented = ["command", "jscodeshift"]
    .flatMap((page) => firstColumnOf(`docs/${page}.md`, "Flag"))
    .flatMap((flag) => /^--(\S+)/.exec(flag)?.[1] ?? []);
  expect(documented).toEqual(Object.keys(FLAGS));
});

test("the pre-commit hooks take the files of every language", () => {
  const extensions = registry.flatMap(({ language }) => language.extensions);
  for (const { files } of parse(textOf(".pre-commit-hooks.yaml"))) {
    expect([...extensions, ".txt"].filter((extension) => new RegExp(files).test(`a${extension}`))).toEqual(extensions);
  }
});

const PAGES = fs.readdirSync(path.join(ROOT, "docs")).map((name) => `docs/${name}`);

test.each(["README.md", "CONTRIBUTING.md", ...PAGES])("the links in %s lead somewhere", (page) => {
  const links = [...textOf(page).matchAll(/\]\((?!https?:)([\w./-]+)(?:#([\w-]+))?\)/g)];
  const dead = links.filter(([, target, anchor]) => {
    const file = path.join(path.dirname(page), target);
    if (!fs.existsSync(path.join(ROOT, file))) return true;
    const headings = anchor ? (textOf(file).match(/(?<=^#+ ).*/gm) ?? []) : [];
    return (
      anchor &&
      !headings.some(
        (heading) =>
          heading
            .toLowerCase()
            .replace(/[^\w -]/g, "")
            .replaceAll(" ", "-") === anchor,
      )
    );
  });
  expect(dead.map(([link]) => link)).toEqual([]);
});
