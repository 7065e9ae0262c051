// Needs Debian's gettext, python3-babel and python3-jinja2. PREEN_THEMES names more themes to extract from.
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { delimiter } from 'node:path';
import { join } from 'pathe';
import { getAvailLangs } from 'plural-forms';
import { expect, test } from 'vitest';
import { pluralRuleFor } from '../../server/src/catalogs/languages.ts';
import { readMo } from '../../server/src/catalogs/mo.ts';
import { outdatedMessages } from '../../server/src/catalogs/staleness.ts';
import { diskFiles } from '../../server/src/core/disk.ts';
import { entry, FRENCH, mo, parsed, po } from '../catalogs/support.ts';
import { preen, temporaryFolder } from '../support/cli.ts';

const run = (cwd: string, command: string, ...args: string[]) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });
const python = (cwd: string, code: string, ...args: string[]) =>
  JSON.parse(run(cwd, '/usr/bin/python3', '-c', `import gettext, json, sys\n${code}`, ...args));
const succeeds = (cwd: string, ...args: string[]) =>
  expect(preen(cwd, ...args)).toMatchObject({ status: 0, stderr: '' });

const MESSAGES = `from babel.messages.pofile import read_po
catalog = read_po(open(sys.argv[1], 'rb'), abort_invalid=True)
print(json.dumps([[m.context, m.id, sorted(m.locations), m.auto_comments] for m in catalog if m.id]))`;

const CORNERS = {
  'babel.cfg': '[ignore: templates/old/**]\n[jinja2: templates/**.html]\nextensions = jinja2.ext.do\n',
  'templates/old/a.html': '{{ _("Ignored") }}',
  'templates/base.html': `{# NOTE: for the menu #}
{{ _("Home") }} {{ gettext('It\\'s "é"\\t' "\\\\") }} {{ _(SITENAME) }}
{{ ngettext("%(num)s egg", "%(num)s eggs", 2) }} {% do [].append(pgettext("month", "May")) %}
{% trans %}100%{% endtrans %} {% trans a=1 %}{{ a }}%{% endtrans %}
{% trans trimmed count=2 %}
  One bird
{% pluralize %}
  {{ count }} birds
{% endtrans %}
{% trans %}
  ${'Long words. '.repeat(20)}
{% endtrans %}`,
  'templates/parts/menu.html': '\r\n{{ _("Home") }}{% trans %}a\r\nb{% endtrans %}',
};

function expectBabelsMessages(theme: string) {
  const existing = (...names: string[]) => names.find((name) => existsSync(join(theme, name)))!;
  const config = existing('babel.cfg', 'translations/babel.cfg');
  run(theme, 'pybabel', 'extract', '-F', config, '-c', 'NOTE:', '-o', 'babel.out', '.');
  succeeds(theme, 'i18n', 'extract');
  const expected = python(theme, MESSAGES, 'babel.out');
  expect(expected).not.toEqual([]);
  expect(python(theme, MESSAGES, existing('messages.pot', 'translations/messages.pot'))).toEqual(expected);
}

function expectAccepted(theme: string, path: string) {
  const { status, stderr } = spawnSync('msgfmt', ['--check', '-o', 'gnu.mo', path], { cwd: theme, encoding: 'utf8' });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
}

test.each(['full', 'minimal', 'gemini'])('the %s starter, for Babel, msgfmt and Python', (kind) => {
  const theme = temporaryFolder();
  succeeds(theme, 'new', '.', '--kind', kind, '--i18n');
  expectBabelsMessages(theme);
  expectAccepted(theme, FRENCH);
  const code = `print(json.dumps(gettext.translation('messages', 'translations', ['fr']).gettext(sys.argv[1])))`;
  expect(python(theme, code, kind === 'gemini' ? 'Home' : 'Languages')).toBe(kind === 'gemini' ? 'Accueil' : 'Langues');
});

test('awkward templates give the messages that Babel finds, in catalogs that msgfmt accepts', () => {
  const theme = temporaryFolder(CORNERS);
  expectBabelsMessages(theme);
  succeeds(theme, 'i18n', 'init', 'ar');
  expectAccepted(theme, 'translations/ar/LC_MESSAGES/messages.po');
});

for (const source of process.env.PREEN_THEMES?.split(delimiter) ?? []) {
  test(`${source} gives the messages that Babel finds`, () => {
    const theme = temporaryFolder();
    cpSync(source, theme, { recursive: true });
    expectBabelsMessages(theme);
  });
}

test("an update of Babel's catalog is accepted, and all three compilers agree on it", () => {
  const theme = temporaryFolder(CORNERS);
  run(theme, 'pybabel', 'extract', '-F', 'babel.cfg', '-o', 'messages.pot', '.');
  run(theme, 'pybabel', 'init', '-i', 'messages.pot', '-d', 'translations', '-l', 'fr');
  const translate = `from babel.messages.pofile import read_po, write_po
catalog = read_po(open(sys.argv[1], 'rb'))
catalog.last_translator, catalog.project, catalog.version = 'Ann <a@example.org>', 'Corners', '1'
for message in catalog:
    if message.id and '100' not in message.id:
        message.string = tuple(text.replace('e', 'é') for text in message.id) if message.pluralizable else message.id.replace('o', 'ô')
catalog.add('Homes', 'Foyers', user_comments=['Gone'])
with open(sys.argv[1], 'wb') as file: write_po(file, catalog)
print(0)`;
  python(theme, translate, FRENCH);
  succeeds(theme, 'i18n', 'update');
  expectAccepted(theme, FRENCH);
  run(theme, 'pybabel', 'compile', '-i', FRENCH, '-o', 'babel.mo');
  succeeds(theme, 'i18n', 'compile');
  const contents = (path: string) =>
    python(
      theme,
      `print(json.dumps({str(k): v for k, v in gettext.GNUTranslations(open(sys.argv[1], 'rb'))._catalog.items() if k}))`,
      path,
    );
  expect(contents(FRENCH.replace(/po$/, 'mo'))).toEqual(contents('gnu.mo'));
  expect(Object.values(contents('gnu.mo'))).toContain('%(num)s éggs');
  const source = parsed(readFileSync(join(theme, FRENCH), 'utf8'));
  for (const name of ['gnu.mo', 'babel.mo'])
    expect(outdatedMessages(source, readMo(diskFiles, join(theme, name))!)).toEqual([]);
});

test("every language's plural rule passes msgfmt and counts as it does in Python", () => {
  const counts = Array.from({ length: 230 }, (_, count) => count);
  const rules = [
    ...new Map(
      [...getAvailLangs(), 'pt_BR'].map((code) => pluralRuleFor(code)!).map((rule) => [rule.text, rule]),
    ).values(),
  ];
  const catalogs = rules.map(({ formCount }) => {
    const forms = counts.slice(0, formCount).map((form) => `msgstr[${form}] "${form}"\n`);
    return `${entry('a', 'b')}msgid "c"\nmsgid_plural "d"\n${forms.join('')}`;
  });
  const folder = temporaryFolder(
    Object.fromEntries(
      rules.flatMap(({ text }, index) => [
        [`${index}.po`, po(catalogs[index], text)],
        [`${index}.mo`, mo(catalogs[index], text)],
      ]),
    ),
  );
  for (const index of rules.keys()) run(folder, 'msgfmt', '--check', '-o', 'gnu.out', `${index}.po`);
  const code = `catalogs = [gettext.GNUTranslations(open(f'{index}.mo', 'rb')) for index in range(${rules.length})]
print(json.dumps([[int(catalog.ngettext('c', 'd', n)) for n in range(${counts.length})] for catalog in catalogs]))`;
  expect(python(folder, code)).toEqual(rules.map(({ formFor }) => counts.map(formFor)));
});
