import type { Span } from "../../engine/edits.js";
import { SourceError } from "../../engine/errors.js";
import { NodeTable } from "../../syntax/node-table.js";
import { tokenize } from "./lexer/tokenize.js";
import type { Tokens } from "./lexer/tokens.js";
import type { NodeKind } from "./node-kinds.js";
import { parseTokens } from "./parser/file.js";

interface Outcome {
  /** Empty if there is a fault. */
  readonly table: NodeTable<NodeKind>;
  readonly fault?: SourceError | undefined;
  readonly keywordFault?: SourceError | undefined;
}

/** The tokens that one build of a file gives the compiler. They are parsed when the outcome is first asked for. */
export class Reading {
  #outcome: Outcome | undefined;

  constructor(
    readonly path: string,
    readonly edition: string,
    readonly tokens: Tokens,
    fault?: SourceError,
    /** How many of cppo's flags it took a guess at. */
    readonly guesses = 0,
  ) {
    if (fault) this.#outcome = failure(fault);
  }

  get isParsed(): boolean {
    return this.#outcome !== undefined;
  }

  get outcome(): Outcome {
    try {
      return (this.#outcome ??= parseTokens(this.tokens, this.path, this.edition));
    } catch (fault) {
      if (!(fault instanceof SourceError)) throw fault;
      return (this.#outcome = failure(fault));
    }
  }

  /** The same text less some of cppo's branches. */
  without(skipped: readonly Span[], guesses: number): Reading {
    const { tokens, fault } = tokenize({ path: this.path, text: this.tokens.text }, skipped);
    return new Reading(this.path, this.edition, tokens, fault, guesses);
  }
}

function failure(fault: SourceError): Outcome {
  return { table: new NodeTable(0), fault };
}
