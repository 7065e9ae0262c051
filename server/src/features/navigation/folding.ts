import type { TemplateDocument } from '../../analysis/index.ts';
import { htmlFolds } from '../html/index.ts';
import { allNodes } from '../subject.ts';

/** Lines start at 1. The last line is hidden with the rest, so it is the one before the end tag. */
export interface Fold {
  readonly firstLine: number;
  readonly lastLine: number;
  readonly isComment: boolean;
}

/** Each branch of each paired tag, comments, and HTML elements. */
export async function foldsOf(document: TemplateDocument): Promise<Fold[]> {
  const candidates = [...jinjaFolds(document), ...(await htmlFolds(document))];
  return nested(candidates.filter(({ firstLine, lastLine }) => lastLine > firstLine));
}

function jinjaFolds({ tree, lines }: TemplateDocument): Fold[] {
  const lineAt = (offset: number): number => lines.positionAt(offset).line;
  const comments = tree.tokens
    .filter(({ type }) => type === 'comment')
    .map(({ start, end }) => ({ firstLine: lineAt(start), lastLine: lineAt(end - 1), isComment: true }));
  const branches = allNodes(tree).flatMap((node) => {
    if (!('tags' in node)) return [];
    const { tags } = node;
    // A long tag, such as a `set` of a list, folds by itself.
    const ends = tags.length > 1 ? tags.slice(1).map(({ start }) => start) : [tags[0].end - 1];
    return ends.map((end, index) => ({
      firstLine: lineAt(tags[index].start),
      lastLine: lineAt(end) - 1,
      isComment: false,
    }));
  });
  return [...branches, ...comments];
}

/** Elements and tags may cross each other, but editors take only nested folds, one for each first line. */
function nested(folds: Fold[]): Fold[] {
  const kept: Fold[] = [];
  const open: Fold[] = [];
  for (const fold of folds.toSorted((left, right) => left.firstLine - right.firstLine)) {
    while ((open.at(-1)?.lastLine ?? fold.firstLine) < fold.firstLine) open.pop();
    const around = open.at(-1);
    if (around && (around.firstLine === fold.firstLine || around.lastLine < fold.lastLine)) continue;
    open.push(fold);
    kept.push(fold);
  }
  return kept;
}
