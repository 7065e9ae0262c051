import { describe, expect, test } from 'vitest';
import { definitionsAt, hoverAt, refactoringsFor } from '../../server/src/features/index.ts';
import { marked } from '../features/marked.ts';
import { entry, FRENCH, po } from './support.ts';

const SETTINGS = `THEME = 'theme'; PATH = 'content'; TIMEZONE = 'UTC'; SITENAME = 'Birds'; PLUGINS = ['i18n_subsites']
JINJA_ENVIRONMENT = {'trim_blocks': True, 'lstrip_blocks': True, 'extensions': ['jinja2.ext.i18n']}`;

const site = (template: string, catalogs = {}) =>
  marked({ 'article.html': template, '/pelicanconf.py': SETTINGS, ...catalogs });

describe('on a message', () => {
  const catalogs = {
    [`/theme/${FRENCH}`]: po(
      `msgid "Home"\n«msgstr "[a](command:x) \`b\`"»\n#, fuzzy\n${entry('By %(AUTHOR)s', 'Par')}`,
    ),
    '/theme/translations/de/LC_MESSAGES/messages.po': po(''),
  };

  test.each([
    ['{{ _("Ho‸me") }}', '- `de` not translated\n- `fr` `` [a](command:x) `b` ``'],
    ['{% trans %}B‸y {{ AUTHOR }}{% endtrans %}', '- `de` not translated\n- `fr` `Par` (fuzzy)'],
    ['{% trans %}By {{ AUT‸HOR }}{% endtrans %}', expect.not.stringContaining('`fr`')],
  ])('hover at %s', async (template, help) => {
    expect((await hoverAt(site(template, catalogs).cursor()))?.help).toEqual(help);
  });

  test('definition leads to its translation', () => {
    const { cursor, show, expected } = site('{{ _("Ho‸me") }}', catalogs);
    expect(show(definitionsAt(cursor()))).toEqual(expected);
  });
});

describe('marking for translation', () => {
  function afterMarking(template: string) {
    const { selection, after } = site(template);
    const action = refactoringsFor(selection()).find(({ title }) => title === 'Mark for translation');
    return action && after(action.change)['article.html'];
  }

  test.each([
    ['<p>« Read on »</p>', '<p> {{ _("Read on") }} </p>'],
    ['{{ x or «"None"» }}', '{{ x or _("None") }}'],
    ['<p>\n  «"100%" sure»\n</p>', '<p>\n  {%+ trans %}"100%" sure{% endtrans +%}\n</p>'],
    [
      '{% if 1 %}«{{ article.title|e }} on {{ SITENAME }}, {{ 1 + 1 }}»{% endif %}',
      '{% if 1 %}{% trans title=article.title|e, value=1 + 1 %}{{ title }} on {{ SITENAME }}, {{ value }}{% endtrans %}{% endif %}',
    ],
  ])('%j prints what it did', (before, after) => {
    expect(afterMarking(before)).toBe(after);
    expect(site(after).render()).toBe(site(before).render());
  });

  test('lines of HTML become one message', () => {
    expect(afterMarking('«a\n  b»')).toBe('{% trans trimmed %}a\n  b{% endtrans %}');
  });

  test.each([
    '«a {% if x %}b»{% endif %}',
    '«a {{ b» }}',
    '«a {# b #} c»',
    '{{ «SITENAME» }}',
    '{{ _(«"a"») }}',
    '{% trans %}«a» b{% endtrans %}',
    '{% raw %}«a»{% endraw %}',
    'a« »b',
  ])('%j is not offered', (template) => {
    expect(afterMarking(template)).toBeUndefined();
  });
});
