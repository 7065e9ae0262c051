import { expect, test } from 'vitest';
import { readHtml } from '../../../server/src/markup/html/reader.ts';
import { createMarkdown } from '../../../server/src/markup/markdown/index.ts';
import { fieldsOf, placesOf } from './support.ts';

const { read } = createMarkdown({});

test.each([
  ['CRLF', 'Title: A\r\nTags: b\r\n\r\nBody\r\n', { title: 'A', tags: 'b' }, []],
  ['CR', 'Title: A\rTags: b\r\rBody\r', { title: 'A', tags: 'b' }, []],
  ['blank lines first', '\n \nTitle: A\n\nBody', { title: 'A' }, [1]],
  [
    'quotes',
    `---\ntitle: "A: \\"b\\""\ndate: '2020-01-02'\n---\nBody`,
    { title: 'A: "b"', date: '2020-01-02' },
    [2, 3],
  ],
  [
    'a list in brackets',
    '---\ntitle: A: b\ntags: [c, "d, e", 1.0]\n---\nBody',
    { title: 'A: b', tags: ['c', 'd, e', '1.0'] },
    [3],
  ],
  ['an empty list', '---\ntags: []\n---\nBody', { tags: '' }, [2]],
  ['a list of dashes', '---\ntags:\n  - a\n  - b\ntitle: C\n...\nBody', { tags: ['a', 'b'], title: 'C' }, [2, 3]],
  ['a folded block', '---\nnote: >\n    a\n    b\n---\nBody', { note: 'a b' }, [2]],
  ['a block that holds a colon', '---\nnote: |\n  a: b\n  c\n---\nBody', { note: ['a: b', 'c'] }, [2, 4]],
  ['comments and blank lines', '---\n# note\ntitle: A\n\nslug: b\n---\nBody', { title: 'A', slug: 'b' }, [2]],
  [
    'text that only looks like YAML',
    '---\ntitle: [WIP]\nnote: "a" or "b"\n---\nBody',
    { title: '[WIP]', note: '"a" or "b"' },
    [],
  ],
  ['quotes without a fence', 'Title: "A"\n\nBody', { title: '"A"' }, []],
  ['a fence that is never closed', '---\ntitle: A\n\nBody', { title: 'A' }, []],
  ['a name of an object member', '__proto__: a\n\nBody', JSON.parse('{"__proto__": "a"}'), []],
])('a header with %s', (_, text, fields, warningLines) => {
  const document = read(text);
  expect(fieldsOf(document)).toEqual(fields);
  expect(placesOf(document)).toEqual(warningLines.map((line) => `${line}: header-differs`));
  expect(document.renderBody().content).toBe('<p>Body</p>');
});

test.each([
  ['\nNote: this is text', '<p>Note: this is text</p>'],
  ['---\ntitle: A\n\n# Heading\n\n---\n', '<h1>Heading</h1>\n<hr />'],
])('the body of %j is not taken for a header', (text, content) => {
  expect(read(text).renderBody().content).toBe(content);
});

test('fields know their line and whether they are lists', () => {
  const described = ({ fields }) => fields.map(({ name, line, isList }) => [name, line, Boolean(isList)]);
  expect(described(read('---\na: 1\n    2\nb: [1]\n---'))).toEqual([
    ['a', 2, false],
    ['b', 4, true],
  ]);
  expect(
    described(readHtml('<head>\n<meta name=a content="1, 2">\n<meta name=b content=1>\n<meta name=b content=2>')),
  ).toEqual([
    ['a', 2, false],
    ['b', 3, true],
  ]);
});

test.each([
  ['no <head>', '<title>A</title><body><p>b</p></body>', ['1: html-differs'], []],
  ['no <body>', '<head><title>A</title>\r\n</head><p>b</p></html>', [], ['2: html-differs']],
  ['no </body>', '<head><title>A</title></head>\n\n<body><p>b</p>', [], ['3: html-differs']],
])('an HTML file with %s is read, with a warning', (_, text, headerProblems, bodyProblems) => {
  const document = readHtml(text);
  const body = document.renderBody();
  expect([fieldsOf(document), body.content]).toEqual([{ title: 'A' }, '<p>b</p>']);
  expect([placesOf(document), placesOf(body)]).toEqual([headerProblems, bodyProblems]);
});
