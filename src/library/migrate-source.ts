import { registry } from "../../transforms/index.js";
import { BOM } from "../runner/files/encoding.js";
import { requestOf } from "../runner/settings/run-options.js";
import { withModulesIn } from "../runner/settings/settings.js";
import { withRules } from "../runner/rules/request.js";
import { withEditions } from "../engine/custom.js";
import type { Edition } from "../engine/definitions.js";
import { UsageError } from "../engine/errors.js";
import { loneSurvey } from "../engine/lone-survey.js";
import { migrateText } from "../engine/migrate-text.js";
import { makePlan, planFor } from "../engine/plan.js";
import { placeEdits } from "../engine/positions.js";
import { migrationResultOf } from "../report/results.js";
import { checkIsObject, settingsOf } from "./options.js";
import type { SourceOptions, SourceResult } from "./types.js";

const EXAMPLE = 'migrateSource(text, { filename: "a.re", to: "3.8" })';

/**
 * Migrates one text, and looks at no config, no manifest, and no file but those of `rules`. A text that cannot be
 * migrated has the outcome "error". Bad options throw a `UsageError`.
 */
export function migrateSource(text: string, options: SourceOptions): SourceResult {
  checkIsObject(options, EXAMPLE);
  const { filename, ...flags } = options;
  if (typeof text !== "string") throw new UsageError("the text must be a string", `For example: ${EXAMPLE}`);
  if (typeof filename !== "string") throw new UsageError('"filename" must be a string', `For example: ${EXAMPLE}`);
  const given = settingsOf(flags);
  const cwd = process.cwd();
  const settings = { ...given, ...withModulesIn(cwd, { rules: given.rules }) };
  const editions = (settings.editions ?? []).map(loadedEdition);
  const plan = planFor(
    makePlan(withEditions(registry, editions), withRules(registry, requestOf(settings), cwd)),
    filename,
  );
  if (!plan) return { text, outcome: "unchanged", edits: [], warnings: [] };

  const bom = text.startsWith(BOM) ? BOM : "";
  const source = { path: filename, text: text.slice(bom.length) };
  const migration = migrateText(plan, source, { survey: loneSurvey(plan, source) });
  const edits = placeEdits(source.text, migration.edits);
  return { text: bom + migration.text, ...migrationResultOf({ ...migration, edits }) };
}

function loadedEdition(edition: string | Edition): Edition {
  if (typeof edition !== "string") return edition;
  throw new UsageError(`migrateSource loads no module, such as ${edition}`, "Import the edition, and pass the object.");
}
