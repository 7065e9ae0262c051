import { defineRule } from '../rule.ts';
import { stringOf } from '../templates/syntax.ts';

export const delimitersInString = defineRule({
  code: 'delimiters-in-string',
  severity: 'warning',
  summary: 'A string inside a tag holds `{{ … }}` around a known variable, which is not filled in.',
  details: 'Join the parts with `~`.',
  example: "{{ icon('{{ SITEURL }}/icon.png') }}",
  visit: ({ snapshot: { vocabulary }, report }) => ({
    Literal(node, ancestors) {
      const [, name] = /\{\{ ?(\w+)[\w.]* ?\}\}/.exec(stringOf(node) ?? '') ?? [];
      // A string that is printed as it stands, or searched for, is the way to write the delimiters themselves.
      const parent = ancestors.at(-1);
      const isDeliberate =
        parent?.type === 'Output' ||
        parent?.type === 'Compare' ||
        (parent?.type === 'Filter' && parent.name.text === 'replace');
      if (!name || isDeliberate || !(vocabulary.settings.has(name) || vocabulary.onAnyPage.has(name))) return;
      report(node, `Inside a string, {{ ${name} }} stays as it is. Join the parts with ~.`);
    },
  }),
});
