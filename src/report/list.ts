import type { Transform } from "../engine/definitions.js";
import { stableOf } from "../engine/edition-names.js";
import type { Registration, Registry } from "../engine/language.js";
import type { Pack } from "../engine/packs.js";
import { transformsOf } from "../engine/plan.js";
import { type Palette, printable } from "./terminal.js";

const LEGEND = "* may be left out with --skip, or run alone with --transform\n";

/** Every language with its editions, the steps between them, and their transforms. Then the libraries. */
export function formatList(registry: Registry, packs: readonly Pack[], palette: Palette): string {
  const languages = registry.map((entry) => formatLanguage(entry, palette));
  return [...languages, ...packs.map((pack) => formatPack(pack, palette)), LEGEND].join("\n");
}

function formatPack({ library, languages, steps }: Pack, palette: Palette): string {
  const width = Math.max(...steps.map(({ name }) => name.length));
  const lines = steps.map(({ name, summary, misreads }) => {
    const caution = misreads === undefined ? "" : " (must never run twice)";
    return `      ${name.padEnd(width)}  ${printable(summary)}${caution}\n`;
  });
  const names = steps.map(({ name }) => name).join(", ");
  return `${palette.bold(library)} (a library of ${languages.join(", ")}): ${names}\n${lines.join("")}`;
}

function formatLanguage(entry: Registration, palette: Palette): string {
  const { language, editions, optional, companions = [] } = entry;
  const width = Math.max(0, ...transformsOf(entry).map(({ name }) => name.length));
  const group = (title: string, transforms: readonly Transform[]): string[] => [
    ...(transforms.length > 0 ? [`  ${palette.cyan(title)}`] : []),
    ...transforms.map((transform) => {
      const mark = transform.optional || optional.includes(transform) ? "*" : " ";
      return `    ${mark} ${transform.name.padEnd(width)}  ${transform.summary}`;
    }),
  ];
  const steps = editions.flatMap(({ name, transforms, reverse }, index) => {
    const older = editions[index - 1]?.name;
    if (older === undefined) return [];
    return [...group(`${older} → ${name}`, transforms), ...(reverse ? group(`${name} → ${older}`, reverse) : [])];
  });
  const names = editions.map(({ name }) => `${language.name}@${name}${name === stableOf(entry) ? " (stable)" : ""}`);
  const lines = [
    `${palette.bold(language.title)} (${language.extensions.join(" ")}): ${names.join(", ")}`,
    ...steps,
    ...companions.flatMap((companion) => {
      const { title, extensions } = companion.language;
      const first = editions.find(({ name }) => companion.follows(name))?.name;
      return group(`→ ${first}, in ${title} (${extensions.join(" ")})`, companion.transforms);
    }),
    ...group("only with --transform", optional),
  ];
  return `${lines.join("\n")}\n`;
}
