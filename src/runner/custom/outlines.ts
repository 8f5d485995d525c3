// The main thread writes the files, so it runs no custom module. It plans with outlines, which a worker draws for it.
import type { Edition, Transform } from "../../engine/definitions.js";
import type { ModuleSettings } from "./jscodeshift.js";
import { directLoader, type Loader } from "./modules.js";
import type { Pool } from "../workers/pool.js";
import { allowing } from "../workers/time-limit.js";

type OutlineOrder =
  | { readonly kind: "edition"; readonly file: string }
  | { readonly kind: "transform"; readonly file: string; readonly name: string; readonly settings: ModuleSettings };

type TransformOutline = Pick<Transform, "name" | "summary" | "language" | "optional"> & {
  readonly extensions?: readonly string[];
};

interface EditionOutline extends Pick<Edition, "language" | "name"> {
  readonly transforms: readonly TransformOutline[];
  readonly reverse?: readonly TransformOutline[];
}

type Outline = TransformOutline | EditionOutline;

/** In a worker: what a module exports, less its code. */
export async function outline(order: OutlineOrder): Promise<Outline> {
  if (order.kind === "edition") {
    const { language, name, transforms, reverse } = await directLoader.edition(order.file);
    return { language, name, transforms: transforms.map(outlineOf), reverse: reverse?.map(outlineOf) };
  }
  const transform = await directLoader.transform(order.file, order.name, order.settings);
  return "rewrite" in transform
    ? { name: transform.name, summary: "", extensions: transform.extensions }
    : outlineOf(transform);
}

/** In the main thread: stand-ins that can be listed and planned with, but not run. */
export function outlineLoader(pool: Pool, seconds: number): Loader {
  const order = (wanted: OutlineOrder): Promise<Outline> => pool.run("outline", wanted, allowing(seconds));
  return {
    transform: async (file, name, settings) =>
      standIn((await order({ kind: "transform", file, name, settings })) as TransformOutline),
    async edition(file) {
      const { transforms, reverse, ...names } = (await order({ kind: "edition", file })) as EditionOutline;
      return { ...names, transforms: transforms.map(standIn), reverse: reverse?.map(standIn) };
    },
  };
}

function outlineOf({ name, summary = "", language, optional }: Transform): TransformOutline {
  return { name, summary, language, optional };
}

function standIn(transform: TransformOutline): Transform {
  return {
    ...transform,
    edits() {
      throw new Error("it may only run in a worker");
    },
  };
}
