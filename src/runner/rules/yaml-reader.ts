import type * as Yaml from "yaml";
import { PlacedError } from "../../engine/errors.js";
import { LineIndex } from "../../engine/positions.js";
import { didYouMean } from "../../engine/suggest.js";
import { onDemand } from "../on-demand.js";

export type YamlNode = Yaml.ParsedNode;

const QUOTING =
  "A pattern goes in single quotes if it starts with a bracket or a sign, holds `: ` or ` #`, or has a comma inside { }.";

/** Reads a YAML document by the shapes that its caller expects. Every method throws a `PlacedError` on another. */
export class YamlReader {
  readonly root: YamlNode | undefined;
  readonly lines: LineIndex;
  readonly #yaml = onDemand("yaml");
  readonly #document: Yaml.Document.Parsed;

  constructor(
    private readonly path: string,
    private readonly source: string,
  ) {
    this.lines = new LineIndex(source);
    // Every scalar is a string, so the version 3.10 is not the number 3.1.
    this.#document = this.#yaml.parseDocument(source, { schema: "failsafe", prettyErrors: false });
    const [error] = [...this.#document.errors, ...this.#document.warnings];
    if (error) {
      const cause = error.code === "MULTIPLE_DOCS" ? "a second document starts here" : error.message;
      throw this.fault(error.pos[0], `this is not valid YAML: ${cause}`, QUOTING);
    }
    this.root = this.#document.contents ?? undefined;
  }

  fault(place: YamlNode | number | undefined, message: string, advice?: string): PlacedError {
    const offset = typeof place === "number" ? place : (place?.range[0] ?? 0);
    return new PlacedError(this.path, this.lines.diagnostic(Math.min(offset, this.source.length), { message, advice }));
  }

  /** The values of a mapping, which has no other keys than these. */
  fields<Needed extends string, Optional extends string>(
    node: YamlNode | undefined,
    what: string,
    needed: readonly Needed[],
    optional: readonly Optional[],
  ): Record<Needed, YamlNode> & Partial<Record<Optional, YamlNode>> {
    const keys: string[] = [...needed, ...optional];
    const advice = `The keys of ${what} are ${keys.join(", ")}.`;
    if (!this.#yaml.isMap(node)) throw this.fault(node, `expected ${what}`, advice);
    const fields: Record<string, YamlNode> = {};
    for (const { key, value } of node.items) {
      const name = this.text(key, "a key");
      // In `{ match: f(a, b) }`, the comma ends the pattern.
      if (!value && !keys.includes(name))
        throw this.fault(key, `"${name}" is cut off from what stands before it`, QUOTING);
      if (!keys.includes(name)) throw this.fault(key, `unknown key "${name}"`, didYouMean(name, keys) + advice);
      if (!value) throw this.fault(key, `"${name}" needs a value`);
      fields[name] = value;
    }
    const missing = needed.find((name) => !fields[name]);
    if (missing) throw this.fault(node, `${what} needs "${missing}"`, advice);
    return fields as Record<Needed, YamlNode> & Partial<Record<Optional, YamlNode>>;
  }

  list(node: YamlNode, what: string): YamlNode[] {
    if (this.#yaml.isSeq(node)) return node.items;
    throw this.fault(node, `${what} must be a list`, "Start each item with a dash.");
  }

  oneOrMany(node: YamlNode): YamlNode[] {
    return this.#yaml.isSeq(node) && node.items.length > 0 ? node.items : [node];
  }

  /** Only a text may be an alias, so a small file cannot stand for a huge one. */
  text(node: YamlNode, what: string): string {
    const scalar = this.#yaml.isAlias(node) ? node.resolve(this.#document) : node;
    if (!this.#yaml.isScalar(scalar)) throw this.fault(node, `${what} must be a text`, QUOTING);
    if (typeof scalar.value === "string" && scalar.value.trim() !== "") return scalar.value;
    throw this.fault(node, `${what} is empty`, QUOTING);
  }

  choice<Choice extends string>(node: YamlNode, what: string, choices: readonly Choice[]): Choice {
    const text = this.text(node, what);
    const choice = choices.find((each) => each === text);
    if (choice) return choice;
    const advice = `${didYouMean(text, choices)}The choices are ${choices.join(", ")}.`;
    throw this.fault(node, `${what} cannot be "${text}"`, advice);
  }

  /** Where an offset in a text's value lies in the file, whatever quotes and folded lines stand between. */
  offsetIn(node: YamlNode, offset: number): number {
    if (!this.#yaml.isScalar(node)) return node.range[0];
    const [start, end] = node.range;
    const value = String(node.value);
    const isBlock = node.type?.startsWith("BLOCK");
    let at = isBlock ? this.source.indexOf("\n", start) : start + Number(node.type !== "PLAIN");
    for (let index = 0; index <= Math.min(offset, value.length - 1); index++) {
      if (/\s/.test(value.charAt(index))) continue;
      const found = this.source.indexOf(value.charAt(index), at);
      if (found < 0 || found >= end) break;
      at = index < offset ? found + 1 : found;
    }
    return at;
  }
}
