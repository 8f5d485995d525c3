import fs from "node:fs";
import path from "node:path";
import { getNodeValue, type Node, type ParseError, parseTree, printParseErrorCode } from "jsonc-parser";
import { PlacedError, UsageError, type ValueError } from "../../engine/errors.js";
import { LineIndex } from "../../engine/positions.js";
import { relativePath, upwardsFrom } from "../paths.js";
import { readOriginal } from "../files/read.js";
import { causeOf } from "../system-errors.js";
import { addSetting, SettingError, type SettingName, type Settings, withModulesIn } from "./settings.js";

const CONFIG_NAME = "migrate.config.json";

/** A config file, read and checked. */
export class Config {
  /** Its paths are relative to the working directory, and those of its modules absolute. */
  readonly settings: Settings;
  readonly #text: string;
  readonly #shown: string;
  readonly #values = new Map<string, Node>();

  /** The nearest one from the working directory upwards. Throws a `UsageError` if it is faulty. */
  static near(cwd: string): Config | undefined {
    const folder = upwardsFrom(cwd).find((ancestor) => fs.existsSync(path.join(ancestor, CONFIG_NAME)));
    return folder === undefined ? undefined : new Config(folder, cwd);
  }

  private constructor(
    readonly folder: string,
    cwd: string,
  ) {
    const file = path.join(folder, CONFIG_NAME);
    this.#shown = relativePath(cwd, file);
    try {
      this.#text = readOriginal(file).text;
    } catch (error) {
      throw new UsageError(
        `${this.#shown}: cannot read the file: ${causeOf(error)}`,
        "Make it readable, or remove it.",
      );
    }
    const settings = withModulesIn(folder, this.#settingsIn(this.#parse()));
    const paths = settings.paths?.map((given) => relativePath(cwd, path.resolve(folder, given)));
    this.settings = { ...settings, ...(paths && { paths }) };
  }

  /** The same fault at its place in this file, if the value stands here. */
  locate({ flag, value, problem, advice }: ValueError): PlacedError | undefined {
    const name = flag.replace(/^--/, "") as SettingName;
    const index = [this.settings[name]].flat().indexOf(value);
    const values = this.#values.get(name);
    const node = values?.children?.[index] ?? values;
    return node && index >= 0 ? this.#fault(node.offset, `${String(node.value)}: ${problem}`, advice) : undefined;
  }

  #parse(): Node {
    const errors: ParseError[] = [];
    const root = parseTree(this.#text, errors, { disallowComments: true });
    const [first] = errors;
    if (first) {
      const cause = printParseErrorCode(first.error)
        .replace(/\B[A-Z]/g, " $&")
        .toLowerCase();
      const advice = "JSON has double quotes, no comments, and no comma after a last item.";
      throw this.#fault(first.offset, `this is not valid JSON: ${cause}`, advice);
    }
    if (root?.type === "object") return root;
    throw this.#fault(root?.offset ?? 0, "the config must be an object", 'For example: { "to": "stable" }');
  }

  #settingsIn(root: Node): Settings {
    const settings = {};
    for (const { children: [key, value] = [] } of root.children ?? []) {
      if (!key || !value || key.value === "$schema") continue;
      try {
        this.#values.set(addSetting(settings, String(key.value), getNodeValue(value)), value);
      } catch (error) {
        if (!(error instanceof SettingError)) throw error;
        throw this.#fault({ key, value }[error.culprit].offset, error.message, error.advice);
      }
    }
    return settings;
  }

  #fault(offset: number, message: string, advice: string | undefined): PlacedError {
    return new PlacedError(this.#shown, new LineIndex(this.#text).diagnostic(offset, { message, advice }));
  }
}
