import { expect, test } from 'vitest';
import { addPelicanStandIns } from '../../server/src/frameworks/pelican/project/stand-ins.ts';
import { Environment, extensionNamed, RenderTrace } from '../../server/src/jinja/index.ts';
import { previewOf } from '../support/preview.ts';

function render(text: string, { forgiving = true, extensions = [] as string[] } = {}) {
  const environment = new Environment({ extensions: extensions.map((name) => extensionNamed(name)!) });
  if (forgiving) addPelicanStandIns(environment, { program: 'Pelican' });
  const trace = new RenderTrace();
  const output = environment.fromString(text).render(new Map(), { trace });
  return { output, notices: trace.notices };
}

test.each([
  ['{{ "a"|shout(1, loud=true) }}', 'a', "no filter named 'shout'"],
  ['{{ ["a"]|map("shout")|join }}', 'a', "no filter named 'shout'"],
  ['{{ 1 is lucky }}', 'False', "no test named 'lucky'"],
  ['{{ "feeds/{slug}.xml"|format("mud") }}', 'feeds/mud.xml', 'fills %s, not {slug}'],
  ['{{ "feeds/all-{lang}.xml"|format("de") }}', 'feeds/all-de.xml', 'fills %s, not {lang}'],
  ['{{ "/about"|format("x") }}', '/about', 'no %s to fill'],
  ['{{ _("100%") }}', '100%', 'gettext'],
  ['{{ _("by %(name)s", name="Ada") }}', 'by Ada', 'gettext'],
  ['{{ gettext("by %(name)s")|format(name="Ada") }}', 'by Ada', 'gettext'],
  ['{{ ngettext("%(num)d tide", "%(num)d tides", 2) }}', '2 tides', 'gettext'],
  ['{{ pgettext("sea", "Ebb") }} {{ npgettext("sea", "one", "many", 1) }}', 'Ebb one', 'gettext'],
  ['{% trans n=2 %}{{ n }} tide{% pluralize %}{{ n }} tides, 5%{% endtrans %}', '2 tides, 5%', 'jinja2.ext.i18n'],
  ['{% set a = [] %}{% do a.append(1) %}{{ a }}', '[1]', 'jinja2.ext.do'],
  ['{% for i in [1, 2] %}{{ i }}{% break %}{% endfor %}', '1', 'jinja2.ext.loopcontrols'],
  ['a{% csrf token="x" %}b', 'ab', "no tag named 'csrf'"],
  ['{% spaceless 1 %}a{{ 1 }}{% endspaceless %}', 'a1', "no tag named 'spaceless'"],
])('%s fails in a build, and previews with a notice', (text, output, need) => {
  expect(() => render(text, { forgiving: false })).toThrow();
  const result = render(text);
  expect(result.output).toBe(output);
  expect(result.notices[0]).toMatchObject({
    code: 'stand-in',
    message: expect.stringContaining(need),
    place: expect.anything(),
  });
  expect(result.notices[0].message).toMatch(/^Pelican would fail here/);
});

test('the i18n extension without translations is stood in for too', () => {
  const { output, notices } = render('{{ _("a") }}{% trans %}b{% endtrans %}', { extensions: ['jinja2.ext.i18n'] });
  expect([output, notices[0].code]).toEqual(['ab', 'stand-in']);
});

test.each([
  '{{ "%s.xml"|format("a") }}',
  '{{ _ is defined }} {{ gettext|default("none") }}',
  '{% macro _(text) %}[{{ text }}]{% endmacro %}{{ _("a") }}',
  '{% if false %}{{ 1|shout }}{% endif %}',
])('%s works in a build, and so is left alone', (text) => {
  expect(render(text)).toEqual(render(text, { forgiving: false }));
});

test.each([
  '{{ "%d"|format("a") }}',
  '{% endfro %}',
  '{% else %}',
  '{% if 1 %}{% esle %}{% endif %}',
  '{% inclde "a.html" %}',
  '{% if 1 %}{% elseif 2 %}{% endif %}',
  '{{ nothing() }}',
])('%s is a mistake, not a need, and still fails', (text) => {
  expect(() => render(text)).toThrow();
});

test('a lone theme with {% assets %} gets its styles', async () => {
  const preview = await previewOf({
    'templates/index.html':
      '{{ SITENAME }}{% assets filters="cssmin", output="all.css", "css/a.css", "css/b.css" %}' +
      '<link href="{{ SITEURL }}/{{ ASSET_URL }}">{% endassets %}',
    'static/css/a.css': 'a {}',
    'static/css/b.css': 'b {}',
  });
  const { text } = await preview.get('/');
  const sheets = await Promise.all([...text.matchAll(/<link href="(.*?)"/g)].map(([, href]) => preview.get(href)));
  expect(sheets.map((sheet) => sheet.text).join('')).toMatch(/a ?\{\}\s*b ?\{\}/);
  expect(text).toMatch(/data-warnings="Pelican would fail here: [^"]*assets/);
});
