import type { Type } from '../../types/index.ts';
import { formatType, presentOptions } from '../../types/index.ts';
import type { Members } from '../names/members.ts';
import { defineRule } from '../rule.ts';

function cannotFill(type: Type, count: number, members: Members): boolean {
  return type.kind === 'tuple' ? type.items.length !== count : members.describe(type)?.isRecord === true;
}

export const wrongUnpacking = defineRule({
  code: 'wrong-unpacking',
  severity: 'warning',
  summary: 'A loop unpacks each item into a number of names that the items do not have.',
  example: '{% for tag, articles in article.tags %}',
  explains: ['render-error'],
  visit: ({ snapshot, typeOf, report }) => ({
    For({ target }) {
      if (target.type !== 'Tuple') return;
      const items = presentOptions(typeOf(target));
      if (items.length === 0 || !items.every((item) => cannotFill(item, target.items.length, snapshot.members))) return;
      report(
        target,
        `Each item is a ${formatType(items[0])}, which cannot be unpacked into ${target.items.length} names.`,
      );
    },
  }),
});
