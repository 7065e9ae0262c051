import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { propertyRuns } from '../support/properties.ts';
import { entry, FRENCH, memoryTheme, parsed, po, refusalOf } from './support.ts';

const POT = 'translations/messages.pot';
const BASE = 'templates/base.html';

function extracted(template: string, others = {}) {
  const theme = memoryTheme({ [BASE]: template, ...others });
  theme.extract();
  return parsed(theme.text(POT)).entries;
}

const config = (options: string) => ({ 'babel.cfg': `[jinja2: templates/**.html]\n${options}` });

describe('extract', () => {
  test.each([
    ['{{ _("a" "b") }}{{ gettext("c")|upper }}{% set x = f(_("d")) %}', {}, ['ab', 'c', 'd']],
    ['{{ _(name) }}{{ x._("a") }}{{ _("") }}{{ ngettext("a", b, 2) }}{# _("c") #}', {}, []],
    ['{% trans trimmed %}\n a\n {{ b }}\n{% endtrans %}', {}, ['a %(b)s']],
    ['{% trans %}a\r\nb{% endtrans %}', {}, ['a\nb']],
    ['{% assets "x.css" %}{{ _("a") }}{% endassets %}{% do f(_("b")) %}', {}, ['a', 'b']],
    ['{% trans %}5%{% endtrans %}', {}, ['5%%']],
    ['{% trans %}5%{% endtrans %}', config(''), ['5%']],
    ['{% trans %}5%{% endtrans %}', config('newstyle_gettext = true'), ['5%%']],
    ['{% trans %}\n a\n{% endtrans %}{% trans notrimmed %} b{% endtrans %}', config('trimmed=yes'), ['a', ' b']],
    ['[[ _("a") ]]', config('variable_start_string = [[\nvariable_end_string: ]]'), ['a']],
    ['{% mine %}{{ _("a") }}', config('extensions = jinja2.ext.do,\n  my.Extension'), ['a']],
  ])('%j with %j', (template, others, messages) => {
    expect(extracted(template, others).map(({ singular }) => singular)).toEqual(messages);
  });

  test('an entry has its places, notes, context, plural and flag', () => {
    const theme = memoryTheme({
      [BASE]:
        '{#- Translators: a bird. -#}\n{{ _("Swift") }}{{ pgettext("car", "Swift") }}\n{# Ours. #}{{ _("50% off") }}',
      'templates/_parts/a b.html':
        '\n{{ _("Swift") }}{% trans n=2 %}{{ n }} egg{% pluralize %}{{ n }} eggs{% endtrans %}',
    });
    theme.extract();
    expect(theme.body(POT)).toBe(`#. a bird.
#: templates/base.html:2 \u2068templates/_parts/a b.html\u2069:2
msgid "Swift"
msgstr ""

#: templates/base.html:2
msgctxt "car"
msgid "Swift"
msgstr ""

#: templates/base.html:3
msgid "50% off"
msgstr ""

#: \u2068templates/_parts/a b.html\u2069:2
#, python-format
msgid "%(n)s egg"
msgid_plural "%(n)s eggs"
msgstr[0] ""
msgstr[1] ""
`);
  });

  test("babel.cfg chooses the files, and what Babel's other extractors found stays", () => {
    const entries = extracted('{{ _("a") }}', {
      'babel.cfg': '[ignore: templates/old/**]\n[jinja2: **.html]\n[javascript: static/**.js]',
      'templates/old/b.html': '{{ _("b") }}',
      'templates/c.txt': '{{ _("c") }}',
      'extra/deep/d.html': '{{ _("d") }}',
      [POT]: `#: static/app.js:3\n${entry('script', '')}#: ${BASE}:9\n${entry('gone', '')}`,
    });
    expect(entries.map(({ singular }) => singular)).toEqual(['d', 'a', 'script']);
  });

  test.each(['{% if %}{% endif %}', '{{ _("a" }}', '{% tarns %}a{% endtrans %}', '{% trans %}a'])(
    '%s stops it',
    (text) => {
      expect(refusalOf(() => extracted(`{{ _("fine") }}\n${text}`))).toContain('base.html:2: TemplateSyntaxError');
    },
  );

  test('a fault in babel.cfg is refused at its line, and any text there is answered', () => {
    expect(refusalOf(() => extracted('', config('\nnonsense')))).toContain('babel.cfg:3: Expected');
    const text = fc.string({
      unit: fc.constantFrom(...'[ ] jinja2: * / \\ = \n , extensions block_start_string {{ ('.split(' '), ' '),
    });
    const check = (options: string) => {
      expect(refusalOf(() => extracted('a', config(options)))).toMatch(/^no refusal|^babel\.cfg:\d|^base\.html:1/);
    };
    fc.assert(fc.property(text, check), propertyRuns(50));
  });
});

describe('init', () => {
  const theme = () => memoryTheme({ [BASE]: '{{ ngettext("egg", "eggs", 2) }}', [FRENCH]: 'half written' });

  test("it gives a catalog its language's forms", () => {
    const { init, text } = theme();
    const [, path] = init('ru');
    expect(text(path)).toMatch(/"Language: ru\\n"\n"Plural-Forms: nplurals=3; plural=\(n % 10 .*msgstr\[2\] ""\n$/s);
    expect(text(path)).not.toContain('fuzzy');
  });

  test.each(['fr', '../fr', '/tmp', 'fr/x', 'fr\\x', '', '.', 'fr\n'])('%j is refused', (language) => {
    expect(() => theme().init(language)).toThrow(language === 'fr' ? 'This catalog exists' : 'not a language code');
  });
});

describe('update', () => {
  function updated(template: string, entries: string) {
    const theme = memoryTheme({ [BASE]: template, [FRENCH]: po(entries) });
    theme.update();
    expect(theme.update()).toEqual([]);
    return theme.body(FRENCH).replaceAll(`#: ${BASE}:1\n`, '');
  }

  test.each([
    [
      'comments and flags stay',
      '{{ _("a") }}',
      `# Mine.\n#. Note.\n#: old:1\n#, no-wrap\n${entry('a', 'b')}`,
      `# Mine.\n#. Note.\n#, no-wrap\n${entry('a', 'b')}`,
    ],
    [
      'what is gone becomes obsolete',
      '',
      `${entry('a', 'b')}${entry('c', '')}# Why.\n${entry('d', '')}`,
      '#~ msgid "a"\n#~ msgstr "b"\n\n# Why.\n#~ msgid "d"\n#~ msgstr ""\n',
    ],
    ['what is back is revived', '{{ _("a") }}', '#~ msgid "a"\n#~ msgstr "b"', entry('a', 'b')],
    [
      'a reworded message is fuzzy',
      '{{ _("Read more") }}{{ _("Home") }}',
      entry('Read more!', 'Lire'),
      `#, fuzzy\n#| msgid "Read more!"\n${entry('Read more', 'Lire')}\n${entry('Home', '')}\n#~ msgid "Read more!"\n#~ msgstr "Lire"\n`,
    ],
    [
      'a plural that is dropped stays as a comment',
      '{{ _("a") }}',
      'msgid "a"\nmsgid_plural "as"\nmsgstr[0] "b"\nmsgstr[1] "bs"',
      `# Earlier translation: "bs"\n#, fuzzy\n#| msgid "a"\n#| msgid_plural "as"\n${entry('a', 'b')}`,
    ],
    [
      'an obsolete twin stays as a comment',
      '{{ _("a") }}',
      `${entry('a', 'b')}#~ msgid "a"\n#~ msgstr "c"`,
      `# Earlier translation: "c"\n${entry('a', 'b')}`,
    ],
  ])('%s', (_title, template, before, after) => {
    expect(updated(template, before)).toBe(after);
  });

  test('CRLF stays, and another charset or a byte-order mark becomes plain UTF-8', () => {
    const text = po(entry('a', 'été'), undefined, 'ISO-8859-1').replaceAll('\n', '\r\n');
    for (const content of [Buffer.from(text, 'latin1'), `\ufeff${text}`]) {
      const theme = memoryTheme({ [BASE]: '{{ _("a") }}', [FRENCH]: content });
      theme.update();
      expect(theme.text(FRENCH)).toMatch(/^msgid.*charset=UTF-8.*msgstr "été"\r\n$/s);
      expect(theme.text(FRENCH)).not.toMatch(/[^\r]\n/);
    }
  });

  test('after any edits to the templates, every translation and comment is still there', () => {
    const calls = ['_("bird")', '_("birds")', 'ngettext("bird", "birds", 2)', 'pgettext("x", "bird")', '_("nest")'];
    const catalog = po(
      `# one\nmsgid "bird"\nmsgid_plural "birds"\nmsgstr[0] "two"\nmsgstr[1] "three"\n# four\n${entry('nest', 'five')}# six`,
    );
    const check = (versions: string[][]) => {
      const theme = memoryTheme({ [FRENCH]: catalog });
      for (const used of versions) {
        theme.set(BASE, used.map((call) => `{{ ${call} }}`).join(''));
        theme.update();
        for (const word of ['one', 'two', 'three', 'four', 'five', 'six']) expect(theme.body(FRENCH)).toContain(word);
      }
    };
    fc.assert(fc.property(fc.array(fc.subarray(calls), { maxLength: 5 }), check), propertyRuns(30));
  });
});

test("a theme's own folder, domain and .pot file are used", () => {
  const theme = memoryTheme({ [BASE]: '{{ _("a") }}', 'reed.pot': '', 'locale/de/LC_MESSAGES/reed.po': po('') });
  expect(theme.init('nl')).toEqual(['reed.pot', 'locale/nl/LC_MESSAGES/reed.po']);
  expect(theme.update()).toEqual(['locale/de/LC_MESSAGES/reed.po']);
  expect(theme.compile()).toEqual(['locale/de/LC_MESSAGES/reed.mo', 'locale/nl/LC_MESSAGES/reed.mo']);
});
