import { describe, expect, test } from 'vitest';
import { post, previewOf, SETTINGS, smallSite } from '../support/preview.ts';

/** For each start tag of a page: `name place`, and the lines that outline it. */
async function sourcesAt(preview: any, address: string) {
  const { html, elements } = await preview.ask('source-map', { address });
  const tags = [...html.matchAll(/<(\w+) data-preen-element="(\d+)"/g)];
  return tags.map(([, name, index]) => `${name} ${elements[index].place?.label.replace('theme/templates/', '')}`);
}

describe('the source map', () => {
  test('leads through inheritance and includes, and into the content file', async () => {
    expect((await sourcesAt(await previewOf(smallSite), 'ebb.html')).slice(4)).toEqual([
      'body base.html:4',
      'nav parts/menu.html:1',
      'a parts/menu.html:2',
      'h1 article.html:3',
      'article article.html:4',
      'p content/ebb.md:4',
      'p content/ebb.md:6',
      'em content/ebb.md:6',
    ]);
  });

  test('leads through macros, trimmed text and CRLF', async () => {
    const preview = await previewOf({
      ...smallSite,
      'theme/templates/macros.html':
        '{% macro box() -%}\r\n\r\n  <div>\r\n{{ caller() }}\r\n<hr></div>\r\n{%- endmacro %}',
      'theme/templates/index.html':
        '{% from "macros.html" import box %}\n{% call box() %}\n<b>x</b>\n{% endcall %}\n{{ "<i>" }}',
    });
    expect(await sourcesAt(preview, '')).toEqual([
      'div macros.html:3',
      'b index.html:3',
      'hr macros.html:5',
      'i index.html:5',
    ]);
  });

  test("tells a list's summaries apart, also when they are alike", async () => {
    const twins = { 'content/ebb.md': post('Ebb', 'The same.'), 'content/flood.md': post('Flood', 'The same.') };
    const paragraphs = (await sourcesAt(await previewOf({ ...smallSite, ...twins }), '')).filter((tag) =>
      tag.startsWith('p '),
    );
    expect(paragraphs.toSorted()).toEqual(['p content/ebb.md:4', 'p content/flood.md:4']);
  });

  test('finds a summary that a macro printed, and tells the calls of a macro apart', async () => {
    const index = `{% macro prose(html) %}{{ html|replace("<p>", "<p class=a>") }}{% endmacro %}
{{ prose("<hr>") }}
{{ prose((articles|sort(attribute="title"))[1].summary) }}`;
    const preview = await previewOf({ ...smallSite, 'theme/templates/index.html': index });
    expect(await sourcesAt(preview, '')).toEqual(['hr index.html:1', 'p content/flood.md:4']);
    const { elements } = await preview.ask('source-map', { address: '' });
    expect(elements[0].lines.map(({ first }: any) => first)).toEqual([1, 2]);
  });

  test('does not give the whole page to the line of `extends`', async () => {
    const article = '{% extends "base.html" %}\n{% block main %}<p>x</p>{% endblock %}';
    const base = '<main>{% block main %}{% endblock %}</main>';
    const preview = await previewOf({
      ...smallSite,
      'theme/templates/article.html': article,
      'theme/templates/base.html': base,
    });
    const { elements } = await preview.ask('source-map', { address: 'ebb.html' });
    const inChild = elements
      .flatMap((element: any) => element?.lines ?? [])
      .filter(({ file }: any) => file.endsWith('article.html'));
    expect(new Set(inChild.map(({ first }: any) => first))).toEqual(new Set([2]));
  });

  test('names every line that wrote part of a tag or its text', async () => {
    const preview = await previewOf({
      ...smallSite,
      'theme/templates/index.html': '<a\nhref="{{ 1 }}">\n\n{{ 2 }}\n\n</a>',
    });
    const { elements } = await preview.ask('source-map', { address: '' });
    expect([...new Set(elements[0].lines.flatMap(({ first, last }: any) => [first, last]))]).toEqual([1, 2, 4]);
  });

  test('covers gemtext, drawn and raw', async () => {
    const preview = await previewOf({
      'gemicanconf.py': SETTINGS,
      'content/a.gmi': post('A'),
      'theme/templates/index.gmi': '# Tides\n{% if true %}\n=> /a.gmi First\n{% endif %}',
    });
    expect(await sourcesAt(preview, '')).toEqual(expect.arrayContaining(['h1 index.gmi:1', 'a index.gmi:3']));
    expect((await sourcesAt(preview, '?preen-raw')).slice(-2)).toEqual(['span index.gmi:1', 'span index.gmi:3']);
  });
});

describe('the inspector', () => {
  test('lists templates, blocks and undefined names with their places', async () => {
    const preview = await previewOf({
      ...smallSite,
      'theme/templates/parts/menu.html': '\n{{ article.cover }}{{ LOGO }}',
    });
    const inspection = await preview.ask('inspection', { address: 'ebb.html' });
    const rows = (name: string) =>
      inspection[name].map(({ text, places }: any) => `${text} ${places[0].label.split('/').at(-1)}`.trim());
    expect(rows('templates')).toEqual(['article.html', 'base.html', 'menu.html']);
    expect(rows('blocks')).toEqual(['content article.html:2']);
    expect(rows('undefinedNames')).toEqual(['article.cover menu.html:2', 'LOGO menu.html:2']);
    expect(inspection).toMatchObject({ title: 'Ebb', failed: false, standIns: [], milliseconds: expect.any(Number) });
  });

  test('names a missing plugin', async () => {
    const preview = await previewOf({ ...smallSite, 'pelicanconf.py': `${SETTINGS}PLUGINS = ['tide_tables']` });
    const { standIns } = await preview.ask('inspection', { address: '' });
    expect(standIns).toMatchObject([
      { text: expect.stringContaining('tide_tables'), places: [{ label: 'pelicanconf.py:5' }] },
    ]);
  });

  test('opens variables a level at a time', async () => {
    const preview = await previewOf({ ...smallSite, 'pelicanconf.py': `${SETTINGS}MANY = {'n': list(range(130))}` });
    const at = (...trail: string[]) =>
      preview.ask('variables', [['address', 'ebb.html'], ...trail.map((step) => ['trail', step])]);
    expect(await at()).toEqual(
      expect.arrayContaining([
        { name: 'article', type: 'Article', summary: 'Ebb', hasChildren: true },
        { name: 'SITENAME', type: 'str', summary: "'Tides'", hasChildren: false },
      ]),
    );
    expect(await at('article', 'date')).toContainEqual({
      name: 'year',
      type: 'int',
      summary: '2024',
      hasChildren: false,
    });
    expect(await at('MANY', "'n'")).toHaveLength(101);
    expect((await at('MANY', "'n'", 'more…')).map(({ summary }: any) => summary).slice(0, 2)).toEqual(['100', '101']);
    expect(await at('article', 'constructor', '__proto__')).toEqual([]);
  });
});

describe('finding pages', () => {
  const files = {
    ...smallSite,
    'content/later.md': post('Läter', 'x', 'Status: draft\n'),
    'content/pages/quiet.md': 'Title: Quiet\nStatus: hidden\n\nx',
  };

  test('groups them by kind, drafts and hidden ones too, and searches', async () => {
    const preview = await previewOf(files);
    const groups = await preview.ask('pages');
    expect(groups.map(({ label }: any) => label).slice(0, 5)).toEqual([
      'Home',
      'Articles',
      'Drafts',
      'Hidden',
      'Lists',
    ]);
    expect(await preview.ask('pages', { search: 'draft LATER' })).toEqual([
      {
        label: 'Drafts',
        count: 1,
        pages: [{ title: 'Läter', path: 'drafts/later.html', address: 'drafts/later.html' }],
      },
    ]);
  });

  test.each([
    ['content/flood.md', '', /^flood\.html$/],
    ['content/later.md', '', /^drafts\/later\.html$/],
    ['theme/templates/article.html', '', /^(ebb|flood)\.html$/],
    ['theme/templates/index.html', 'ebb.html', /^$/],
    ['theme/templates/parts/menu.html', 'flood.html', /^stays$/],
    ['theme/static/site.css', 'flood.html', /^stays$/],
  ])('follows %s from "%s"', async (name, address, expected) => {
    const preview = await previewOf(files);
    expect((await preview.ask('follow', { file: `${preview.folder}/${name}`, address })) ?? 'stays').toMatch(expected);
  });
});

describe('switches', () => {
  test("put the user's theme on each bundled site", async () => {
    const preview = await previewOf(smallSite);
    const articles = async () =>
      (await preview.ask('pages')).find(({ label }: any) => label === 'Articles')?.count ?? 0;
    const counts: number[] = [];
    for (const content of ['empty', '', 'sample', 'stress']) {
      await preview.choose({ content });
      expect((await preview.get('/')).text).toContain('<a id="home"');
      counts.push(await articles());
    }
    expect(counts.slice(0, 2)).toEqual([0, 2]);
    expect(counts[3]).toBeGreaterThan(counts[2]);
    expect(await preview.ask('nearest', { address: 'ebb.html', template: 'article.html' })).toMatch(
      /^(?!ebb).+\.html$/,
    );
  });

  test('offer the themes of the workspace and of its Python environment', async () => {
    const installed = '.venv/lib/python3.12/site-packages/pelican/themes/kelp';
    const preview = await previewOf({
      ...smallSite,
      'themes/sand/templates/index.html': 'Sand on {{ SITENAME }}',
      '.venv/pyvenv.cfg': '',
      [`${installed}/templates/index.html`]: 'Kelp',
    });
    const { options } = await preview.ask('overview');
    const option = (name: string) => options.theme.find(({ label }: any) => label === name);
    expect([option('sand').group, option('kelp').group]).toEqual(['In the workspace', 'Installed']);
    await preview.choose({ theme: option('sand').value });
    preview.type('themes/sand/templates/index.html', 'More sand on {{ SITENAME }}');
    expect((await preview.get('/')).text).toContain('More sand on Tides');
  });
});
