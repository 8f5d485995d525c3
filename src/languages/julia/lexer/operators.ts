import { code, endOfSuffixes } from "./characters.js";
import type { OperatorKind } from "./tokens.js";

/** The operators of each kind, without their dots and suffixes. `−` is a minus, and both middle dots are `⋅`. */
const KINDS: readonly (readonly [OperatorKind, string])[] = [
  ["update", String.raw`(?:[-+*/\\^%&|÷⊻−$:]|//|<<|>>>?|[-+*]%)=`],
  ["definition", "[≔⩴≕]"],
  ["pair", "=>"],
  ["arrow", "<-->?|-->|[←→↔↚-↞↠↢-↤↦↩-↬↮↶↷↺-↽⇀⇁⇄⇆⇇⇉⇋-⇐⇒⇔⇚-⇝⇠⇢⇴⇶-⇿⟵-⟷⟹-⟿⤀-⤇⤌-⤑⤔-⤘⤝-⤠⥄-⥈⥊⥋⥎⥐⥒⥓⥖⥗⥚⥛⥞⥟⥢⥤⥦-⥭⥰⥷⥺⧴⬰-⭄⭇-⭌￩￫🢲]"],
  ["subtype", "[<>]:"],
  ["comparison", "[<>]=?|[=!]==?|[∈-∍∝∥∦∷∺∻∽∾≁-≎≐-≓≖-⊋⊏-⊒⊜⊢⊣⊩⊬⊮⊰-⊷⋍⋐⋑⋕-⋭⋲-⋿⟂⟈⟉⟒⦷⧀⧁⧡⧣-⧥⩦⩧⩪-⩳⩵-⫙⫪⫫⫷-⫺]"],
  ["range", String.raw`\.\.|[…⁝⋮-⋱]`],
  ["sign", "[-+−±∓]|[-+]%"],
  ["plus", String.raw`\+\+|[|¦∔∨∪∸≏⊎⊔-⊖⊞⊟⊻⊽⋎⋓⟇⧺⧻⨈⨢-⨮⨹⨺⩁⩂⩅⩊⩌⩏⩐⩒⩔⩖⩗⩛⩝⩡-⩣]`],
  ["times", String.raw`\*%|[*/%\\\u00b7\u0387×÷⅋∗-∙∤∧∩≀⊍⊓⊗-⊛⊠⊡⊼⋄⋅⋇⋉-⋌⋏⋒⌿▷⟑⟕-⟗⦸⦼⦾⦿⧶⧷⨇⨝⨟⨰-⨸⨻-⨽⩀⩃⩄⩋⩍⩎⩑⩓⩕⩘⩚⩜⩞-⩠⫛]`],
  ["rational", "//"],
  ["shift", "<<|>>>?"],
  ["power", "[↑↓⇵⟰⟱⤈-⤋⤒⤓⥉⥌⥍⥏⥑⥔⥕⥘⥙⥜⥝⥠⥡⥣⥥⥮⥯￪￬^]"],
  ["negation", "[!¬]"],
  ["radical", "[√∛∜]"],
];

// prettier-ignore
const OWN_KINDS: readonly OperatorKind[] = ["=", "~", "?", "||", "&&", "<|", "|>", ":", "...", "$", "&", "⋆", "::", ".", "->"];

/** What a dot or a suffix makes of an operator that the grammar treats specially only when it is plain. */
const DOTTED: Partial<Record<OperatorKind, OperatorKind>> = { "=": "update", "&": "times", subtype: "comparison" };
const SUFFIXED: Partial<Record<OperatorKind, OperatorKind>> = { "&": "times", "⋆": "times", sign: "plus" };

// prettier-ignore
const TAKE_NO_SUFFIX = new Set<OperatorKind>([
  "=", "update", "definition", "~", "?", "||", "&&", ":", "...", "$", "::", ".", "->", "subtype", "negation", "radical",
]);

/** Longest first. The last takes any character beyond ASCII, to be looked up. */
const DOTTABLE =
  /<-->|-->|<--|[=!]==|>>>=?|(?:<<|>>|\/\/)=?|[=|]>|<\||[<>]:|&&|\|\||\+\+|[-+*/\\^%&|<>=!÷⊻−]=?|~|[^\0-\x7f]/uy;
const UNDOTTABLE = /\.{1,3}|:[:=]?|\$=?|\?|->/y;
const WRAPPING = /[-+*]%=?/y;
const NEW_SUFFIXES = "ᵅᵋᶲₔ";
const DOT = code(".");

const known = new Map<string, OperatorKind | undefined>(OWN_KINDS.map((kind) => [kind, kind]));
let patterns: (readonly [OperatorKind, RegExp])[] | undefined;

function kindOf(bare: string): OperatorKind | undefined {
  if (!known.has(bare)) {
    patterns ??= KINDS.map(([kind, pattern]) => [kind, new RegExp(`^(?:${pattern})$`, "u")]);
    known.set(bare, patterns.find(([, pattern]) => pattern.test(bare))?.[0]);
  }
  return known.get(bare);
}

export interface Operator {
  readonly kind: OperatorKind;
  readonly end: number;
}

/** With its dot and suffixes. `isNew` reads it as 1.14 does. */
export function operatorAt(text: string, start: number, isNew: boolean): Operator | undefined {
  const isDotted = text.charCodeAt(start) === DOT;
  const from = isDotted ? start + 1 : start;
  const bare =
    (isNew && matchAt(WRAPPING, text, from)) || (!text.startsWith("->", start) && matchAt(DOTTABLE, text, from));
  const kind = bare ? kindOf(bare) : undefined;
  if (!bare || !kind) {
    const plain = matchAt(UNDOTTABLE, text, start);
    return plain ? { kind: kindOf(plain) as OperatorKind, end: start + plain.length } : undefined;
  }
  const bareEnd = from + bare.length;
  const end = TAKE_NO_SUFFIX.has(kind) ? bareEnd : endOfAllSuffixes(text, bareEnd, isNew);
  return { kind: (end > bareEnd && SUFFIXED[kind]) || (isDotted && DOTTED[kind]) || kind, end };
}

export function endOfAllSuffixes(text: string, at: number, isNew: boolean): number {
  at = endOfSuffixes(text, at);
  while (isNew && at < text.length && NEW_SUFFIXES.includes(text.charAt(at))) at = endOfSuffixes(text, at + 1);
  return at;
}

/** Whether 1.14 may take the character at an offset for more of the operator before it. */
export function mayFuse(text: string, at: number): boolean {
  const char = text.charCodeAt(at);
  return char === 0x25 || (char > 0x7f && NEW_SUFFIXES.includes(text.charAt(at)));
}

function matchAt(pattern: RegExp, text: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.test(text) ? text.slice(at, pattern.lastIndex) : undefined;
}
