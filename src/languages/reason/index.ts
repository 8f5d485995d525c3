import type { Language } from "../../engine/language.js";
import { REASON_EXTENSIONS } from "../../ml/files.js";
import type { OcamlProject } from "../../ml/manifests/project.js";
import { unbuilt } from "../../ml/manifests/unbuilt.js";
import { detect } from "./detect.js";
import { editionNamed } from "./editions.js";
import { tokenizeUntilFault } from "./lexer/tokenize.js";
import { writeMarker } from "./marker.js";
import { parse } from "./parse.js";
import { skim } from "./skim.js";
import { spacing } from "./spacing.js";
import type { ReasonFile } from "./tree.js";
import { verify } from "./verify.js";

export const reason: Language<ReasonFile, OcamlProject> = {
  name: "reason",
  title: "Reason",
  extensions: REASON_EXTENSIONS,
  hasWishes: true,
  editionNamed,
  detect,
  parse,
  comments: ({ text }) => skim(text).comments,
  words({ text }) {
    const tokens = tokenizeUntilFault(text, false);
    return tokens.kinds.map((_, index) => tokens.spelling(index));
  },
  spacing,
  marker: writeMarker,
  verify,
  unbuilt,
};
