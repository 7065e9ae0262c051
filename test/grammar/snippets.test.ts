import { readFileSync } from 'node:fs';
import { join } from 'pathe';
import { describe, expect, test } from 'vitest';
import { Analysis } from '../../server/src/analysis/index.ts';
import { packageRoot } from '../../server/src/core/assets.ts';
import {
  builtinTags,
  Environment,
  installTranslations,
  knownExtensions,
  nullTranslations,
} from '../../server/src/jinja/index.ts';
import type { Value } from '../../server/src/python/index.ts';
import { memoryProject, renderPage } from '../scaffold/support.ts';

type Snippets = Record<string, { prefix: string; body: string | string[] }>;

function bodiesIn(file: string) {
  const snippets: Snippets = JSON.parse(readFileSync(join(packageRoot, 'snippets', file), 'utf8'));
  return new Map(Object.values(snippets).map(({ prefix, body }) => [prefix, [body].flat().join('\n')]));
}

/** Takes every default and first choice, and types BODY at the last stop. */
function expand(body: string, typed = 'BODY') {
  return body
    .replace(/\$\{TM_SELECTED_TEXT:(\w+)\}|\$TM_SELECTED_TEXT/g, '$1')
    .replace(/\$\{\d\|(\w+)[^}]*\|\}/g, '$1')
    .replace(/\$\{\d:([^}]*)\}/g, '$1')
    .replaceAll('$0', typed)
    .replace(/\$\d/g, '');
}

const squeezed = (text = '') => text.replace(/\s+/g, ' ').trim();

describe('Jinja snippets', () => {
  const bodies = bodiesIn('jinja.json');
  const others = new Map([
    ['base.html', '[{% block content %}parent{% endblock %}]'],
    ['partial.html', 'partial {{ value }}'],
    ['macros.html', '{% macro name() %}macro {{ value }}{% endmacro %}'],
    ['style.css', 'a{}'],
  ]);
  function render(text: string) {
    const loader = {
      load: (name: string) => (others.has(name) ? { name, path: name, text: others.get(name)! } : undefined),
    };
    const environment = new Environment({ extensions: knownExtensions, loader });
    installTranslations(environment, nullTranslations, true);
    return squeezed(
      environment
        .fromString(text)
        .render(new Map<string, Value>(Object.entries({ condition: true, items: [1, 2], value: '<v>' }))),
    );
  }

  // The prefix, a template with @ where the snippet goes, and what that renders.
  const CASES = [
    ['if', '@', 'BODY'],
    ['ifelse', '{% set condition = false %}@', 'BODY'],
    ['elif', '{% if false %}a@b{% endif %}', 'b'],
    ['else', '{% if false %}a@b{% endif %}', 'b'],
    ['for', '@', 'BODY BODY'],
    ['forelse', '{% set items = [] %}@', 'BODY'],
    ['break', '{% for a in items %}{{ a }}@{% endfor %}', '1'],
    ['continue', '{% for a in items %}{{ a }}@x{% endfor %}', '12'],
    ['extends', '@', '[parent]'],
    ['block', '{% extends "base.html" %}@', '[ BODY ]'],
    ['super', '{% extends "base.html" %}{% block content %}@!{% endblock %}', '[parent!]'],
    ['include', '@', 'partial <v>'],
    ['import', '@{{ macros.name() }}', 'macro <v>'],
    ['from', '@{{ name() }}', 'macro <v>'],
    ['macro', '@({{ name() }})', '( BODY )'],
    ['call', '{% macro name() %}({{ caller() }}){% endmacro %}@', '( BODY )'],
    ['set', '@{{ name }}', '<v>'],
    ['setblock', '@({{ name }})', '( BODY )'],
    ['namespace', '@{{ state.found }}', 'False'],
    ['with', '@{{ name }}', 'BODY'],
    ['filter', '@', 'TEXT', 'text'],
    ['autoescape', '@', '&lt;v&gt;', '{{ value }}'],
    ['raw', '@', '{{ value }}', '{{ value }}'],
    ['print', '@', '<v>'],
    ['do', '@{{ items }}', "[1, 2, '<v>']"],
    ['debug', '{% filter truncate(11, true, "", 0) %}@{% endfilter %}', "{'context':"],
    ['trans', '@', 'text'],
    ['pluralize', '@', '2 items'],
    ['gettext', '@', 'text'],
    ['orderblocks', '{% filter trim %}@{% endfilter %}', 'BODY'],
    ['require', '{% required_css %}|@', 'a{}|'],
    ['required', '@|{% require "style.css" %}', 'a{}|'],
  ];

  test.each(CASES.map(([prefix, around, expected, typed]) => ({ prefix, around, expected, typed })))(
    '$prefix',
    ({ prefix, around, expected, typed }) => {
      expect(render(around.replace('@', expand(bodies.get(prefix)!, typed)))).toBe(expected);
    },
  );

  test('raise', () => {
    expect(() => render(expand(bodies.get('raise')!))).toThrow(/^message$/);
  });

  test('every snippet is tested, and every tag has one', () => {
    expect([...CASES.map(([prefix]) => prefix), 'raise'].sort()).toEqual([...bodies.keys()].sort());
    const tags = [...builtinTags, ...knownExtensions.flatMap((extension) => extension.tags ?? [])];
    const prefixes = tags.map(({ name }) => name.replace(/^required_.*/, 'required'));
    expect(prefixes.filter((prefix) => !bodies.has(prefix))).toEqual([]);
  });
});

const SETTINGS = `SITENAME = 'Birds'; SITEURL = 'https://b.example'; TIMEZONE = 'UTC'; DEFAULT_PAGINATION = 1
AUTHOR = 'Ann'; MENUITEMS = [('Shop', '/shop')]; FEED_DOMAIN = SITEURL; FEED_ALL_RSS = 'rss.xml'`;
const POSTS = {
  'content/wren.md': 'Title: Wren\nDate: 2024-03-01\nTags: small\nCategory: Garden\nAuthors: Ann, Bo\n\nA wren.\n',
  'content/wren-fr.md': 'Title: Troglodyte\nDate: 2024-03-01\nSlug: wren\nLang: fr\n\nUn oiseau.\n',
  'content/owl.md': 'Title: Owl\nDate: 2023-01-01\nCategory: Garden\n\nAn owl.\n',
  'content/pages/about.md': 'Title: About\n\nUs.\n',
  'theme/static/css/style.css': 'a {}',
};
const SITE = 'https://b.example';

// The prefix, the template that it is put in, a page that uses this, and something that the page then holds.
describe.each([
  {
    file: 'pelican.json',
    settings: { 'pelicanconf.py': `${SETTINGS}\nPLUGINS = ['neighbors', 'webassets']` },
    cases: [
      [
        'articles',
        'index.html',
        'index.html',
        `<h2><a href="${SITE}/wren.html">Wren</a></h2> <time datetime="2024-03-01T00:00:00+00:00">Fri 01 March 2024</time> <p>A wren.</p>`,
      ],
      [
        'pagination',
        'index.html',
        'index.html',
        `<span>1 / 2</span> <a rel="next" href="${SITE}/index2.html">Older</a>`,
      ],
      [
        'pagination',
        'index.html',
        'index2.html',
        `<a rel="prev" href="${SITE}/index.html">Newer</a> <span>2 / 2</span> </nav>`,
      ],
      [
        'feeds',
        'index.html',
        'index.html',
        `href="${SITE}/feeds/all.atom.xml"> <link rel="alternate" type="application/rss+xml" title="Birds" href="${SITE}/rss.xml">`,
      ],
      ['categoryfeed', 'category.html', 'category/garden.html', `title="Garden" href="${SITE}/feeds/garden.atom.xml"`],
      ['translations', 'article.html', 'wren.html', `<a hreflang="fr" href="${SITE}/wren-fr.html">fr</a>`],
      ['tags', 'article.html', 'wren.html', `href="${SITE}/tag/small.html">small</a>`],
      ['authors', 'article.html', 'wren.html', `Ann</a>, <a rel="author" href="${SITE}/author/bo.html">Bo</a>`],
      ['categories', 'index.html', 'index.html', `<a href="${SITE}/category/garden.html">Garden</a> (2)`],
      ['menu', 'index.html', 'index.html', `<a href="/shop">Shop</a> <a href="${SITE}/pages/about.html">About</a>`],
      ['archive', 'archives.html', 'archives.html', 'Wren</a></li> </ul> <h2>2023</h2>'],
      ['date', 'article.html', 'owl.html', '<time datetime="2023-01-01T00:00:00+00:00">Sun 01 January 2023</time>'],
      ['static', 'index.html', 'index.html', `${SITE}/theme/css/style.css`],
      ['stylesheet', 'index.html', 'index.html', `<link rel="stylesheet" href="${SITE}/theme/css/style.css">`],
      ['neighbors', 'article.html', 'wren.html', `<a rel="prev" href="${SITE}/owl.html">Owl</a>`],
      ['assets', 'index.html', 'index.html', `href="${SITE}/theme/css/bundle.css`],
    ],
  },
  {
    file: 'gemican.json',
    settings: { 'gemicanconf.py': SETTINGS },
    cases: [
      ['articles', 'index.gmi', 'index.gmi', `=> ${SITE}/wren.gmi 2024-03-01 Wren`],
      ['pagination', 'index.gmi', 'index.gmi', `=> ${SITE}/index2.gmi Older`],
      ['tags', 'article.gmi', 'wren.gmi', `=> ${SITE}/tag/small.gmi small`],
    ],
  },
])('$file', ({ file, settings, cases }) => {
  const bodies = bodiesIn(file);

  test.each(cases)('%s in %s, on %s', (prefix, template, page, expected) => {
    const path = `theme/templates/${template}`;
    const project = memoryProject({ ...settings, ...POSTS, [path]: expand(bodies.get(prefix)!, '') });
    expect(squeezed(renderPage(project, page))).toContain(expected);
    const diagnostics = new Analysis(project).diagnostics(`/site/${path}`);
    expect(diagnostics.filter(({ severity }) => severity !== 'hint')).toEqual([]);
  });

  test('every snippet is tested', () => {
    expect(new Set(cases.map(([prefix]) => prefix))).toEqual(new Set(bodies.keys()));
  });
});
