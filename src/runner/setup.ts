import path from "node:path";
import { withEditions } from "../engine/custom.js";
import { messageOf, ValueError } from "../engine/errors.js";
import type { Registry } from "../engine/language.js";
import { makePlan, type Plan, transformsOf } from "../engine/plan.js";
import { type ModuleSettings, withJscodeshift } from "./custom/jscodeshift.js";
import { directLoader, type Loader } from "./custom/modules.js";
import type { Installation, RunRequest, Supervision } from "./options.js";
import { outlineLoader } from "./custom/outlines.js";
import { withRules } from "./rules/request.js";
import { fileOf, isInstalled } from "./custom/packages.js";
import { Pool } from "./workers/pool.js";
import { loadTimeLimit } from "./workers/time-limit.js";

export interface Planned {
  /** With the custom editions. */
  readonly registry: Registry;
  readonly plan: Plan;
}

/** A request that has been checked, and where its files can be migrated. */
export interface Setup extends Planned {
  readonly request: RunRequest;
  readonly worker: URL;
  /** Custom modules run in workers, so that a crash costs one file. Objects cannot be sent there. */
  readonly place: "workers" | "this thread" | "either";
}

/** Checks a request and its custom modules. Throws a `UsageError`. */
export async function setUp(
  { registry, worker }: Installation,
  asked: RunRequest,
  { timeout, signal }: Supervision,
): Promise<Setup> {
  const request = withRules(registry, asked, modulesOf(asked).cwd);
  const parts = [...(request.transforms ?? []), ...(request.editions ?? [])];
  const hasObjects = parts.some((part) => typeof part !== "string");
  if (hasObjects || !parts.some((part) => isModule(part, registry, modulesOf(request)))) {
    return { ...(await setUpHere(registry, request)), request, worker, place: hasObjects ? "this thread" : "either" };
  }
  const pool = await Pool.start(worker, 1, signal);
  try {
    return {
      ...(await planned(registry, request, outlineLoader(pool, loadTimeLimit(timeout)))),
      request,
      worker,
      place: "workers",
    };
  } finally {
    await pool.close();
  }
}

/** Makes a plan that this thread can carry out. */
export function setUpHere(registry: Registry, request: RunRequest): Promise<Planned> {
  return planned(registry, request, directLoader);
}

async function planned(builtIn: Registry, request: RunRequest, loader: Loader): Promise<Planned> {
  const modules = modulesOf(request);
  const editions = [];
  for (const edition of request.editions ?? []) {
    editions.push(typeof edition === "string" ? await loaded("--editions", edition, modules, loader.edition) : edition);
  }
  const registry = withEditions(builtIn, editions);
  const transforms = [];
  for (const transform of request.transforms ?? []) {
    if (typeof transform !== "string") transforms.push(withJscodeshift(transform, modules, {}));
    else if (!isModule(transform, registry, modules)) transforms.push(transform);
    else {
      const name = path.isAbsolute(transform) ? path.parse(transform).name : transform;
      transforms.push(await loaded("--transform", transform, modules, (file) => loader.transform(file, name, modules)));
    }
  }
  return { registry, plan: makePlan(registry, { ...request, transforms }) };
}

function modulesOf({ modules }: RunRequest): ModuleSettings {
  return modules ?? { cwd: process.cwd() };
}

/** A built-in transform goes before a package of the same name. */
function isModule(part: unknown, registry: Registry, { cwd }: ModuleSettings): boolean {
  if (typeof part !== "string") return false;
  const isBuiltIn = registry.some((entry) => transformsOf(entry).some(({ name }) => name === part));
  return path.isAbsolute(part) || (!isBuiltIn && isInstalled(part, cwd));
}

async function loaded<Part>(
  flag: string,
  given: string,
  { cwd }: ModuleSettings,
  load: (file: string) => Promise<Part>,
): Promise<Part> {
  try {
    return await load(path.isAbsolute(given) ? given : await fileOf(given, cwd));
  } catch (error) {
    const cause = messageOf(error)
      .replace(/\s*Require stack:.*/s, "")
      .replace(/\s*\n\s*/g, " ");
    throw new ValueError(
      flag,
      given,
      `cannot load it: ${cause}`,
      "Check the path and the module's default export. No file was changed.",
    );
  }
}
