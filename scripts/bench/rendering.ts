import { execFileSync } from 'node:child_process';
import { join } from 'pathe';
import { hostFor } from '../../server/src/cli/open-project.ts';
import { packageRoot } from '../../server/src/core/assets.ts';
import { asPelican } from '../../server/src/frameworks/pelican/project/pelican-project.ts';
import { Environment } from '../../server/src/jinja/index.ts';
import { Project } from '../../server/src/project/index.ts';
import { fromPlain } from '../../server/src/python/index.ts';
import type { BenchSite } from './site.ts';

const MEASURE_MILLISECONDS = 3000;

/** A blog page in the part of the language that Jinja and Nunjucks share. */
const PORTABLE = new Map(
  Object.entries({
    base: `<title>{% block title %}{{ site.name|e }}{% endblock %}</title>
<nav>{% for item in menu %}<a href="{{ site.url }}/{{ item.url }}"{% if loop.first %} class="first"{% endif %}>{{ item.title|upper }}</a>{% endfor %}</nav>
{% block content %}{% endblock %}{% include "footer" %}`,
    footer: '<footer>{{ site.name|e }}, {{ articles|length }} articles</footer>',
    macros: '{% macro link(root, item) %}<a href="{{ root }}/{{ item.url }}">{{ item.title|e }}</a>{% endmacro %}',
    index: `{% extends "base" %}{% block title %}Index: {{ super() }}{% endblock %}{% block content %}{% import "macros" as macros %}
{% for article in articles %}<article id="n{{ loop.index }}"><h2>{{ macros.link(site.url, article) }}</h2>
{% if article.words > 500 %}<p>{{ article.words }} words</p>{% elif article.tags %}<p>{{ article.tags|join(", ") }}</p>{% endif %}
{{ article.summary|replace("tide", "sea") }}</article>{% endfor %}{% endblock %}`,
  }),
);

const PORTABLE_DATA = {
  site: { name: 'Marsh & Tide', url: 'https://example.org' },
  menu: ['home', 'about', 'archives', 'contact'].map((title) => ({ title, url: `${title}.html` })),
  articles: Array.from({ length: 20 }, (_, number) => ({
    title: `Post <${number}>`,
    url: `post-${number}.html`,
    words: number * 50,
    tags: ['birds', 'tides'],
    summary: '<p>The tide comes in over the marsh twice a day.</p>',
  })),
};

/** Rounds per second, after a warm-up as long as the measurement. */
function rateOf(round: () => unknown): number {
  const [, rate] = [0, 1].map(() => {
    const start = performance.now();
    let rounds = 0;
    for (; performance.now() - start < MEASURE_MILLISECONDS; rounds++) round();
    return (rounds * 1000) / (performance.now() - start);
  });
  return rate;
}

/** Pages per second over all pages of the site, each engine on its own model of it. */
export function themeRates({ root }: BenchSite): { preen: number; jinja: number } {
  const request = { path: root, mode: 'strict' } as const;
  const site = asPelican(new Project(hostFor(request), request))?.site;
  if (!site) throw new Error(`${root} is no site.`);
  const pages = [...site.routes().values()].filter((route) => route.type === 'page');
  const preen = pages.length * rateOf(() => pages.map((page) => site.render(page)));
  const script = join(packageRoot, 'scripts/bench/jinja_rate.py');
  const printed = execFileSync('/usr/bin/python3', [script, String(MEASURE_MILLISECONDS / 1000)], {
    cwd: root,
    encoding: 'utf8',
  });
  const [count, jinja] = printed.trim().split('\n').slice(-2).map(Number);
  if (count !== pages.length) throw new Error(`Jinja2 rendered ${count} pages and Preen ${pages.length}.`);
  return { preen, jinja };
}

export function portableRates(): { preen: number; nunjucks: number } {
  const portableSource = (name: string): string => PORTABLE.get(name) ?? '';
  const ours = new Environment({
    loader: { load: (name) => ({ name, path: name, text: portableSource(name) }) },
  }).getTemplate('index');
  const variables = new Map(Object.entries(PORTABLE_DATA).map(([name, value]) => [name, fromPlain(value)]));
  const nunjucks = require('nunjucks');
  const loader = { getSource: (path: string) => ({ src: portableSource(path), path, noCache: false }) };
  const theirs = new nunjucks.Environment(loader, { autoescape: false }).getTemplate('index');
  if (ours.render(variables) !== theirs.render(PORTABLE_DATA))
    throw new Error('Preen and Nunjucks rendered different pages.');
  return { preen: rateOf(() => ours.render(variables)), nunjucks: rateOf(() => theirs.render(PORTABLE_DATA)) };
}
