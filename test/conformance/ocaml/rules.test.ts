import fs from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { project } from "../../support/project.js";
import { applying } from "../../support/rules.js";
import { buildJudge } from "./compiler.js";

/** Each `□` takes an expression. */
const FORMS = String.raw`
□ + □ | □ - □ | □ * □ | □ ** □ | □ = □ | □ && □ | □ || □ | □ @ □ | □ :: □ | □ := □ | □ >>= □ | □ mod □ | □ ## □ | □, □
□; □ | - □ | -. □ | ! □ | g □ □ | g ~l:□ □ | Some □ | ${"`"}T □ | assert □ | lazy □ | □.f | □.(□) | □#m | r.f <- □ | [□; □]
[|□|] | { f = □; h = □ } | { □ with f = □ } | (□ : t) | □ [@a] | if □ then □ | if □ then □ else □ | let z = □ in □
match □ with P -> □ | try □ with E -> □ | match w with P when □ -> □ ¦ Q -> □ | function P -> □ ¦ Q -> □ | fun z -> z; □
while □ do □ done | for i = □ to □ do □ done | let open M in y; □ | let* z = □ in □`
  .trim()
  .split(/ \| |\n/)
  .map((form) => form.replaceAll("¦", "|"));

const ATOMS = ["x", "1", "-1", "None", '"s"', "()"];

const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(...ATOMS),
    fc
      .tuple(fc.constantFrom(...FORMS), fc.array(tie("expression"), { minLength: 3, maxLength: 3 }))
      .map(([form, parts]) => form.replaceAll("□", () => parts.pop())),
  ),
}));

/** Nests forms, and leaves some of the places open. */
const withPlaces = (places: string[], forms = FORMS) =>
  fc
    .tuple(fc.array(fc.constantFrom(...forms), { minLength: 1, maxLength: 3 }), fc.infiniteStream(fc.nat()))
    .map(([nested, picks]) => {
      const fill = (text, part) => {
        const pieces = text.split("□");
        const at = picks.next().value % (pieces.length - 1);
        return pieces.slice(0, at + 1).join("□") + part + pieces.slice(at + 1).join("□");
      };
      let text = nested.reduce(fill);
      for (const place of places) text = text.includes("□") ? fill(text, place) : `${text} + ${place}`;
      return text.replaceAll("□", "y");
    });

/** `None` in such a place is meant to become a constructor with an argument. */
const CALLS_A_HOLE = /\$[AB] (?!then|else|with|in\b|do|to|mod|\[@)[\w$([{!`]/;

const closed = FORMS.filter((form) => !form.startsWith("let open"));
const DRAWS = fc.sample(
  fc.record({
    context: withPlaces(["◇"], closed),
    rewrite: withPlaces(["$A", "$B"], closed),
    a: expression,
    b: expression,
  }),
  { numRuns: 2000, seed: 16 },
);

test("the compiler reads each result as the rewrite with its holes in their places", () => {
  const { dir } = project();
  const texts = new Map<string, string>();
  const cases = DRAWS.map(({ context, rewrite, a, b }, index) => {
    const file = (name, code) => (texts.set(`${name}${index}.ml`, code), `${name}${index}.ml`);
    const inContext = (code) => `let v = ${context.replace("◇", () => code)}\n`;
    const call = `Old.f (${a}) (${b})`;
    // An argument with effects is bound first where the rewrite would delay it.
    const intended = [[], ["$A"], ["$B"], ["$A", "$B"]].map((bound, variant) => {
      const names = ["arg", "arg2"];
      const value = (hole) => `(${hole === "$A" ? a : b})`;
      const lets = bound.map((hole, at) => `let ${names[at]} = ${value(hole)} in `).join("");
      const body = rewrite.replace(/\$[AB]/g, (hole) => names[bound.indexOf(hole)] ?? value(hole));
      return file(`intended${variant}_`, inContext(`(${lets}${body})`));
    });
    const [bare, enclosed] = [file("input", inContext(call)), file("enclosed", inContext(`(${call})`))];
    return { rewrite, bare, enclosed, intended, rule: file("rule", `let v = (${rewrite.replace(/\$[AB]/g, "y")})`) };
  });
  const judge = buildJudge(dir);
  const read = () => {
    for (const [name, text] of texts) fs.writeFileSync(join(dir, name), text);
    const trees = judge(dir, texts.keys(), "5.3");
    texts.clear();
    return (name) => trees.get(name)?.tree;
  };
  const treeOf = read();

  const valid = cases.filter(
    ({ rewrite, enclosed, rule }) => treeOf(enclosed) && treeOf(rule) && !CALLS_A_HOLE.test(rewrite),
  );
  const results = valid.flatMap(({ rewrite, bare, enclosed, intended }) => {
    const name = treeOf(bare) === treeOf(enclosed) ? bare : enclosed;
    const input = fs.readFileSync(join(dir, name), "utf8");
    const { text, error, warnings } = applying("ml", { match: "Old.f $A $B", rewrite })(input);
    // The context may bind what the rewrite uses.
    if (warnings.some(({ message }) => message.includes("the rewrite uses"))) return [];
    texts.set(`result_${name}`, text);
    return [{ name: `result_${name}`, input, rewrite, text, error: error?.message, intended }];
  });
  const resultOf = read();
  const hasOwnVariable = ({ rewrite, input }) =>
    /\b[zi]\b/.test(rewrite) && /\b[zi]\b/.test(input.slice(input.indexOf("Old.f")));
  const judged = results.filter((result) => result.error || !hasOwnVariable(result));
  expect(judged.length).toBeGreaterThan(1000);
  const wrong = judged.filter(
    ({ name, intended }) => !resultOf(name) || !intended.map(treeOf).includes(resultOf(name)),
  );
  expect(
    wrong.map(({ input, rewrite, text, error }) => `${input}  ${rewrite}\n  ${error ?? text}`).slice(0, 25),
  ).toEqual([]);
});
