import { describe, expect, it, vi } from 'vitest';
import { createRstReader } from '../../../server/src/markup/rst/index.ts';
import { readRst } from './read.ts';

describe('header', () => {
  it('gives each field its line, and authors in a list as items', () => {
    const { fields } = readRst('Title\n=====\n\n:tags: a, b\n:authors: - Doe, J\n          - Roe, R\n');
    expect(fields).toMatchObject([
      { name: 'title', line: 1 },
      { name: 'tags', values: ['a, b'], line: 4 },
      { name: 'authors', values: ['Doe, J', 'Roe, R'], isList: true, line: 5 },
    ]);
  });

  it('is read without the body', () => {
    const readIncluded = vi.fn(() => '<hr>');
    const text = 'Title\n=====\n\n:slug: a\n\n.. raw:: html\n   :file: a.html\n';
    const document = createRstReader({ docutils: {}, pygments: {}, language: 'en' })(text, { readIncluded });
    expect(readIncluded).not.toHaveBeenCalled();
    expect(document.renderBody().content).toBe('<hr>');
  });

  it('keeps a name that starts like a list, and warns', () => {
    const { fields, problems } = readRst('Title\n=====\n\n:author: J. Doe\n');
    expect(fields[1].values).toEqual(['J. Doe']);
    expect(problems).toMatchObject([{ severity: 'warning', line: 4 }]);
  });

  it('warns of a missing title', () => {
    expect(readRst('Text.').headerProblems).toMatchObject([{ code: 'rst-title', severity: 'warning', line: 1 }]);
  });

  it.each(['\r\n', '\r'])('is the same with %j as line end', (end) => {
    const text = 'Title\n=====\n\n:slug: a\n\n- one\n  two\n';
    const [clean, saved] = [readRst(text), readRst(text.replaceAll('\n', end))];
    expect([saved.content, saved.fields[1].values]).toEqual([clean.content, ['a']]);
  });
});

describe('problems', () => {
  it.each([
    ['Text.\n\n.. youtube:: <abc>\n', 'rst-unknown-directive', '"youtube"', 3, '.. youtube:: &lt;abc&gt;'],
    ['One\ntwo :ref:`<x>`', 'rst-unknown-role', '"ref"', 2, ':ref:`&lt;x&gt;`'],
    ['One\ntwo\nthree_', 'rst-reference', '"three"', 3, 'three'],
    ['+---+\n| a  |\n+---+', 'rst-syntax', 'Malformed table', 1, '| a  |'],
    ['.. image:: a.png\n   :colour: red', 'rst-syntax', '"colour"', 1, 'src="a.png"'],
    ['.. raw:: html\n   :url: https://example.org\n\nText', 'rst-limit', 'network', 1, 'Text'],
  ])('%j is named at its line and stays in the page', (text, code, named, line, shown) => {
    const { problems, content } = readRst(text);
    expect(problems).toMatchObject([{ code, line, message: expect.stringContaining(named) }]);
    expect(problems[0].severity).toBe(code === 'rst-limit' ? 'error' : 'warning');
    expect(content).toContain(shown);
  });

  it('speak of no refusal below halt_level', () => {
    expect(readRst('*open', { DOCUTILS_SETTINGS: { halt_level: 3 } }).problems).toMatchObject([
      { message: expect.not.stringContaining('refuse') },
    ]);
  });

  it.each([
    ['raw_enabled', '.. raw:: html\n\n   <b>'],
    ['file_insertion_enabled', '.. include:: a.rst'],
  ])('name %s when it is off', (setting, text) => {
    const { problems, content } = readRst(text, { DOCUTILS_SETTINGS: { [setting]: false } }, { 'a.rst': '**b**' });
    expect(problems[0].message).toContain(setting);
    expect(content).not.toMatch(/<b>|<strong>/);
  });
});

describe('included files', () => {
  const files = {
    'parts/a.rst': 'From *a*.\n\n.. include:: b.rst\n',
    'parts/b.rst': 'B\n=\n\nFrom b.\n',
    'lines.txt': 'one\ntwo <\nthree\n',
    'data.csv': 'a,"b, c"\n',
    'loop.rst': 'Once.\n\n.. include:: loop.rst\n',
    'bad.rst': '\n\n\n\n*open\n',
  };

  it.each([
    [
      '.. include:: parts/a.rst\n\nAfter.',
      '<p>From <em>a</em>.</p>\n<div class="section" id="b">\n<h2>B</h2>\n<p>From b.</p>\n<p>After.</p>\n</div>\n',
    ],
    ['.. include:: lines.txt\n   :start-line: 1\n   :end-line: -1', '<p>two &lt;</p>\n'],
    ['.. include:: lines.txt\n   :start-after: one\n   :end-before: <', '<p>two</p>\n'],
    ['.. include:: lines.txt\n   :literal:', '<pre class="literal-block">\none\ntwo &lt;\nthree\n\n</pre>\n'],
    ['.. include:: lines.txt\n   :code: text\n   :end-line: 1', '<pre class="code text literal-block">\none\n</pre>\n'],
    ['.. csv-table::\n   :file: data.csv', expect.stringContaining('<td>a</td>\n<td>b, c</td>')],
    ['.. include:: <isonum.txt>\n\n|copy| |rarr|', '<p>© →</p>\n'],
  ])('%j', (text, content) => {
    expect(readRst(text, {}, files)).toMatchObject({ content, problems: [] });
  });

  it.each([
    ['loop.rst', 'includes itself'],
    ['bad.rst', 'In bad.rst'],
  ])('report a fault in %s at the include', (file, message) => {
    const { problems } = readRst(`Text.\n\n.. include:: ${file}`, {}, files);
    expect(problems).toMatchObject([{ line: 3, message: expect.stringContaining(message) }]);
  });
});

it('puts the date in a substitution', () => {
  const { content } = readRst('.. |year| date:: %Y\n\n|year|');
  expect(content).toBe(`<p>${new Date().getFullYear()}</p>\n`);
});
