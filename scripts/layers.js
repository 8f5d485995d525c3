// The lint rule that holds imports to the directions in docs/architecture.md.
import path from "node:path";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("..", import.meta.url));

const [ENGINE, SYNTAX, RULES, ML, LANGUAGES] = ["engine", "syntax", "rules", "ml", "languages"].map(
  (name) => `src/${name}/`,
);
const [REPORT, RUNNER, LIBRARY, CLI] = ["report", "runner", "library", "cli"].map((name) => `src/${name}/`);
const REGISTRY = "transforms/index.js";

/** What each folder may import beside itself. The first row that a file's path starts with is its own. */
const LAYERS = [
  { at: ENGINE, imports: [], isPure: true },
  { at: SYNTAX, imports: [ENGINE], isPure: true },
  { at: RULES, imports: [ENGINE, SYNTAX], isPure: true },
  { at: ML, imports: [ENGINE, SYNTAX, RULES], isPure: true },
  { at: LANGUAGES, imports: [ENGINE, SYNTAX, RULES, ML], isPure: true },
  { at: "transforms/", imports: [ENGINE, SYNTAX, RULES, ML, LANGUAGES], isPure: true },
  { at: REPORT, imports: [ENGINE] },
  // The entry points hand the registry down.
  { at: `${RUNNER}workers/worker.ts`, imports: [ENGINE, RUNNER, REGISTRY] },
  { at: `${CLI}command.ts`, imports: [ENGINE, CLI, REGISTRY] },
  { at: RUNNER, imports: [ENGINE] },
  { at: LIBRARY, imports: [ENGINE, RUNNER, REPORT, REGISTRY] },
  { at: CLI, imports: [ENGINE, RUNNER, REPORT, "package.json"] },
];

const languageOf = (file) => /^src\/languages\/([^/]+)\//.exec(file)?.[1];

function faultOf(file, specifier) {
  const layer = LAYERS.find(({ at }) => file.startsWith(at));
  if (!layer) return undefined;
  if (layer.isPure && /^node:(?!path$)/.test(specifier)) return "This layer is pure: the runner does the I/O.";
  if (!specifier.startsWith(".")) return undefined;
  const target = path.posix.join(path.posix.dirname(file), specifier);
  const [own, other] = [file, target].map(languageOf);
  if (own && other && own !== other) return "No language imports another: what two share has a folder of its own.";
  const allowed = [layer.at, ...layer.imports];
  if (allowed.some((folder) => target.startsWith(folder))) return undefined;
  return `${layer.at} may not import ${target}: see docs/architecture.md.`;
}

export const layers = {
  meta: { type: "problem" },
  create(context) {
    const file = path.relative(ROOT, context.filename).replaceAll(path.sep, "/");
    function check({ source }) {
      if (typeof source?.value !== "string") return;
      const message = faultOf(file, source.value);
      if (message) context.report({ node: source, message });
    }
    return { "ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration": check };
  },
};
