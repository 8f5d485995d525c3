// Custom transforms and editions are plain JavaScript, so their types prove nothing. These checks do.
import type { Edition, TextTransform, Transform } from "./definitions.js";
import { editionNames, stableOf } from "./edition-names.js";
import { UsageError } from "./errors.js";
import type { Registry } from "./language.js";
import type { CustomTransform } from "./plan.js";
import { didYouMean } from "./suggest.js";

type Fields = Readonly<Record<string, unknown>>;

/** Throws unless a value is a transform of either shape. A function takes the given name. */
export function asTransform(value: unknown, name: string): CustomTransform {
  if (typeof value === "function") return { name, rewrite: value as TextTransform };
  return asEditing(fieldsOf(value, "a function, or the result of defineTransform"));
}

/** Throws unless a value is an edition. */
export function asEdition(value: unknown): Edition {
  const fields = fieldsOf(value, "the result of defineEdition");
  checkTypes("an edition", fields, { language: "string", name: "string" }, { notice: "string", verify: "function" });
  for (const step of fields.reverse === undefined ? ["transforms"] : ["transforms", "reverse"]) {
    const transforms = fields[step];
    if (!Array.isArray(transforms)) throw new Error(`an edition needs "${step}" to be an array`);
    for (const transform of transforms) asEditing(fieldsOf(transform, `results of defineTransform in "${step}"`));
  }
  return value as Edition;
}

/** A registry in which each custom edition follows the newest of its language. Throws a `UsageError`. */
export function withEditions(registry: Registry, editions: readonly Edition[]): Registry {
  return editions.reduce(withEdition, registry);
}

function withEdition(registry: Registry, edition: Edition): Registry {
  const { language, name } = edition;
  const home = registry.find((entry) => entry.language.name === language);
  if (!home) {
    const known = registry.map((entry) => entry.language.name);
    throw new UsageError(
      `the custom edition ${name} is for an unknown language, ${language}`,
      `${didYouMean(language, known)}The languages are ${known.join(", ")}.`,
    );
  }
  if (editionNames(home).includes(name)) {
    throw new UsageError(`the edition ${language}@${name} is defined twice`, "Give the custom one another name.");
  }
  if (home.language.editionNamed(name, [...editionNames(home), name]) !== name) {
    throw new UsageError(
      `the custom edition ${name} has no name that ${home.language.title} would give one`,
      `Spell it like ${editionNames(home).at(-1)}.`,
    );
  }
  // Nothing is known of what reads a custom edition, so it is never the stable one.
  return registry.with(registry.indexOf(home), {
    ...home,
    editions: [...home.editions, edition],
    stable: stableOf(home),
  });
}

function asEditing(fields: Fields): Transform {
  checkTypes(
    "a transform",
    fields,
    { name: "string", edits: "function" },
    { summary: "string", language: "string", optional: "boolean", verify: "function" },
  );
  return fields as unknown as Transform;
}

function fieldsOf(value: unknown, wanted: string): Fields {
  if (typeof value === "object" && value !== null && !Array.isArray(value)) return value as Fields;
  const found =
    value === undefined || value === null ? "nothing" : Array.isArray(value) ? "an array" : `a ${typeof value}`;
  throw new Error(`expected ${wanted}, and found ${found}`);
}

function checkTypes(
  what: string,
  fields: Fields,
  required: Record<string, string>,
  optional: Record<string, string>,
): void {
  for (const [key, type] of Object.entries({ ...required, ...optional })) {
    if (typeof fields[key] === type || (key in optional && fields[key] === undefined)) continue;
    throw new Error(`${what} needs "${key}" to be a ${type}`);
  }
}
