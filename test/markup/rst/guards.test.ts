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
