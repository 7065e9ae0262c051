import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { assetPath } from '../../server/src/core/assets.ts';
import { diskFiles } from '../../server/src/core/disk.ts';
import { walkFiles } from '../../server/src/core/files.ts';
import { builtinTags, knownExtensions } from '../../server/src/jinja/index.ts';
import { markedScopes, scopesOf } from './tokenize.ts';

const KEYWORD = 'keyword.control.jinja';
const VARIABLE = 'variable.other.jinja';
const STRING = 'string.quoted.double.jinja';
const OPENER = 'punctuation.definition.template-expression.begin.jinja';
const CLOSER = 'punctuation.definition.template-expression.end.jinja';
const COMMENT = 'comment.block.jinja';
const TAG = 'entity.name.tag.html';
const ATTRIBUTE = 'entity.other.attribute-name.html';
const VALUE = 'string.quoted.double.html';
const PROPERTY = 'support.type.property-name.css';

function colours(language: string, cases: [string, ...string[]][]) {
  test.each(cases)('%s', async (marked, ...expected) => {
    expect(await markedScopes(language, marked)).toEqual(expected);
  });
}

describe('Jinja', () => {
  colours('jinja', [
    ['«{%-» «if» «a» «-%}» «text»', OPENER, KEYWORD, VARIABLE, CLOSER, 'source.jinja.preen'],
    ['{%«if» a«%}»{%+ «endif» «+%}»', KEYWORD, CLOSER, KEYWORD, CLOSER],
    ['{%\n  «for» a «in» b «recursive»\n«%}»', KEYWORD, KEYWORD, KEYWORD, CLOSER],
    ['{% «%}» «x»', CLOSER, 'source.jinja.preen'],
    ['{% block «content» «scoped» «required» %}', 'entity.name.type.block.jinja', KEYWORD, KEYWORD],
    ['{% if «required» %}{% set «scoped» = a.«context» %}', VARIABLE, VARIABLE, 'variable.other.property.jinja'],
    ['{% macro «card»(«a», b=«1.5e3») %}', 'entity.name.function.jinja', VARIABLE, 'constant.numeric.jinja'],
    ['{% from "«a»" «import» b «as» c «with context» %}', STRING, KEYWORD, KEYWORD, KEYWORD],
    ['{% include a «ignore missing» %}', KEYWORD],
    [
      '{{ a|«e»|«join»("«, »") }}{% filter «upper» %}',
      'support.function.filter.jinja',
      'support.function.filter.jinja',
      STRING,
      'support.function.filter.jinja',
    ],
    ['{{ a «is not» «none» «or» «None» }}', KEYWORD, 'support.function.test.jinja', KEYWORD, 'constant.language.jinja'],
    [
      '{{ «loop».«index» ~ «SITEURL» ~ a.«split»() }}',
      'variable.language.jinja',
      'variable.other.property.jinja',
      'variable.other.constant.jinja',
      'entity.name.function.jinja',
    ],
    ['{{ "«}} %} {# »«\\"»" ~ «größe» «}}»', STRING, 'constant.character.escape.jinja', VARIABLE, CLOSER],
    ['{{ {"a": {"b": 1}}[«key»] «}}»', VARIABLE, CLOSER],
    ['{% set a = { «%}» «x»', CLOSER, 'source.jinja.preen'],
    ['{% if a «%» 2 «%}»', 'keyword.operator.jinja', CLOSER],
    ['{#« {{ a }}\n{% if %} »#}{{ «a» }}', COMMENT, VARIABLE],
    ['{%- «raw» %}«{{ a }}{# {% if %}»{% «endraw» -%}{{ «a» }}', KEYWORD, 'meta.raw.jinja', KEYWORD, VARIABLE],
    ['{% «assets» «filters»="«cssmin»", "a.css" %}{% «endassets» %}', KEYWORD, VARIABLE, STRING, KEYWORD],
    ['{% «trans» «trimmed» n=1 %}{{ «n» }}{% «pluralize» %}', KEYWORD, KEYWORD, VARIABLE, KEYWORD],
    [
      '{% «orderblocks» ["«a»"] %}{% «require» "«a.css»" %}{% «raise» «why» %}',
      KEYWORD,
      STRING,
      KEYWORD,
      STRING,
      KEYWORD,
      VARIABLE,
    ],
  ]);

  const tags = [...builtinTags, ...knownExtensions.flatMap((extension) => extension.tags ?? [])];
  test.each([...new Set(tags.flatMap(({ name, middle = [], end }) => [name, ...middle, end ?? name]))])(
    '%s is a keyword',
    async (name) => {
      expect(await markedScopes('jinja', `{% «${name}» %}`)).toEqual([KEYWORD]);
    },
  );
});

describe('Jinja in HTML', () => {
  colours('jinja-html', [
    ['<p style="{% «if» x %}color: red{% endif %}" «id»="«a»"><«b»>', KEYWORD, ATTRIBUTE, VALUE, TAG],
    ['<p a="{{ f("«x»") }}« y»" «id»="a"><«b»>', STRING, VALUE, ATTRIBUTE, TAG],
    ['<«li»{% «if» a %} «class»="«on»"{% endif %}><«b»>', TAG, KEYWORD, ATTRIBUTE, VALUE, TAG],
    ['<«h»{{ «level» }} «id»="a">x</«h»{{ level }}><«b»>', TAG, VARIABLE, ATTRIBUTE, TAG, TAG],
    ['<{{ «name» }} «id»="a">', VARIABLE, ATTRIBUTE],
    ['<p {% if a > 1 %}«x-cloak»{% «endif» %} «data-»{{ «b» }}="c">', ATTRIBUTE, KEYWORD, ATTRIBUTE, VARIABLE],
    ['<p data-{{ a }}="«x »{{ «b» }}" «id»="c">', 'string.quoted.html', VARIABLE, ATTRIBUTE],
    ['<a href=«/a/»{{ «b» }} «id»=c>', 'string.unquoted.html', VARIABLE, ATTRIBUTE],
    ['<a onclick="go({{ f("«x»") }})" «id»="a">', STRING, ATTRIBUTE],
    ['<a onclick="{% «if» a %}go(){% endif %}" «id»="a">', KEYWORD, ATTRIBUTE],
    ['<title>{{ «a» }}</«title»>{{ a «<» b }}<«b»>', VARIABLE, TAG, 'keyword.operator.jinja', TAG],
    ['<!-- {{ «a» }}« b» -->', VARIABLE, 'comment.block.html'],
    ['{#« <p a=" »#}<«b»>', COMMENT, TAG],
    [
      "<style>a { background: url({{ «f»('«x»') }}); «color»: red }</«style»>",
      'entity.name.function.jinja',
      'string.quoted.single.jinja',
      PROPERTY,
      TAG,
    ],
    [
      '<style>a { background: url(«/a/»{{ «b» }}«.png»); «color»: red }</style>',
      'variable.parameter.url.css',
      VARIABLE,
      'variable.parameter.url.css',
      PROPERTY,
    ],
    [
      '<style>\n{% «if» a %}\na { color: {{ «c» }}; «top»: 0 }\n{% «endif» %}\n</style><«b»>',
      KEYWORD,
      VARIABLE,
      PROPERTY,
      KEYWORD,
      TAG,
    ],
    ['<style>.a-{{ «b» }} { «top»: {{ c }}px; }</style>', VARIABLE, PROPERTY],
    [
      '<script>let a = «{{» «b»|tojson «}}»; «return» "«c»";</«script»>',
      OPENER,
      VARIABLE,
      CLOSER,
      'keyword.control.flow.js',
      'string.quoted.double.js',
      TAG,
    ],
    [
      '<script>\n{% «if» a %}\nf({ k: {{ «b» }} }, "{{ g("«x»") }}");\n{% «endif» %}\n</script><«b»>',
      KEYWORD,
      VARIABLE,
      STRING,
      KEYWORD,
      TAG,
    ],
    [
      '<script>f({{ «a» }}, [ {% «for» b in c %}1,{% endfor %} ]) // {{ «d» }}\n</«script»>',
      VARIABLE,
      KEYWORD,
      VARIABLE,
      TAG,
    ],
    ['<script type="application/ld+json">{ "a": {{ «b» }} }</«script»>', VARIABLE, TAG],
    ['{% raw %}<«p» a="«{{ b }}»">«{{ c }}»{% «endraw» %}{{ «d» }}', TAG, VALUE, 'meta.raw.jinja', KEYWORD, VARIABLE],
    ['{% raw %}<script><a b="{% «endraw» %}{{ «d» }}', KEYWORD, VARIABLE],
    ['<script>{% raw %}«a < b > {{ c }}»{% «endraw» %}</«script»>', 'meta.raw.jinja', KEYWORD, TAG],
  ]);
});

describe('Jinja in stylesheets and scripts', () => {
  colours('jinja-css', [['a { color: {{ «c» }}; «top»: url(a{{ «b» }}) }', VARIABLE, PROPERTY, VARIABLE]]);
  colours('jinja-js', [['let a = {{ «b» }}; «return»', VARIABLE, 'keyword.control.flow.js']]);
});

describe('Jinja in gemtext', () => {
  const LINK = 'markup.underline.link.gemtext';
  const LABEL = 'string.other.link.title.gemtext';
  colours('jinja-gemtext', [
    ['## «Of» {{ «tag» }}\n«text»', 'markup.heading.gemtext', VARIABLE, 'text.gemini.jinja.preen'],
    [
      '«=>» {{ «a» }}«/b.gmi» «Read» {{ «c» }}\n«text»',
      'keyword.other.link.gemtext',
      VARIABLE,
      LINK,
      LABEL,
      VARIABLE,
      'text.gemini.jinja.preen',
    ],
    ['{% for a in b %}=> «/c»\n{% «endfor» %}', LINK, KEYWORD],
    [
      '> «said» {{ «a» }}\n«*» item',
      'markup.quote.gemtext',
      VARIABLE,
      'punctuation.definition.list.begin.markdown.gemtext',
    ],
    ['```\n«# not a heading»{{ «a» }}\n```\n«text»', 'markup.raw.block.gemtext', VARIABLE, 'text.gemini.jinja.preen'],
  ]);
});

test.each([...walkFiles(diskFiles, assetPath('starters'))].filter((path) => path.endsWith('.html')))(
  '%s has nothing painted as invalid, and nothing left open',
  async (path) => {
    const scopes = await scopesOf('jinja-html', `${readFileSync(path, 'utf8')}\nend`);
    expect(scopes.flat().filter((scope) => scope.startsWith('invalid'))).toEqual([]);
    expect(scopes.at(-1)).toEqual(['text.html.jinja.preen']);
  },
);
