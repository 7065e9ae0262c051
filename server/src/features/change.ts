import type { TextEdit } from '../core/edits.ts';
import { remember } from '../core/maps.ts';

/** An edit of several files. Whoever makes one has checked that `create` and `rename` overwrite nothing. */
export interface Change {
  /** By path, before any rename. */
  readonly edits: ReadonlyMap<string, readonly TextEdit[]>;
  readonly create?: { readonly path: string; readonly text: string };
  readonly rename?: { readonly from: string; readonly to: string };
  /** What the edit could not put right. */
  readonly warning?: string;
}

export function groupEdits(edits: readonly (TextEdit & { readonly path: string })[]): Map<string, TextEdit[]> {
  const groups = new Map<string, TextEdit[]>();
  for (const { path, start, end, text } of edits) {
    remember(groups, path, () => []).push({ start, end, text });
  }
  return groups;
}

/** New lines end as the file's own do. */
export function lineEndOf(text: string): string {
  return /\r\n|\n/.exec(text)?.[0] ?? '\n';
}
