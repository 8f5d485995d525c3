import type { Registration } from "../../src/engine/language.js";
import type { Governor } from "../../src/languages/julia/manifests/locator.js";
import type { JuliaFile } from "../../src/languages/julia/tree.js";
import { julia } from "../../src/languages/julia/index.js";
import { juliaDependencies } from "../../src/languages/julia/manifests/dependencies.js";
import { juliaRules } from "../../src/languages/julia/rules/syntax.js";
import { ruleSupport } from "../../src/rules/support.js";
import gotoPastFinally from "./1.14/goto-past-finally.js";
import moduleExpressions from "./1.14/module-expressions.js";
import operatorSuffixes from "./1.14/operator-suffixes.js";
import returnInIndex from "./1.14/return-in-index.js";
import typegroupInLiterals from "./1.14/typegroup-in-literals.js";
import typegroupNames from "./1.14/typegroup-names.js";
import wrappingOperators from "./1.14/wrapping-operators.js";

export const juliaRegistration: Registration<JuliaFile, Governor> = {
  language: julia,
  editions: [
    { language: "julia", name: "1.13", transforms: [] },
    {
      language: "julia",
      name: "1.14",
      transforms: [
        typegroupNames,
        wrappingOperators,
        operatorSuffixes,
        returnInIndex,
        typegroupInLiterals,
        gotoPastFinally,
        moduleExpressions,
      ],
    },
  ],
  optional: [],
  dependencies: juliaDependencies,
  rules: ruleSupport(juliaRules),
};
