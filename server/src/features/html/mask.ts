import type { TemplateDocument } from '../../analysis/index.ts';
import { applyEdits } from '../../core/edits.ts';
import type { Span } from '../../core/lines.ts';
import { encloses } from '../../core/lines.ts';
import { islandsOf } from '../islands.ts';
import { allNodes, touches } from '../subject.ts';

export function blank(text: string, filler = ' '): string {
  return text.replace(/[^\r\n]/g, filler);
}

/**
 * The template as HTML, with every offset and line kept. An output becomes a word, which is valid as text, as an
 * attribute and as a CSS value; the rest of Jinja becomes spaces.
 */
export function maskJinja(document: TemplateDocument, cursor?: number): string {
  const { text, tree } = document;
  const masks = [
    ...(cursor === undefined ? [] : otherBranches(document, cursor)).map((span) => ({ span, filler: ' ' })),
    ...tree.tokens.filter(({ type }) => type === 'comment').map((span) => ({ span, filler: ' ' })),
    ...islandsOf(tree).map((span) => ({ span, filler: span.opener.type === 'outputStart' ? '_' : ' ' })),
  ].sort((left, right) => left.span.start - right.span.start || right.span.end - left.span.end);
  let outer: Span | undefined;
  const edits = masks.flatMap(({ span, filler }) => {
    if (outer && encloses(outer, span)) return [];
    outer = span;
    return { start: span.start, end: span.end, text: blank(text.slice(span.start, span.end), filler) };
  });
  return applyEdits(text, edits);
}

/** Branches often open the same element in two ways, so only one counts: the cursor's, or else the first. */
function otherBranches({ tree }: TemplateDocument, cursor: number): Span[] {
  return allNodes(tree).flatMap((node) => {
    if (node.type !== 'If' || node.unclosed) return [];
    const branches = node.tags.slice(1).map((tag, index) => ({ start: node.tags[index].end, end: tag.start }));
    const kept = branches.find((branch) => touches(branch, cursor)) ?? branches[0];
    return branches.filter((branch) => branch !== kept);
  });
}
