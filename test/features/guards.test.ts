import { expect, test } from 'vitest';
import { applyEdits } from '../../server/src/core/edits.ts';
import { formatTemplate } from '../../server/src/features/index.ts';
import { marked } from './marked.ts';

// With the usual delimiters no tidying is known to change a token. With these, a space makes another delimiter.
test.each([
  ["'comment_start_string': '{{ ('", '{{(1)}}', '{{(1)}}'],
  ["'comment_start_string': '{{ ('", '{{1}}', '{{ 1 }}'],
  ["'variable_start_string': '{% '", '{%if 1%}a{%endif%}', '{%if 1%}a{%endif%}'],
])('under %s, formatting %j keeps its meaning', (option, text, expected) => {
  const settings = `THEME = 'theme'\nJINJA_ENVIRONMENT = {${option}}`;
  const { subject } = marked({ 'article.html': text, '/pelicanconf.py': settings });
  expect(subject().document.tree.errors).toEqual([]);
  expect(applyEdits(text, formatTemplate(subject()))).toBe(expected);
});
