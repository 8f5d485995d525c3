import type { Language } from "../../engine/language.js";
import { detect } from "./detect.js";
import { editionNamed } from "./editions.js";
import { commentsOf } from "./lexer/tokenize.js";
import { type Governor, locator } from "./manifests/locator.js";
import { update } from "./manifests/update.js";
import { writeMarker } from "./marker.js";
import { faultIntroduced, parse } from "./parse.js";
import { route } from "./route.js";
import type { JuliaFile } from "./tree.js";
import { verify } from "./verify.js";

export const julia: Language<JuliaFile, Governor> = {
  name: "julia",
  title: "Julia",
  extensions: [".jl"],
  editionNamed,
  detect,
  route,
  parse,
  faultIntroduced,
  comments: ({ text }) => commentsOf(text),
  marker: writeMarker,
  verify,
  project: { locator, update },
};
