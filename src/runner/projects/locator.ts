import type { Language } from "../../engine/language.js";
import { ManifestError, type Placement, type Workspace } from "../../engine/project.js";

const UNGOVERNED: Placement = { manifests: [], project: undefined };

export type Locate = (absolute: string, language: Language) => Placement | ManifestError;

/** Asks each file's language what governs it. A language's locator is made once a run. */
export function locatorIn(workspace: Workspace, { onlyReads }: { readonly onlyReads: boolean }): Locate {
  const locators = new Map<Language, (path: string) => Placement>();
  return (absolute, language) => {
    if (!language.project) return UNGOVERNED;
    try {
      const locate = locators.get(language) ?? language.project.locator(workspace, onlyReads);
      locators.set(language, locate);
      return locate(absolute);
    } catch (error) {
      if (error instanceof ManifestError) return error;
      throw error;
    }
  };
}
