import type { ScopeGrammar } from "../../../ml/scopes/declarations.js";
import type { OcamlFile } from "../tree.js";
import { declarationsOf } from "./declarations.js";
import { referencesOf } from "./references.js";

export const SCOPE_GRAMMAR: ScopeGrammar<OcamlFile> = { declarationsOf, referencesOf };
