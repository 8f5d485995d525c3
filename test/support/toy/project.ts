import path from "node:path";
import { pathToFileURL } from "node:url";
import { inject } from "vitest";
import { project } from "../project.js";
import { registry } from "./language.js";

const bundle = (name: string) => path.join(inject("toyBundles"), name);

/** A project whose command knows the toy language and no other. */
export const toyProject = (files: Parameters<typeof project>[0], worker = "worker.mjs") =>
  project(files, bundle("command.mjs"), { registry, worker: pathToFileURL(bundle(worker)) });

/** The paths in a diff, in order. */
export const pathsIn = (diff: string) => [...diff.matchAll(/^\+\+\+ b\/(.*)$/gm)].map((match) => match[1]);

/** `count` files with one content, whose names sort by number. */
export const manyFiles = (count: number, content: string) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`${String(index).padStart(4, "0")}.toy`, content]));
