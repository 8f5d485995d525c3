import type { Registry } from "../src/engine/language.js";
import { juliaRegistration } from "./julia/index.js";
import { ocamlRegistration } from "./ocaml/index.js";
import { reasonRegistration } from "./reason/index.js";

// The build copies the packs to the same places beside its bundles.
const packs = new URL("./ocaml/libraries/", import.meta.url);

/** The built-in languages, each with its editions from oldest to newest. */
export const registry: Registry = [reasonRegistration, { ...ocamlRegistration, packs }, juliaRegistration];
