import { expect, test } from 'vitest';
import { readRst } from './read.ts';

const chain = (length: number) =>
  Array.from({ length }, (_, link) => `.. |s${link}| replace:: ${link + 1 < length ? `|s${link + 1}|` : 'end'}`).join(
    '\n',
  );

test.each([
  ['a substitution that refers to itself', '|a|\n\n.. |a| replace:: |b|\n.. |b| replace:: |a|', [/refers to itself/]],
  ['a chain of 100 substitutions', `|s0|\n\n${chain(100)}`, []],
  ['a chain of 101 substitutions', `|s0|\n\n${chain(101)}`, [/nested more than 100 deep/]],
  ['7 MB from files', '.. raw:: latex\n   :file: megabyte\n'.repeat(7), []],
  ['9 MB from files', '.. raw:: latex\n   :file: megabyte\n'.repeat(9), [/grows by more than 8 MB/]],
])('%s', (_, text, messages) => {
  const { problems } = readRst(text, {}, { megabyte: 'x'.repeat(2 ** 20) });
  expect(problems.map(({ message }) => message)).toEqual(messages.map((message) => expect.stringMatching(message)));
});

const each = (count: number, line: (depth: number) => string) =>
  Array.from({ length: count }, (_, depth) => line(depth)).join('\n');

test.each([
  ['a line block', each(150, (depth) => `| ${' '.repeat(depth)}a`), /<div class="line-block">/g, 101],
  ['a formula', `:math:\`${'\\sqrt{'.repeat(150)}a${'}'.repeat(150)}\``, /class="sqrt"/g, 50],
])('%s stops nesting at the limit', (_, text, opening, count) => {
  expect(readRst(text).content.match(opening)).toHaveLength(count);
});
