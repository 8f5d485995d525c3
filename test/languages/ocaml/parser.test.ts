import { describe, expect, test } from "vitest";
import { tokenize } from "../../../src/languages/ocaml/lexer/tokenize.js";
import { parseTokens } from "../../../src/languages/ocaml/parser/file.js";
import { SyntaxFile } from "../../../src/syntax/tree.js";
import { scaled } from "../../support/scaled.js";

function parsed(text, path = "a.ml", edition = "5.3") {
  const { tokens, fault } = tokenize({ path, text });
  if (fault) throw fault;
  const { table, keywordFault } = parseTokens(tokens, path, edition);
  return { file: new SyntaxFile(path, tokens, table), keywordFault };
}

/** The node's text with every compound node in ‹›. */
function grouping({ file: { text }, children, start, end, kind }) {
  if (children.length === 0) return text.slice(start, end);
  const gaps = [start, ...children.map((child) => child.end)];
  const inner = children.map((child, at) => text.slice(gaps[at], child.start) + grouping(child)).join("");
  const shown = inner + text.slice(gaps.at(-1), end);
  return /^(?:Values|Binding|Parameter|Attribute|Evaluation|WithConstraint)$/.test(kind) ? shown : `‹${shown}›`;
}

const shape = ({ kind, children }) => (children.length > 0 ? `${kind}(${children.map(shape).join(" ")})` : kind);

describe.each([
  [
    "an expression",
    ["", ""],
    [
      "‹‹a - b› - ‹c * ‹d ** ‹e ** f››››",
      "‹‹a @ ‹b ^ ‹c :: ‹d :: e›››› |> ‹f x››",
      "‹a || ‹‹‹b < c› = d› && e››",
      "‹a := ‹b, ‹c || d›, e››",
      "‹‹-‹f ‹!x››› ** -1›",
      "‹f -1›",
      "‹‹-.1› + -.1.›",
      "‹‹‹‹‹!a›.b›.(c)›#m› ## ‹d.e››",
      "‹‹s.[0]› <- ‹if c then 'a' else 'b'››",
      "‹‹if a then ‹b := c››; d›",
      "‹if a then ‹if b then c else ‹d, e›››",
      "‹a + ‹let x = b in ‹c; d›››",
      "‹a >>= ‹fun x -> ‹‹x |> f›; g›››",
      "‹match a with ‹A -> ‹match b with ‹B -> c› | ‹C -> d››››",
      "‹a ^ ‹‹b + c› [@d]››",
      "‹‹Some ‹a.b›› :: ‹f Some c››",
      "‹[‹fun x -> ‹a; b››]›",
      "‹‹assert a› && ‹lazy ‹b.c›››",
    ],
  ],
  [
    "a pattern",
    ["let ", " = z"],
    [
      "‹‹‹a | ‹b, ‹c :: ‹d :: e›››› | f› as g›",
      "‹‹a as b›, c›",
      "‹‹A ‹B c›› :: ‹lazy d››",
      "‹a | ‹effect ‹E b›, k››",
      "‹‹'a'..'z'› | ‹-1 [@b]››",
    ],
  ],
  [
    "a type",
    ["val x : ", ""],
    ["‹‹a * ‹‹b list› M.t›› -> ‹l:c -> ‹?m:d -> e›››", "‹‹‹a -> b› as 'c› [@d]›", "‹'a. ‹‹('a, b) F(X).t› #c››"],
  ],
  [
    "a module type",
    ["module type S = ", ""],
    ["‹‹A› -> ‹B with type t = u and module M = N››", "‹functor ‹(X : A)› -> ‹‹B› -> C››"],
  ],
])("precedence in %s", (_, [before, after], rows) => {
  test.each(rows)("%s", (grouped) => {
    const [item] = parsed(before + grouped.replaceAll(/[‹›]/g, "") + after).file.roots;
    expect(grouping(item).replace(/^‹(.*)›$/, before ? "$1" : "$&")).toBe(before + grouped + after);
  });
});

test.each([
  [
    "a.ml",
    "let f ~a ?(b = 1) = c",
    "Values(Binding(Variable Parameter(Label) Parameter(Label DefaultValue(Constant)) Name))",
  ],
  [
    "a.ml",
    "let* a and* b = c in d",
    "Evaluation(Let(Values(Binding(Operator Variable) Binding(Operator Variable Name)) Name))",
  ],
  ["a.ml", "M.(a), M.( + ), M.( :: )", "Evaluation(Tuple(LocalOpen(ModulePath Parentheses(Name)) Name Constructor))"],
  ["a.ml", "{ M.a with M.b; c = d }", "Evaluation(Record(Name RecordField(FieldName) RecordField(FieldName Name)))"],
  ["a.ml", "a.M.%{b}", "Evaluation(Index(Name Operator Name))"],
  [
    "a.ml",
    "type t = M.u = A of v",
    "Types(TypeDeclaration(TypeName TypePath ConstructorDeclaration(Constructor TypePath)))",
  ],
  ["a.ml", "type M.t += A = B", "TypeExtension(TypePath ConstructorDeclaration(Constructor Constructor))"],
  [
    "a.ml",
    "open F (val m : S)",
    "Open(ModuleApplication(ModulePath UnpackedModule(Name PackageType(ModuleTypePath))))",
  ],
  ["a.ml", "object (s) method m = 1 end", "Evaluation(Object(SelfPattern(Variable) Method(MethodName Constant)))"],
  ["a.ml", '[%%e: t] ;; #use "a"', "Extension(AttributeName TypePath) Directive(Constant)"],
  [
    "a.mli",
    "class c : t -> [u] d",
    "Classes(ClassBinding(ClassName ClassArrow(TypePath ClassReference(TypePath ClassPath))))",
  ],
  [
    "a.mll",
    "{ open A } rule r = parse _ { b } { open C }",
    "Header(Open(ModulePath)) GrammarName Action(Name) Header(Open(ModulePath))",
  ],
  ["a.mll", "{ open struct } rule r = parse _ { b } { end }", "Header(Open(Structure(GrammarName Action(Name))))"],
  ["a.mly", "%parameter <M : S> %token <t> A", "FunctorParameter(ModuleName ModuleTypePath) EmbeddedType(TypePath)"],
  [
    "a.mly",
    "%% r: A { Some $loc(x) }",
    "GrammarName Action(Construction(Constructor Call(Constant Parentheses(Name))))",
  ],
])("the nodes of %s: %s", (path, text, expected) => {
  expect(parsed(text, path).file.roots.map(shape).join(" ")).toBe(expected);
});

test.each([
  ["5.2", "let effect = function effect -> effect"],
  ["5.3", "try a with effect E b, k -> \\#effect"],
  ["5.3", "try a with effect E, k -> ▶effect"],
  ["5.3", "f ▶~effect:1"],
  ["5.3", "type nonrec t = t [@@nonrec]"],
  ["4.01", "type nonrec = int"],
  ["4.02", "type ▶nonrec = int"],
  ["5.3+macro", "let ▶macro = effect"],
])("the first keyword of %s that is used as a name: %s", (edition, marked) => {
  expect(parsed(marked.replace("▶", ""), "a.ml", edition).keywordFault?.offset ?? -1).toBe(marked.indexOf("▶"));
});

test.each([
  ["a.ml", "let a = f |> let b = 1▶", /expected in but found the end of the file/],
  ["a.ml", "let a = 1 let b = 2 ▶in b", /expected a definition but found in/],
  ["a.ml", "let ▶type = 1", /expected a pattern/],
  ["a.ml", "if a then b; ▶else c", /found else/],
  ["a.ml", "f (a▶]", /expected \) but found \]/],
  ["a.ml", "Some a ▶b", /found b/],
  ["a.ml", "f a ▶<- b", /found <-/],
  ["a.ml", "let a, b ▶: t = c", /expected =/],
  ["a.ml", "let a ▶in b", /expected =/],
  ["a.ml", "(module M : S with type ▶'a t = u)", /expected a name/],
  ["a.ml", "class c = let▶%e a = b in d", /takes no extension/],
  ["a.ml", "try a with effect ▶exception E, k -> b", /needs parentheses/],
  ["a.mli", "▶let a = 1", /expected a definition/],
  ["a.mli", "type ▶nonrec t := u", /cannot be nonrec/],
  ["a.mli", "module rec A : S with type t = u and ▶B : S", /found B/],
  ["a.mll", "rule r = parse _ { a + ▶}", /expected an expression/],
  ["a.mll", "{ module M = struct ▶} rule r = parse _ { a }", /closes the struct/],
])("refuses %s: %s", (path, marked, message) => {
  expect(() => parsed(marked.replace("▶", ""), path)).toThrow(
    expect.objectContaining({ offset: marked.indexOf("▶"), message: expect.stringMatching(message) }),
  );
});

describe("size", () => {
  test.each([
    ["[", "a; ", "]", "Name"],
    ["", "a; ", "b", "Sequence"],
    ["", "let a = b in ", "c", "Let"],
    ["", "let open M in ", "c", "Let"],
    ["", "a :: ", "b", "Binary"],
    ["", "a |> ", "b", "Binary"],
    ["", "if a then b else ", "c", "If"],
    ["", "a >>= fun b -> ", "c", "Function"],
    ["", "let a = b ", "", "Values"],
    ["function a -> b ", "| a -> b ", "", "Case"],
    ["let ", "a :: ", "b = c", "ConsPattern"],
    ["let ", "A | ", "B = c", "OrPattern"],
    ["val x : ", "a -> ", "b", "ArrowType"],
  ])("reads %j, a chain of %j, %j", (head, link, tail, kind) => {
    const { table } = parsed(head + link.repeat(scaled(100_000)) + tail).file;
    expect(table.idsOf(kind).length).toBeGreaterThanOrEqual(scaled(100_000));
  });

  test.each([
    ["", "(", "a", ")", ""],
    ["", "[", "a", "]", ""],
    ["", "{ ", "a", " with b }", ""],
    ["", "! ", "a", "", ""],
    ["", "match a with b -> ", "c", "", ""],
    ["", "let a = ", "b", " in c", ""],
    ["", "[%e ", "a", "]", ""],
    ["", "object method m = ", "a", " end", ""],
    ["let ", "A (", "a", ")", " = b"],
    ["val x : ", "< m : ", "t", " >", ""],
    ["val x : (module ", "(", "S", ")", ")"],
    ["val x : ", "F(", "X", ")", ".t"],
    ["", "include struct ", "", " end", ""],
    ["class c = ", "(", "d", ")", ""],
  ])("reads %j %j nested 240 deep, and refuses 50,000", (head, open, middle, close, tail) => {
    const nested = (depth) => head + open.repeat(depth) + middle + close.repeat(depth) + tail;
    expect(parsed(nested(240)).file.roots).toHaveLength(1);
    expect(() => parsed(nested(50_000))).toThrow(/limit of 500/);
  });
});
