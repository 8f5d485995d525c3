// Lets the user decide on each change before it is written.
import { declined, type FileReport } from "../engine/report.js";
import type { Proposal } from "./proposal.js";

/** Is shown changes that stand or fall together, and says what becomes of them. */
export type Reviewer = (changes: readonly FileReport[]) => Promise<"yes" | "no" | "quit">;

/** Without a reviewer, everything is accepted as it comes. */
export class Review<Item extends { readonly proposal: Proposal }> {
  hasQuit = false;
  /** The items that must change together, by language. They wait until all are known. */
  readonly tied = new Map<string | undefined, Item[]>();

  constructor(private readonly reviewer: Reviewer | undefined) {}

  /** Whether it has put an item among the tied ones. */
  postpones(item: Item): boolean {
    const { report, rewrite } = item.proposal;
    if (!this.reviewer || !rewrite || !report.ties) return false;
    if (!this.tied.get(report.language)?.push(item)) this.tied.set(report.language, [item]);
    return true;
  }

  /** Asks once about some proposals, and gives what turns each into the one to carry out. */
  async decide(proposals: readonly Proposal[]): Promise<(proposal: Proposal) => Proposal> {
    const changes = proposals.flatMap(({ report, rewrite }) => (rewrite ? [report] : []));
    if (!this.reviewer || changes.length === 0) return (proposal) => proposal;
    const answer = this.hasQuit ? "quit" : await this.reviewer(changes);
    this.hasQuit = answer === "quit";
    return (proposal) => (answer === "yes" ? proposal : { report: declined(proposal.report) });
  }
}
