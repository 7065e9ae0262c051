import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { propertyRuns } from '../../support/properties.ts';
import { readRst } from './read.ts';

const lines = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => line(index)).join('\n');

describe('limits', () => {
  it.each([
    ['bullets', `Text.\n\n${'- '.repeat(500)}end`],
    ['directives', `Text.\n\n${'.. note:: '.repeat(500)}end`],
  ])('nested %s give a located problem and keep their text', (_, text) => {
    const { problems, content } = readRst(text);
    expect(problems).toMatchObject([{ code: 'rst-limit', line: 3 }]);
    expect(content).toContain('end');
  });

  it('stops substitutions that multiply', () => {
    const doubling = lines(40, (index) => `.. |a${index + 1}| replace:: |a${index}| |a${index}|`);
    const { problems } = readRst(`|a40|\n\n.. |a0| replace:: ${'x'.repeat(5000)}\n${doubling}`);
    expect(problems).toMatchObject([{ code: 'rst-limit' }]);
  });

  it('stops includes that multiply', () => {
    const files = Object.fromEntries(
      Array.from({ length: 40 }, (_, index) => [`${index}`, `.. include:: ${index + 1}\n`.repeat(2)]),
    );
    const { problems } = readRst('.. include:: 0', {}, { ...files, 40: 'x'.repeat(50_000) });
    expect(problems).toMatchObject([{ code: 'rst-limit', line: 1 }]);
  });

  it('follows a long chain of targets', () => {
    const chain = lines(5000, (index) => `.. _a${index}: a${index + 1}_`);
    expect(readRst(`a0_\n\n${chain}\n.. _a5000: end.html`).content).toContain('href="end.html"');
  });

  it.each(['*a ', '`a ', '|a ', 'a-', 'a@', 'a:(', '\\'])('reads a long row of %j', (piece) => {
    const { content, problems } = readRst(`x ${piece.repeat(10_000)} end_`);
    expect(content).toContain('end');
    expect(problems.length).toBeLessThanOrEqual(100);
  });
});

const PIECES = [
  ...[
    '\n',
    '\n',
    '\n\n',
    '\n\n',
    '\n   ',
    '\n\n   ',
    ' ',
    'a',
    'word',
    '1',
    'é',
    '日',
    '\t',
    '\0',
    '<x>',
    '"',
    '\\',
    'constructor',
  ],
  ...[
    '*',
    '**',
    '`',
    '``',
    '_',
    '__',
    '|',
    ':',
    '::',
    '[1]_',
    '[#]_',
    ' <a_>`_',
    'http://a',
    '- ',
    '1. ',
    ':a: ',
    '-a  ',
    '-- ',
  ],
  ...[
    '====',
    '----',
    '== ==',
    '+---+',
    '| a |',
    '+===+',
    '.. ',
    '.. _a:',
    '.. [#] ',
    '.. |a| replace:: ',
    ':math:`\\frac{',
  ],
  ...[
    'note',
    'figure',
    'class',
    'contents',
    'sectnum',
    'list-table',
    'csv-table',
    'table',
    'role',
    'code',
    'code-block',
    'math',
    'line-block',
    'target-notes',
    'unicode',
    'epigraph',
  ].map((name) => `.. ${name}:: `),
];
const soup = fc.array(fc.constantFrom(...PIECES), { maxLength: 30, size: 'max' }).map((pieces) => pieces.join(''));

describe('any text', () => {
  it('gives balanced markup, keeps tags as text, and has its problems inside the file', () => {
    fc.assert(
      fc.property(soup, (text) => {
        const { content, problems } = readRst(text, { DOCUTILS_SETTINGS: { smart_quotes: true } });
        const markup = content.replace(/<!--[\s\S]*?-->/g, '');
        expect(markup).not.toMatch(/<x>|\0|undefined/);
        expect(markup.match(/<\w[^>]*(?<!\/)>/g)?.length).toBe(markup.match(/<\/\w/g)?.length);
        for (const { line } of problems) expect(line).toBeLessThanOrEqual(text.split('\n').length);
      }),
      propertyRuns(500),
    );
  });

  it('has the same title whether or not the body is read for it', () => {
    const title = (text: string) => readRst(text).fields[0].values;
    const block = fc.constantFrom('A\n=', '=\nB\n=', 'C\n-', '----\nD\n----', ':a: b', 'Text.', '.. note', '====');
    const blocks = fc.array(fc.tuple(block, fc.constantFrom('\n', '\n\n'))).map((parts) => parts.flat().join(''));
    // A mention of an include makes the reader parse everything.
    fc.assert(
      fc.property(blocks, (rest) => {
        const text = `T\n=\n\n:a: b\n\n${rest}`;
        expect(title(text)).toEqual(title(`${text}\n\n.. include:: <isonum.txt>`));
      }),
      propertyRuns(500),
    );
  });
});
