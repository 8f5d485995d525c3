import { RESERVED } from "../../../ml/editions.js";
import { Kind, type Tokens } from "../old-lexer/tokens.js";
import type { OcamlFile } from "../old-parse.js";
import { pathAt } from "./modules.js";
import type { Use } from "./uses.js";

/** What the code around a token says about who else sees its name. */
export interface Setting {
  /** It stands before the `=` or `->` of a definition or a case. */
  readonly isBinding: boolean;
  /** The modules before the function that it is an argument of. */
  readonly callee: readonly string[];
  /** The modules of the `M.( … )` around it, or of the other fields of its record. */
  readonly scope: readonly string[];
  /** The modules of the latest `open`. */
  readonly opened: readonly string[];
  /** Those of the type declaration that it stands in. */
  readonly derivers: readonly string[];
}

/** What is known within one pair of brackets. */
interface Level {
  isBinding: boolean;
  callee?: readonly string[];
  scope: readonly string[];
  readonly isRecord: boolean;
}

const STARTS_BINDING = new Set("let and fun function | with val type class method external as for".split(" "));
const ENDS_BINDING = new Set(["=", "->", "in", "of", ";;"]);
const STARTS_ITEM = new Set("let val type module open include exception external class end ;;".split(" "));
const WITHIN_APPLICATION = new Set([".", "~", "?", "!", "`", "#", "true", "false"]);
const DERIVING = /^deriving(?:_inline)?$/;

/** The setting of each of some uses, by token index. */
export function settingsOf({ tokens }: OcamlFile, uses: readonly Use[]): Map<number, Setting> {
  const wanted = new Set(uses.map(({ index }) => index));
  const settings = new Map<number, Setting>();
  const outer: Level[] = [];
  let level: Level = { isBinding: false, scope: [], isRecord: false };
  let opened: readonly string[] = [];
  /** Filled in after the names that it applies to. */
  let derivers: string[] = [];

  for (let index = 0; index < tokens.length; index++) {
    const code = tokens.code(index);
    const before = tokens.code(index - 1);
    const path = before === "." ? [] : pathAt(tokens, index);
    if (wanted.has(index)) {
      settings.set(index, {
        isBinding: level.isBinding,
        callee: level.callee ?? [],
        scope: level.scope,
        opened,
        derivers,
      });
    }
    if (before === "open" || (before === "!" && tokens.code(index - 2) === "open")) opened = path;
    if (level.isRecord && path.length > 0 && ["{", ";", "with"].includes(before)) level.scope = path;
    if (STARTS_ITEM.has(code) && before !== "(") derivers = [];
    if (before === "[@@" && DERIVING.test(code)) derivers.push(...deriversAfter(tokens, index));

    if (tokens.opens(index)) {
      level.callee ??= [];
      outer.push(level);
      const local =
        before === "." && tokens.kind(index - 2) === Kind.Capitalized ? [tokens.spelling(index - 2)] : undefined;
      level = { isBinding: level.isBinding, scope: local ?? level.scope, isRecord: code === "{" };
    } else if (tokens.closes(index)) {
      level = outer.pop() ?? level;
    } else if (endsApplication(tokens, index, code)) {
      level.callee = undefined;
      if (STARTS_BINDING.has(code) || ENDS_BINDING.has(code)) level.isBinding = STARTS_BINDING.has(code);
    } else {
      level.callee ??= path;
    }
  }
  return settings;
}

function endsApplication(tokens: Tokens, index: number, code: string): boolean {
  return (tokens.kind(index) === Kind.Symbol || RESERVED.has(code)) && !WITHIN_APPLICATION.has(code);
}

/** `a` and `b` in `[@@deriving a { option }, b ~flag]`. */
function deriversAfter(tokens: Tokens, deriving: number): string[] {
  const names: string[] = [];
  for (let at = deriving + 1; at < tokens.partner(deriving - 1); at = tokens.partner(at) + 1) {
    if (at === deriving + 1 || tokens.code(at - 1) === ",") names.push(tokens.spelling(tokens.opens(at) ? at + 1 : at));
  }
  return names;
}
