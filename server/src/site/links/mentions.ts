import { detached } from '../content/metadata.ts';
import type { Link } from './find.ts';

export type Mention = Pick<Link, 'what' | 'target'>;

/**
 * What looks like a link to a static file in source text of any format. This is how the site's files are known
 * without rendering every body; a mention that names no file is settled by rendering that one body.
 */
export function findMentions(source: string): Mention[] {
  if (!/[{|](?:static|attach)[|}]/.test(source)) return [];
  return [...source.matchAll(/[{|](static|attach)[|}]([^\s"'<>)`]*)/g)].map(([, what, target]) => ({
    what,
    target: detached(target),
  }));
}
