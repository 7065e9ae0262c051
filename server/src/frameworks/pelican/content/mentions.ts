import { limits } from '../../../core/limits.ts';
import { matchAt } from '../../../core/patterns.ts';
import type { Link } from './find-links.ts';
import { detached } from './metadata.ts';

export type Mention = Pick<Link, 'what' | 'target'>;

const MENTION = /[{|](static|attach)[|}]([^\s"'<>)`]*)/g;

/**
 * What looks like a link to a static file in source text of any format. This is how the site's files are known
 * without rendering every body; a mention that names no file is settled by rendering that one body.
 */
export function findMentions(source: string): Mention[] {
  const mentions: Mention[] = [];
  // A text with more is refused when its body is read.
  for (let found = matchAt(MENTION, source, 0); found && mentions.length < limits.links; found = MENTION.exec(source)) {
    mentions.push({ what: found[1], target: detached(found[2]) });
  }
  return mentions;
}
