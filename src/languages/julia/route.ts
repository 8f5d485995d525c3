import type { Edition, Source } from "../../engine/definitions.js";
import type { Detection, Route } from "../../engine/language.js";
import { routeBetween } from "../../engine/route.js";
import type { JuliaDetection } from "./detect.js";
import { isOlder } from "./editions.js";
import type { JuliaFile } from "./tree.js";

/** Starts from the oldest part of the file. The first step reads it as it stands, and its transforms skip newer parts. */
export function route(
  _source: Source,
  detection: Detection,
  target: string,
  editions: readonly Edition<JuliaFile>[],
): Route<JuliaFile> {
  const { edition, opening, oldest } = detection as JuliaDetection;
  if (isOlder(target, edition)) return "newer";
  const steps = routeBetween(editions, oldest, target);
  return steps === "newer" ? steps : steps.map((step, index) => (index === 0 ? { ...step, from: opening } : step));
}
