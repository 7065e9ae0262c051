import { describe, expect, test } from 'vitest';
import { escapeElementText } from '../../server/src/core/html.ts';
import { limits } from '../../server/src/core/limits.ts';
import { parseYaml } from '../../server/src/python/data/yaml.ts';
import { parseJson } from '../../server/src/python/index.ts';
import { memorySite, post } from './support.ts';

const MANY = limits.markupPieces * 4 + 100;
const OPENINGS = {
  md: 'Title: Big\nDate: 2024-05-06\n\n',
  rst: 'Big\n===\n\n:date: 2024-05-06\n\nText\n\n',
  html: '<head><title>Big</title><meta name="date" content="2024-05-06"></head><body>',
};

function errorsOf(name: string, text: string, settings = '') {
  const { site, page } = memorySite({ [`content/${name}`]: text, 'content/small.md': post('Small') }, settings);
  page('big.html');
  expect(page('small.html')).toBe('<p>Text.</p>');
  return site
    .notices()
    .filter(({ severity }) => severity === 'error')
    .map(({ file, line, message }) => `${file}:${line} ${message}`);
}

test.each([
  ['md', 'a\n\n'],
  ['md', '- a\n'],
  ['md', '[a](b) '],
  ['md', '\\*'],
  ['md', '\t'],
  ['md', '<b>'],
  ['md', '|a'],
  ['rst', '- a\n'],
  ['rst', '*a* '],
  ['html', '<p>'],
  ['html', '&a'],
] as const)('a .%s file of endless %j is refused, and the rest of the site is not', (ending, unit) => {
  const table = unit === '|a' ? '|a|b|\n|-|-|\n' : '';
  expect(errorsOf(`big.${ending}`, OPENINGS[ending] + table + unit.repeat(MANY))).toEqual([
    expect.stringMatching(/^\/site\/content\/big\.\w+:\d+ The text has more than the limit of 200000 pieces/),
  ]);
});

test('code counts by its length, since each block is coloured', () => {
  const block = `\`\`\`text\n${'x'.repeat(200_000)}\n\`\`\`\n\n`;
  expect(errorsOf('big.md', OPENINGS.md + block.repeat(7))).toEqual([]);
  expect(errorsOf('big.md', OPENINGS.md + block.repeat(9))).toEqual([expect.stringContaining('pieces of markup')]);
});

test('megabytes of script or of an embedded picture are within the limit', () => {
  const script = `<script>${'a[0]*b_c<d&&e|f;'.repeat(300_000)}</script>`;
  const picture = `![a](data:image/png;base64,${'AB/+'.repeat(500_000)})`;
  const { page } = memorySite({ 'content/big.md': `${OPENINGS.md}${script}\n\n${picture}` });
  const html = page('big.html')!;
  expect([html.startsWith(script), html.endsWith('AB/+"></p>')]).toEqual([true, true]);
});

test('too many links or tags are an error', () => {
  expect(errorsOf('big.md', OPENINGS.md + '[a]({filename}small.md) '.repeat(limits.links + 1))).toEqual([
    '/site/content/big.md:1 The text has more than the limit of 10000 links within the site.',
  ]);
  const tags = Array.from({ length: limits.labels + 1 }, (_, number) => number);
  expect(errorsOf('big.md', post('Big', `Tags: ${tags}`))).toEqual([
    '/site/content/big.md:3 This list is longer than the limit of 1000 names.',
  ]);
});

test('a Markdown filter has the same limit', () => {
  const { page } = memorySite(
    { 'content/a.md': post('A'), 'theme/templates/article.html': `{{ ("- a\\n" * ${MANY})|md }}` },
    "from markdown import markdown\nJINJA_FILTERS = {'md': markdown}",
  );
  expect(() => page('a.html')).toThrow(/pieces of markup/);
});

test('a header value of endless brackets stays text', () => {
  const brackets = '['.repeat(19_000);
  const { page } = memorySite({
    'content/a.md': `---\ntitle: A\ndate: 2024-05-06\nodd: ${brackets}\n---\n\nText`,
    'theme/templates/article.html': '{{ article.odd }}',
  });
  expect(page('a.html')).toBe(brackets);
});

test('a long text is escaped like a short one', () => {
  expect(escapeElementText('<🐦&>'.repeat(20_000))).toBe('&lt;🐦&amp;&gt;'.repeat(20_000));
});

describe('data', () => {
  const failure = (read: () => unknown) => {
    try {
      return read();
    } catch (error: any) {
      return `${error.line}:${error.column} ${error.message}`;
    }
  };

  test.each([
    ['['.repeat(1_000_000), /^2:\d{3} The data nests deeper/],
    ['- '.repeat(500_000), /^2:\d{3} The data nests deeper/],
    [']'.repeat(1_000_000), /^2:1 The YAML is not valid/],
    ['---\nb: 1', /^2:1 The YAML holds more than one document/],
  ])('YAML case %# is refused at its line', (text, expected) => {
    expect(failure(() => parseYaml(`a:\n${text}`))).toMatch(expected);
  });

  test('YAML may nest up to the limit', () => {
    expect(JSON.stringify(parseYaml('['.repeat(100) + ']'.repeat(100)))).toHaveLength(200);
  });

  test.each([
    ['[],', limits.jsonCollections, /^2:\d+ The JSON has more than the limit/],
    ['0,', limits.listLength, /^2:\d+ A list is longer than the limit/],
  ])('JSON of too many %s is refused at its line', (unit, count, expected) => {
    expect(failure(() => parseJson(`[\n${unit.repeat(count)}0]`))).toMatch(expected);
  });
});
