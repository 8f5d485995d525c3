// Writes a tailored rewrite out, with each hole's text in its place and parentheses where the grammar needs them.
import { bySpan, type Span } from "../engine/edits.js";
import type { SyntaxNode } from "../syntax/tree.js";
import { Layout } from "./layout.js";
import { contains, ungrouped } from "./pattern.js";
import { edgeOf, type Piece, type Replacement, Splicer, wrapped } from "./splicing.js";
import type { Argument, RuleSyntax } from "./syntax.js";
import type { Tailored } from "./tailoring.js";

/** `inner` are the replacements within the match, in order. */
export function instantiate(
  { template, fillings, node, trailer }: Tailored,
  inner: readonly Replacement[],
): Replacement {
  const { syntax, root } = template;
  const layout = new Layout(template, node);
  const holes = [...template.holes].map(([place, { name }]) => ({ place, argument: fillings.get(name) as Argument }));
  const sources = [...new Set(holes.map(({ argument }) => argument.value as SyntaxNode))].sort(bySpan);
  const oldEnd = trailer ? node.file.tokens.end(trailer.first.index - 1) : node.end;
  const oldGap = (index: number): Span => ({
    start: sources[index - 1]?.end ?? node.start,
    end: sources[index]?.start ?? oldEnd,
  });

  const splicer = new Splicer(syntax);
  const edges = new Map<SyntaxNode, readonly SyntaxNode[]>();
  let written = template.start;
  for (const [index, { place, argument }] of holes.entries()) {
    // Where holes only trade places, the layout stays where it is. Otherwise it goes with each hole.
    const slot = holes.length === sources.length ? index : sources.indexOf(argument.value as SyntaxNode);
    const isFirstUse = holes.findIndex((hole) => hole.argument === argument) === index;
    splicer.addText(layout.gap({ start: written, end: place.start }, isFirstUse ? oldGap(slot) : undefined));
    const piece = filled(syntax, argument, place === root ? undefined : place, inner, layout);
    splicer.addNode(piece);
    edges.set(place, piece.edge);
    written = place.end;
  }
  splicer.addText(layout.gap({ start: written, end: template.end }, oldGap(sources.length)));
  if (trailer) {
    splicer.addText(" ");
    splicer.addNode(filled(syntax, { whole: trailer, value: trailer }, undefined, inner, layout));
  }

  const { text, slots } = splicer;
  const own = { start: root.start - template.start, end: text.length - (template.end - root.end) };
  const piece = {
    text,
    slots: edges.has(root) ? slots : [own, ...slots],
    edge: edgeOf(root, (each) => edges.get(each)),
  };
  return { ...layout.withComments(piece), start: node.start, end: node.end, node };
}

function filled(
  syntax: RuleSyntax,
  argument: Argument,
  place: SyntaxNode | undefined,
  inner: readonly Replacement[],
  layout: Layout,
): Piece {
  const outer = argument.value as SyntaxNode;
  const core = argument.detach ? outer : ungrouped(syntax, outer);
  const detaching: Replacement[] = (argument.detach ?? []).map((edit) => ({ ...edit, slots: [], edge: [] }));
  const within = [...inner.filter((each) => contains(core, each)), ...detaching].sort(bySpan);
  const whole = within.find(({ node }) => node === core);
  const piece = whole ?? textOf(syntax, core, within);
  layout.keep(core);
  if (argument.detach && !argument.trails) return { ...piece, edge: [] };
  if (!place || piece.edge.length === 0 || !syntax.needsParentheses(piece.edge, place)) return piece;
  if (outer === core) return wrapped(piece, "(", ")");
  layout.keep(outer);
  const { text } = outer.file;
  return wrapped(piece, text.slice(outer.start, core.start), text.slice(core.end, outer.end));
}

function textOf(syntax: RuleSyntax, node: SyntaxNode, within: readonly Replacement[]): Piece {
  const { text: source } = node.file;
  const splicer = new Splicer(syntax);
  const edges = new Map<SyntaxNode | undefined, readonly SyntaxNode[]>();
  let copied = node.start;
  for (const replacement of within) {
    const piece = placed(syntax, replacement);
    splicer.addText(source.slice(copied, replacement.start));
    if (replacement.node) splicer.addNode(piece);
    else splicer.addText(piece.text);
    edges.set(replacement.node, piece.edge);
    copied = replacement.end;
  }
  splicer.addText(source.slice(copied, node.end));
  const { text, slots } = splicer;
  return { text, slots: [{ start: 0, end: text.length }, ...slots], edge: edgeOf(node, (each) => edges.get(each)) };
}

/** A replacement as it must be written in the place of its node. */
export function placed(syntax: RuleSyntax, replacement: Replacement): Piece {
  const { node, edge } = replacement;
  return node && edge.length > 0 && syntax.needsParentheses(edge, node) ? wrapped(replacement, "(", ")") : replacement;
}
