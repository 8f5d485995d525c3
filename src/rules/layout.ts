// The text between the holes of a rewrite. It keeps the match's line breaks where it can, and every comment.
import type { Span } from "../engine/edits.js";
import { lineBefore, lineEndOf } from "../engine/lines.js";
import type { SyntaxFile, SyntaxNode } from "../syntax/tree.js";
import { contains, type Pattern } from "./pattern.js";
import { type Piece, wrapped } from "./splicing.js";

export class Layout {
  /** The stretches of the match that the new text holds. */
  readonly #kept: Span[] = [];
  readonly #file: SyntaxFile;

  constructor(
    private readonly template: Pattern,
    private readonly site: SyntaxNode,
  ) {
    this.#file = site.file;
  }

  get #lineBreak(): string {
    const { file, start } = this.site;
    return lineEndOf(file.text, start) + (/^[ \t]*/.exec(lineBefore(file.text, start))?.[0] ?? "");
  }

  keep(span: Span): void {
    this.#kept.push(span);
  }

  /** A stretch of the template, given the stretch of the match that stood there. */
  gap(fresh: Span, old: Span | undefined): string {
    const { file, syntax } = this.template;
    const tokens = tokensIn(file, fresh);
    const text = this.#indented(fresh, tokens);
    if (!old || commentsIn(file, fresh).length > 0) return text;
    const oldTokens = tokensIn(this.#file, old);
    const spell = ({ text }: SyntaxFile, spans: readonly Span[]): string =>
      spans.map(({ start, end }) => text.slice(start, end)).join(" ");
    const isInner = fresh.start > this.template.start && fresh.end < this.template.end;
    const needed = oldTokens.filter(({ start }) => !syntax.isOptional(this.#file, this.#file.tokens.indexAt(start)));
    if (spell(file, tokens) === spell(this.#file, needed) && (tokens.length > 0 || isInner)) return this.#reuse(old);
    // What stood just before the next hole, or before the closing bracket, can stay there.
    const trivia = { start: oldTokens.at(-1)?.end ?? old.start, end: old.end };
    const matters = /[^ \t]/.test(this.#file.text.slice(trivia.start, trivia.end));
    const followsSame = tokens.length > 0 && spell(file, tokens.slice(-1)) === spell(this.#file, oldTokens.slice(-1));
    const fits = followsSame || (syntax.isFreeForm && /\s$/.test(text));
    return matters && fits && fresh.end < this.template.end ? text.trimEnd() + this.#reuse(trivia) : text;
  }

  /** Puts the comments that found no other place in front. */
  withComments(piece: Piece): Piece {
    const { syntax } = this.template;
    const lost = commentsIn(this.#file, this.site).filter(
      (comment) => !this.#kept.some((span) => contains(span, comment)),
    );
    const texts = lost.map(({ start, end }) => this.#file.text.slice(start, end).replace(/\r?\n?$/, ""));
    const endsLine = (text: string): boolean => syntax.lineComment?.test(text) === true;
    const comments = texts.map((text) => text + (endsLine(text) ? this.#lineBreak : " ")).join("");
    const mayBreak = syntax.isFreeForm || syntax.mayBreakBefore?.(this.site);
    if (!mayBreak && texts.some(endsLine)) return wrapped(piece, `(${comments}`, ")");
    return { ...wrapped(piece, comments, ""), edge: piece.edge };
  }

  #reuse(span: Span): string {
    this.keep(span);
    return this.#file.text.slice(span.start, span.end);
  }

  /** A line break inside a string is the string's. */
  #indented({ start, end }: Span, tokens: readonly Span[]): string {
    return this.template.slice(start, end).replace(/\r?\n/g, (lineEnd, at: number) => {
      const isInToken = tokens.some((token) => token.start <= start + at && start + at < token.end);
      return isInToken ? lineEnd : this.#lineBreak;
    });
  }
}

function tokensIn({ tokens }: SyntaxFile, { start, end }: Span): Span[] {
  const spans: Span[] = [];
  for (let index = tokens.indexAt(start); tokens.start(index) < end; index++) {
    const span = { start: tokens.start(index), end: tokens.end(index) };
    if (/\S/.test(tokens.spelling(index))) spans.push(span);
  }
  return spans;
}

function commentsIn({ tokens: { comments } }: SyntaxFile, span: Span): Span[] {
  let [low, high] = [0, comments.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((comments[middle] as Span).start < span.start) low = middle + 1;
    else high = middle;
  }
  const found: Span[] = [];
  for (let comment; (comment = comments[low]) && comment.end <= span.end; low++) found.push(comment);
  return found;
}
