import { expect, it } from "vitest";
import { parse } from "../../../src/languages/julia/parse.js";

const read = (text, edition = "1.13") => parse({ path: "a.jl", text }, edition);
const shown = (node) => (node.children.length > 0 ? `(${node.kind} ${node.children.map(shown).join(" ")})` : node.text);
const treeOf = (text, edition = undefined) => read(text, edition).roots.map(shown).join("; ");

it.each([
  ["a + b * c - d", "(Binary (Binary a + (Binary b * c)) - d)"],
  ["a => b || c && d", "(Binary a => (Binary b || (Binary c && d)))"],
  ["a, b = c = d, e", "(Assignment (Tuple a b) = (Assignment c = (Tuple d e)))"],
  ["a < b <= c:d:e", "(Comparison a < b <= (Range c : d : e))"],
  ["p ? a : q ? b : c:d", "(Conditional p a (Conditional q b (Binary c : d)))"],
  ["-2^n", "(Unary - (Binary 2 ^ n))"],
  ["1/2k^3m", "(Binary 1 / (Juxtaposition 2 (Binary k ^ (Juxtaposition 3 m))))"],
  ["u'v", "(Juxtaposition (Adjoint u ') v)"],
  [":-'", "(Adjoint :- ')"],
  ["'a':-'b'", "(Binary 'a' : (Unary - 'b'))"],
  ["[p -q; r - s]", "(Matrix p (Unary - q) (Binary r - s))"],
  ["[g (k)]", "(Matrix g (Parentheses k))"],
  ["v[begin:end, 1]", "(Index v (Binary begin : end) 1)"],
  ["@m p -q r, s", "(MacroCall @m p (Unary - q) (Tuple r s))"],
  ["M.@m(p) + q", "(Binary (MacroCall (Field M @m) p) + q)"],
  ["g(p, k = 1; r...)", "(Call g p (KeywordArgument k = 1) (Parameters (Splat r ...)))"],
  ["(k = 1); (k = 1,); (k; j)", "(Parentheses (Assignment k = 1)); (Tuple (KeywordArgument k = 1)); (Sequence k j)"],
  ["g.(p) do k; j end", "(Broadcast g p (Do k (Block j)))"],
  ["[k for k in p if k]", "(Comprehension (Generator k (Iteration k p) (Filter k)))"],
  ["for outer k in p, outer + j = q end", "(For (Iteration k p) (Iteration (Binary outer + j) q))"],
  ["for outer $k = p end", "(For (Iteration (Interpolation k) p))"],
  ["g(k::T) where T <: R = k", "(Assignment (Where (Call g (Typed k :: T)) (Binary T <: R)) = k)"],
  ["k -> j = 1", "(Lambda k -> (Assignment j = 1))"],
  ['"$k $(g(j))"', "(InterpolatedString k (Parentheses (Call g j)))"],
  ['M.r"$k"i; in"k"', '(StringMacro (Field M r) "$k" i); (StringMacro in "k")'],
  ['"doc"\nstruct S const k end', '(Documented "doc" (Struct S (Block (Const k))))'],
  ['"doc"\n\nk', '"doc"; k'],
  ["function (k) j end", "(Function (Tuple k) (Block j))"],
  ["using ..M: g as h, +", "(Using (ImportPath M) (Alias (ImportPath g) h) (ImportPath +))"],
  ["import M.(:*)", "(Import (ImportPath M (:*)))"],
  ["public k; public = 1", "(Public k); (Assignment public = 1)"],
])("nests %j", (text, tree) => expect(treeOf(text)).toBe(tree));

it.each([
  ["p +% q *% r", "(Binary p +% (Binary q *% r))"],
  ["typegroup\nstruct S end\nend", "(TypeGroup (Block (Struct S)))"],
  ["break out k; continue $out", "(Break out k); (Continue (Interpolation out))"],
  ["p ? return : q", "(Conditional p return q)"],
  ["(@m p\n  q)", "(Parentheses (MacroCall @m p q))"],
  ["(@m p\n  -q)", "(Parentheses (Binary (MacroCall @m p) - q))"],
])("nests %j in 1.14", (text, tree) => expect(treeOf(text, "1.14")).toBe(tree));

/** `‸` marks the fault. */
it.each([
  "k = ‸= 2",
  "g ‸(k)",
  "p ‸?q : r",
  "[p q;; ‸r]",
  "‸if p",
  "p\n‸end",
  "if p; ‸else if q end end",
  "‸try p end",
  "‸const k",
  '"p"‸k',
  '"‸\\q"',
  "‸0x",
  "‸2f99",
  "(mutable\n‸struct S end)",
  "using M ‸as N",
  "import M as N‸: g",
  "@M.‸$k j",
])("finds the fault in %j", (marked) => expect(read(marked.replace("‸", "")).fault?.offset).toBe(marked.indexOf("‸")));

it.each(["k + ", "k = ", "k => ", "k && ", "k < ", "k, ", "p ? k : ", "k.", "k::", "g(k)."])(
  "keeps a chain of %j off the call stack",
  (link) => expect(read(`${link.repeat(20_000)}k`).fault).toBeUndefined(),
);
