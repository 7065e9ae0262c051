import type { Span } from './lines.ts';
import { overlaps } from './lines.ts';

/** Replaces a span of one text. */
export interface TextEdit extends Span {
  readonly text: string;
}

/** Applies edits that do not overlap, given in any order. */
export function applyEdits(source: string, edits: readonly TextEdit[]): string {
  let result = '';
  let done = 0;
  for (const edit of edits.toSorted((left, right) => left.start - right.start || left.end - right.end)) {
    result += source.slice(done, edit.start) + edit.text;
    done = edit.end;
  }
  return result + source.slice(done);
}

/** Takes groups of edits that belong together, and leaves out each group that overlaps an earlier one. */
export function disjointEdits(groups: readonly (readonly TextEdit[])[]): TextEdit[] {
  const chosen: TextEdit[] = [];
  const clashes = (edit: TextEdit): boolean =>
    chosen.some((other) => overlaps(edit, other) || edit.start === other.start);
  for (const group of groups) if (!group.some(clashes)) chosen.push(...group);
  return chosen;
}
