import type { Source } from "../../engine/definitions.js";
import { Draft } from "../../engine/draft.js";
import { type Edit, orderEdits } from "../../engine/edits.js";
import type { ManifestUpdate } from "../../engine/project.js";

/** One change to a manifest, in words and in edits. */
export interface Change {
  readonly instruction: string;
  readonly editsOf: (source: Source) => Edit[];
}

/** A manifest on its way through several changes, each of which reads what the last one wrote. */
export class Revision {
  readonly draft: Draft;
  readonly #instructions: string[] = [];

  constructor(private readonly manifest: Source) {
    this.draft = new Draft(manifest.text);
  }

  get source(): Source {
    return { path: this.manifest.path, text: this.draft.text };
  }

  get update(): ManifestUpdate {
    return { edits: this.draft.edits, instruction: this.#instructions.join(", and ") };
  }

  /** Whether the change found something to do. */
  make({ instruction, editsOf }: Change): boolean {
    const edits = editsOf(this.source);
    if (edits.length === 0) return false;
    this.draft.advance(orderEdits(edits.map((edit) => ({ ...edit, transform: "manifest" }))));
    this.#instructions.push(instruction);
    return true;
  }
}
