// Reads as much of a Makefile as shows what it runs. Every branch of a conditional counts.
import type { Source } from "../../engine/definitions.js";
import { type Word, wordsIn } from "./words.js";

export interface Assignment {
  readonly name: string;
  readonly words: readonly Word[];
  readonly file: string;
  /** Where its value ends, be it empty. */
  readonly end: number;
  /** It is `+=`. */
  readonly appends: boolean;
  /** It stands in a conditional or a `define`. */
  readonly isConditional: boolean;
}

export interface Include {
  readonly word: Word;
  readonly lineStart: number;
}

export interface RecipeLine {
  readonly words: readonly Word[];
  /** The targets and prerequisites above it. */
  readonly rule: string;
}

export interface Makefile {
  readonly assignments: Assignment[];
  readonly includes: Include[];
  readonly recipes: RecipeLine[];
  /** The lines of targets and prerequisites. */
  readonly rules: Word[][];
}

const LINE = /(?:[^\\\n]|\\\r?\n|\\)+/g;
const ASSIGNMENT = /^\s*(?:[^\s:=#][^:=#]*:\s*)?(?:(?:export|override)\s+)*([\w.-]+)\s*([:+?!]*)=/;
const CONDITIONAL = /^\s*(?:ifn?eq|ifn?def|else|endif)\b/;

/** A shell script is read as one recipe. */
export function parseMakefile({ path: file, text }: Source): Makefile {
  const makefile: Makefile = { assignments: [], includes: [], recipes: [], rules: [] };
  const isScript = /(?:\.sh|[\\/]configure)$/.test(file);
  let rule: string | undefined = isScript ? "" : undefined;
  let isInDefine = false;
  let depth = 0;
  for (const { 0: line, index: start } of text.matchAll(LINE)) {
    const wordsFrom = (skipped: number): Word[] =>
      wordsIn(file, text, { start: start + skipped, end: start + line.trimEnd().length });
    if (/^\s*ifn?(?:eq|def)\b/.test(line)) depth++;
    else if (/^\s*endif\b/.test(line)) depth--;
    if (/^\s*(?:#|$)/.test(line) || CONDITIONAL.test(line)) continue;
    const assignment = ASSIGNMENT.exec(line);
    if (isScript || (line.startsWith("\t") && rule !== undefined) || (isInDefine && !assignment)) {
      isInDefine &&= !/^\s*endef\b/.test(line);
      makefile.recipes.push({
        words: wordsFrom(/^(?:[\s+-]|@(?!\w+@))*/.exec(line)?.[0].length ?? 0),
        rule: rule ?? "",
      });
    } else if (assignment) {
      const [{ length }, name = "", operator] = assignment;
      const words = wordsFrom(length);
      const end = words.at(-1)?.end ?? start + length;
      makefile.assignments.push({
        name,
        words,
        file,
        end,
        appends: operator === "+",
        isConditional: depth > 0 || isInDefine,
      });
      rule = undefined;
    } else if (/^\s*define\s/.test(line)) {
      isInDefine = true;
      rule = undefined;
    } else if (/^\s*[-s]?include\s/.test(line)) {
      const [, ...names] = wordsFrom(0);
      makefile.includes.push(...names.map((word) => ({ word, lineStart: start })));
    } else {
      const words = wordsFrom(0);
      const semicolon = words.findIndex((word) => word.text === ";");
      rule = line;
      makefile.rules.push(semicolon < 0 ? words : words.slice(0, semicolon));
      if (semicolon >= 0) makefile.recipes.push({ words: words.slice(semicolon + 1), rule });
    }
  }
  return makefile;
}
