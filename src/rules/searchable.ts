// Patterns for transforms that start where a rule stops.
import type { TransformContext } from "../engine/definitions.js";
import type { Edit } from "../engine/edits.js";
import { remembered } from "../engine/maps.js";
import type { TokenTable } from "../syntax/tokens.js";
import { SyntaxFile } from "../syntax/tree.js";
import { applyRules } from "./apply.js";
import type { Pattern } from "./pattern.js";
import { compileRule, rewriteFor, type Rule } from "./rule.js";
import { type Found, foundAt, search } from "./search.js";
import type { Site } from "./sites.js";
import type { RuleSyntax } from "./syntax.js";
import { editsOf, replacementsIn } from "./transform.js";

export abstract class SearchableFile<Kind extends string, Tokens extends TokenTable> extends SyntaxFile<Kind, Tokens> {
  protected abstract get ruleSyntax(): RuleSyntax;

  /** The sure matches of a pattern, in source order, an outer one before those in it. */
  find(pattern: string): Found<this>[] {
    return search(this, ruleFor(this.ruleSyntax, pattern)).filter(({ doubt }) => doubt === undefined);
  }

  /**
   * The edits of a rule, also for matches inside matches. A function gives each match its own rewrite, or nothing to
   * leave it alone. What cannot be rewritten goes to `context.block`.
   */
  rewrite(
    pattern: string,
    to: string | ((match: Found<this>) => string | undefined),
    context: Pick<TransformContext, "block" | "isIgnored">,
  ): Edit[] {
    const syntax = this.ruleSyntax;
    const chosen = (site: Site): Pattern | undefined => {
      if (typeof to === "string") return site.reading.rewrite;
      const text = to(foundAt(site) as Found<this>);
      return text === undefined ? undefined : rewriteFor(site.reading.match, text);
    };
    // In parentheses, a bare path is an expression and has matches to choose from.
    const rule = typeof to === "string" ? ruleFor(syntax, pattern, to) : ruleFor(syntax, `(${pattern})`);
    return editsOf(
      this,
      replacementsIn(this, syntax, context, (reading) =>
        applyRules(reading, syntax, [rule], context.isIgnored, chosen),
      ),
    );
  }
}

const compiled = new Map<string, Rule>();

function ruleFor(syntax: RuleSyntax, match: string, rewrite?: string): Rule {
  const key = JSON.stringify([syntax.language, match, rewrite]);
  return remembered(compiled, key, () => compileRule({ match, rewrite }, syntax));
}
