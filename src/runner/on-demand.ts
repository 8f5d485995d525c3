import { createRequire } from "node:module";

interface Packages {
  ignore: typeof import("ignore");
  yaml: typeof import("yaml");
  "node:child_process": typeof import("node:child_process");
  "node:crypto": typeof import("node:crypto");
  "node:v8": typeof import("node:v8");
}

/** Loads a package at its first use, from code that cannot wait. A small run needs none, and starts sooner. */
export const onDemand: <Name extends keyof Packages>(name: Name) => Packages[Name] = createRequire(import.meta.url);
