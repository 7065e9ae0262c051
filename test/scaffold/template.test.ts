import { describe, expect, test } from 'vitest';
import { Analysis, checkProject } from '../../server/src/analysis/index.ts';
import { missingTemplates, newTemplate } from '../../server/src/scaffold/template.ts';
import { type Files, memoryProject, renderPage } from './support.ts';

const BASE = '<title>{% block title %}{% endblock %}</title>{% block content %}{% endblock %}';

function siteWith(
  templates: Record<string, string>,
  settings: Files = { 'pelicanconf.py': "TIMEZONE = 'UTC'" },
): Files {
  const theme = Object.entries(templates).map(([name, text]) => [`theme/templates/${name}`, text]);
  return {
    ...settings,
    ...Object.fromEntries(theme),
    'theme/static/a.css': '',
    'content/wren.md': 'Title: Wren\nDate: 2024-03-01\nTags: small\n\nA wren.\n',
  };
}

const analysisOf = (files: Files) => new Analysis(memoryProject(files));
const missingIn = (files: Files) => missingTemplates(analysisOf(files)).map(({ name }) => name);

function adding(files: Files, name: string): Files {
  const { path, text } = newTemplate(analysisOf(files), name);
  return { ...files, [path.slice('/site/'.length)]: text };
}

test('the missing templates are those that the theme takes from simple', () => {
  expect(
    missingIn(siteWith({ 'base.html': BASE, 'index.html': '', 'tag.html': '' }))
      .sort()
      .join(' '),
  ).toBe(
    'archives.html article.html author.html authors.html categories.html category.html page.html period_archives.html tags.html',
  );
});

describe.each<[string, Files, string, string]>([
  ['no template', siteWith({}), 'wren.html', '<p>A wren.</p>'],
  ['the usual blocks', siteWith({ 'base.html': BASE }), 'wren.html', '<title>Wren · A Pelican Blog</title><article>'],
  [
    'another name for the content block',
    siteWith({ 'base.html': '<main>{% block main %}{% endblock %}</main>' }),
    'wren.html',
    '<main><article>',
  ],
  [
    'a frame and blocks of its own naming',
    siteWith({
      'layout.html': '{% block side %}{% endblock %}<div>{% block stuff %}{% endblock %}</div>',
      'index.html':
        '{% extends "layout.html" %}{% block side %}a{% endblock %}{% block stuff %}the articles{% endblock %}',
      'base.html': '{% extends "layout.html" %}',
    }),
    'wren.html',
    '<div><article>',
  ],
  [
    'the title element inside the block',
    siteWith({ 'base.html': '{% block title %}<title>x</title>{% endblock %}{% block content %}{% endblock %}' }),
    'tags.html',
    '<title>Tags · A Pelican Blog</title>',
  ],
  [
    'its own translations.html',
    siteWith({
      'base.html': `{% block head %}{% include "translations.html" %}{% endblock %}${BASE}`,
      'translations.html': 'x',
    }),
    'wren.html',
    '<p>A wren.</p>',
  ],
  ['gemtext', siteWith({}, { 'gemicanconf.py': "TIMEZONE = 'UTC'" }), 'wren.gmi', '# Wren\n'],
])('a theme with %s', (_theme, files, page, expected) => {
  test('gets all standard templates, and nothing is reported', async () => {
    const complete = missingIn(files).reduce(adding, files);
    expect(missingIn(complete)).toEqual([]);
    expect(renderPage(memoryProject(complete), page)).toContain(expected);
    expect((await checkProject(memoryProject(complete))).filter(({ severity }) => severity !== 'hint')).toEqual([]);
  });
});

test('a theme without base.html is extended through the frame that it has', () => {
  const files = siteWith({ 'layout.html': BASE, 'index.html': '{% extends "layout.html" %}' });
  expect(newTemplate(analysisOf(files), 'page').text).toMatch(/^\{% extends "layout.html" %\}/);
});

test.each([
  ['outside its blocks', '{% block content_title %}{% endblock %}{% block content %}{% endblock %}', false],
  ['inside a block', '{% block content %}{% block content_title %}{% endblock %}{% endblock %}', true],
])('a block that the parent has %s is filled only if it is shown', (_where, blocks, isFilled) => {
  const files = siteWith({ 'base.html': BASE, 'index.html': `{% extends "base.html" %}${blocks}` });
  expect(newTemplate(analysisOf(files), 'tag').text.includes('content_title')).toBe(isFilled);
});

test("the site's delimiters are used", () => {
  const settings = { 'pelicanconf.py': "JINJA_ENVIRONMENT = {'block_start_string': '[%', 'block_end_string': '%]'}" };
  const files = adding(siteWith({ 'base.html': '[% block content %][% endblock %]' }, settings), 'tags');
  expect(renderPage(memoryProject(files), 'tags.html')).toContain('>small</a> (1)');
});

test.each([
  [siteWith({ 'base.html': BASE }), 'base.html', 'is not among'],
  [siteWith({ 'base.html': BASE }), '../x.html', 'is not among'],
  [siteWith({ 'base.html': 'no blocks' }), 'page', 'no block for a page to fill'],
  [siteWith({}, { 'pelicanconf.py': "THEME = 'simple'" }), 'page', 'no theme of your own'],
])('refusal %#', (files, name, reason) => {
  expect(() => newTemplate(analysisOf(files), name)).toThrow(reason);
});
