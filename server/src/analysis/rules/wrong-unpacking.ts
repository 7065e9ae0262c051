import { formatType, presentOptions, type Type } from '../../frameworks/pelican/description/index.ts';
import { defineRule } from '../rule.ts';

const SINGLE_OBJECTS = ['Article', 'Page', 'Tag', 'Category', 'Author'];

function cannotFill(type: Type, count: number): boolean {
  return type.kind === 'tuple'
    ? type.items.length !== count
    : type.kind === 'object' && SINGLE_OBJECTS.includes(type.name);
}

export const wrongUnpacking = defineRule({
  code: 'wrong-unpacking',
  severity: 'warning',
  summary: 'A loop unpacks each item into a number of names that the items do not have.',
  example: '{% for tag, articles in article.tags %}',
  explains: ['render-error'],
  visit: ({ typeOf, report }) => ({
    For({ target }) {
      if (target.type !== 'Tuple') return;
      const items = presentOptions(typeOf(target));
      if (items.length === 0 || !items.every((item) => cannotFill(item, target.items.length))) return;
      report(
        target,
        `Each item is a ${formatType(items[0])}, which cannot be unpacked into ${target.items.length} names.`,
      );
    },
  }),
});
