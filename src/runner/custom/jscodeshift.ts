// Runs jscodeshift's codemods with the jscodeshift that the user has installed.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import type { TextTransform } from "../../engine/definitions.js";
import type { CustomTransform } from "../../engine/plan.js";
import { withLineEndsOf } from "./line-ends.js";

/** Those that jscodeshift takes without `--extensions`. */
const SCRIPT_EXTENSIONS = [".cjs", ".es", ".es6", ".js", ".jsx", ".mjs", ".ts", ".tsx"];

/** `api.jscodeshift` or `api.j`, also where the parameter is taken apart. */
const NAMES_API = /\w\.jscodeshift\b|\bapi\.j\b|\{[^{}()]*\b(?:j|jscodeshift)\b[^{}()]*\}\s*(?:[,)]|=\s*api\b)/;

/** What a run tells its custom modules, as plain data. */
export interface ModuleSettings {
  /** Absolute. Packages are sought from here. */
  readonly cwd: string;
  readonly dry?: boolean;
  readonly parser?: string;
  readonly parserConfig?: object;
}

/** A transform's module, if it has one. */
interface Origin {
  readonly file?: string;
  /** Its export of that name: a parser's name, or a parser. */
  readonly parser?: unknown;
}

/** Gives a whole-text transform `api.jscodeshift`. One that is plainly a codemod of JavaScript gets those files. */
export function withJscodeshift(transform: CustomTransform, settings: ModuleSettings, origin: Origin): CustomTransform {
  if (!("rewrite" in transform)) return transform;
  const { dry, parser } = settings;
  const isCodemod =
    Boolean(origin.parser ?? parser) || NAMES_API.test(String(transform.rewrite)) || usesJscodeshift(origin);
  let jscodeshift: unknown;
  const rewrite: TextTransform = async (file, api, options) => {
    let isReprinted = false;
    const property = {
      // Another transform may copy its `api`, which must not load anything.
      enumerable: isCodemod,
      get(): unknown {
        isReprinted = true;
        return (jscodeshift ??= load(settings, origin));
      },
    };
    Object.defineProperties(api, { j: property, jscodeshift: property });
    const result = await transform.rewrite(file, api, { ...(dry && { dry }), ...(parser && { parser }), ...options });
    if (!isReprinted) return result;
    // To jscodeshift, an empty string and `false` also mean that the file stays. Its printer writes the system's line ends.
    if (!result) return undefined;
    return typeof result === "string" && result !== file.source ? withLineEndsOf(file.source, result) : result;
  };
  return { name: transform.name, rewrite, ...(isCodemod && { extensions: SCRIPT_EXTENSIONS }) };
}

/** The function may only hand its `api` on to another in its module. */
function usesJscodeshift({ file }: Origin): boolean {
  return (
    file !== undefined &&
    /\bapi\.jscodeshift\b|(?:from\s*|require\()["']jscodeshift["']/.test(fs.readFileSync(file, "utf8"))
  );
}

/** Loads a module with Flow's annotations, as jscodeshift does and with its Babel. Nothing, if it is not installed. */
export function requireWithFlow(file: string, cwd: string): unknown {
  const require = installed(cwd, file);
  if (!require) return undefined;
  const register = require("@babel/register") as (options: object) => void;
  register({
    babelrc: false,
    configFile: false,
    cache: false,
    // Without a list, Babel leaves out what lies outside the working directory.
    ignore: [/[/\\](?:@babel|flow-parser|recast|ast-types|jscodeshift)[/\\](?!.*node_modules)/],
    presets: [require.resolve("@babel/preset-flow")],
    plugins: [require.resolve("@babel/plugin-transform-modules-commonjs")],
  });
  // The attempt that failed has left an empty module behind.
  Reflect.deleteProperty(require.cache, require.resolve(file));
  return require(file);
}

function load({ cwd, parser, parserConfig }: ModuleSettings, origin: Origin): unknown {
  const require = installed(cwd, origin.file);
  if (!require) throw new Error("api.jscodeshift needs a package. Run: npm install --save-dev jscodeshift");
  const core = require("./") as { withParser(parser: unknown): unknown };
  const parserNamed = require("./src/getParser.js") as (name?: string, config?: object) => unknown;
  return core.withParser(origin.parser ?? parserNamed(parser, parserConfig));
}

/** The `require` of jscodeshift's own folder: the user's, else the transform's, else the one beside this package. */
function installed(cwd: string, file: string | undefined): NodeJS.Require | undefined {
  for (const importer of [path.join(cwd, "index.js"), ...(file ? [file] : []), import.meta.url]) {
    try {
      return createRequire(createRequire(importer).resolve("jscodeshift/package.json"));
    } catch {
      // The next place may have it.
    }
  }
  return undefined;
}
