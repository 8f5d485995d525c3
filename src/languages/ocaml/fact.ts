import { asList, asObject, asString, asStrings, type Json } from "../../engine/json.js";

/** What the survey finds over a whole run. It is stored in the journal. */
export interface Fact {
  readonly renaming?: Renaming;
}

/** What all the files of a run must agree on where a name takes a suffix. */
export interface Renaming {
  /** The new name for each keyword. */
  readonly names: readonly (readonly [word: string, name: string])[];
  /** The renamed entry points of lexers and parsers, as `Lexer.effect`. */
  readonly entries: readonly string[];
  /** The modules that the run's OCaml files define. */
  readonly modules: readonly string[];
  /** What they declare with a keyword's name, as `field effect`. */
  readonly declared: readonly string[];
  /** Reason files that use one of the keywords as a name. They are never renamed. */
  readonly reasonFiles: readonly (readonly [word: string, path: string])[];
}

/** Throws unless a journal's content is a fact. */
export function recallFact(stored: Json): Fact {
  const { renaming } = asObject(stored);
  return { renaming: renaming === undefined ? undefined : asRenaming(renaming) };
}

function asRenaming(stored: Json): Renaming {
  const { names, entries = [], modules = [], declared = [], reasonFiles = [] } = asObject(stored);
  return {
    names: asList(names).map(asPair),
    entries: asStrings(entries),
    modules: asStrings(modules),
    declared: asStrings(declared),
    reasonFiles: asList(reasonFiles).map(asPair),
  };
}

function asPair(stored: Json): [string, string] {
  const [first, second] = asList(stored);
  return [asString(first), asString(second)];
}
