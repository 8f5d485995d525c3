// A made-up language that uses all that the runner offers. Edition 2 renames the word `old`; 2.10 changes nothing.
import path from "node:path";
import { isMainThread } from "node:worker_threads";
import { defineTransform, type Source } from "../../../src/engine/definitions.js";
import { replace } from "../../../src/engine/edits.js";
import { SourceError } from "../../../src/engine/errors.js";
import { asString } from "../../../src/engine/json.js";
import type { Language, Registry } from "../../../src/engine/language.js";
import { ManifestError, type ProjectSupport, type Survey } from "../../../src/engine/project.js";

const spansOf = (text: string, pattern: RegExp) =>
  [...text.matchAll(pattern)].map((match) => ({ start: match.index, end: match.index + match[0].length }));

/** The nearest `toy.project` governs a file. It holds `edition N`. */
const project: ProjectSupport = {
  locator: (workspace) => (file) => {
    for (let folder = path.dirname(file); folder !== path.dirname(folder); folder = path.dirname(folder)) {
      if (!workspace.list(folder).includes("toy.project")) continue;
      const manifest = workspace.read(path.join(folder, "toy.project"));
      if (!manifest) continue;
      const fault = manifest.text.indexOf("?");
      if (fault >= 0) throw new ManifestError(manifest, new SourceError("a stray question mark", fault));
      return { manifests: [manifest.path], project: /edition (\S+)/.exec(manifest.text)?.[1] };
    }
    return { manifests: [], project: undefined };
  },
  update({ text }, files, { to }) {
    if (text.includes("frozen")) throw new SourceError("the project is frozen", text.indexOf("frozen"));
    const renamed = files.reduce((sum, { counts }) => sum + (counts.renamed ?? 0), 0);
    return {
      edits: spansOf(text, /edition \S+/g).map((span) => replace(span, `edition ${to}`)),
      instruction: `Set the edition to ${to}.`,
      warnings: spansOf(text, /published/g).map(({ start }) => ({
        offset: start,
        message: `${renamed} names changed`,
      })),
    };
  },
};

/** Finds a suffix for `old` that no file uses. */
const survey: Survey<string, number> = {
  isNeeded: ({ options }) => options.escape === "suffix",
  examine: ({ text }) => Math.max(0, ...spansOf(text, /(?<=\bold)_+/g).map(({ start, end }) => end - start)),
  conclude: (findings, _goal, earlier) => earlier ?? `old${"_".repeat(Math.max(...findings) + 1)}`,
  recall: asString,
};

const language: Language = {
  name: "toy",
  title: "Toy",
  extensions: [".toy"],
  editionNamed: (spelling, editions) => editions.find((name) => name === spelling),
  detect: (_source, { project, from }) =>
    typeof project === "string"
      ? { edition: project, evidence: { kind: "manifest" } }
      : { edition: from ?? "1", evidence: { kind: "default" } },
  parse(source: Source, _edition, { neighbours }) {
    const stray = source.text.replace(/"[^"]*"/g, (string) => " ".repeat(string.length)).search(/[?\0]/);
    if (stray >= 0) throw new SourceError("a stray character", stray, "Remove it.");
    const [, needed] = /^needs (\S+)/.exec(source.text) ?? [];
    if (needed && neighbours) {
      const other = neighbours.read(path.join(neighbours.absolute(source.path), "..", needed));
      if (!other || !neighbours.parse(other)) throw new SourceError(`${needed} is missing or broken`, 0);
    }
    return source;
  },
  comments: ({ text }) => spansOf(text, /#.*/g),
  verify() {},
  project,
  survey,
};

const rename = defineTransform({
  name: "rename",
  summary: "old becomes new",
  edits({ text }, context) {
    if (text.includes("kill-worker") && !isMainThread) process.exit(0);
    if (text.includes("which-thread")) context.notice(isMainThread ? "in process" : "on a worker");
    for (const { start } of spansOf(text, /dubious/g)) context.warn(start, "this is dubious", "Look again.");
    const spans = spansOf(text, /\bold\b/g);
    if (spans.length > 0) context.count("renamed", spans.length);
    return spans.map((span) => replace(span, String(context.survey ?? "new")));
  },
});

const arrows = defineTransform({
  name: "arrows",
  summary: "-> becomes an arrow",
  edits({ text }, { options, notice }) {
    if (options.printWidth) notice(`the width is ${JSON.stringify(options.printWidth)}`);
    return spansOf(text, /->/g).map((span) => replace(span, "→"));
  },
});

export const registry: Registry = [
  {
    language,
    editions: [
      { language: "toy", name: "1", transforms: [] },
      { language: "toy", name: "2", transforms: [rename], notice: "Edition 2 needs a new compiler." },
      { language: "toy", name: "2.10", transforms: [], reverse: [] },
    ],
    optional: [arrows],
  },
];
