import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  foldersFor,
  outdatedMessages,
  placeholderFault,
  pseudoTranslations,
  translationsFrom,
} from '../../server/src/catalogs/index.ts';
import { pluralRuleFor } from '../../server/src/catalogs/languages.ts';
import { readMo } from '../../server/src/catalogs/mo.ts';
import { parsePluralRule } from '../../server/src/catalogs/plural-rule.ts';
import { InputError } from '../../server/src/core/notice.ts';
import { OverlayFiles } from '../../server/src/core/overlay.ts';
import { propertyRuns } from '../support/properties.ts';
import { entry, mo, parsed, po } from './support.ts';

const read = (bytes: Uint8Array) => readMo(new OverlayFiles(undefined, { '/x.mo': bytes }), '/x.mo')!;
const eggs = (...forms: string[]) =>
  `msgid "egg"\nmsgid_plural "eggs"\n${forms.map((form, index) => `msgstr[${index}] "${form}"\n`).join('')}`;

function answersOrRefuses(work: () => unknown) {
  try {
    work();
  } catch (error) {
    expect(error).toBeInstanceOf(InputError);
  }
}

describe('plural rules', () => {
  test.each([
    ['n==1?0:n==2?1:2', [2, 0, 1, 2]],
    ['n?n>2?1:2:0', [0, 2, 2, 1]],
    ['n/10', [0, 0, 0, 1]],
    ['!n || n%10==5 && n!=5', [1, 0, 0, 1]],
    ['n*2-n-n+1', [1, 1, 1, 1]],
  ])('%s', (formula, forms) => {
    expect([0, 1, 2, 15].map(parsePluralRule(`nplurals=3; plural=${formula}`).formFor)).toEqual(forms);
  });

  test.each(['n !=', '(n', 'n n', 'alert(1)', 'n ? 1', 'n = 1', '('.repeat(5000)])('%# is refused', (formula) => {
    expect(() => parsePluralRule(`nplurals=2; plural=${formula};`)).toThrow(InputError);
  });

  test('any text is a rule or is refused', () => {
    const formula = fc.string({ unit: fc.constantFrom(...'n 0 1 ( ) ? : ! == % / && || x'.split(' ')) });
    const check = (text: string) => answersOrRefuses(() => parsePluralRule(`nplurals=2; plural=${text}`).formFor(3));
    fc.assert(fc.property(formula, check), propertyRuns());
  });

  test.each([
    ['ru_RU', [2, 0, 1, 2, 0]],
    ['pl', [2, 0, 1, 2, 2]],
    ['ar', [0, 1, 2, 3, 4]],
    ['fr_CA', [0, 0, 1, 1, 1]],
    ['pt', [1, 0, 1, 1, 1]],
    ['pt-BR', [0, 0, 1, 1, 1]],
    ['zh_Hans', [0, 0, 0, 0, 0]],
  ])('of %s', (language, forms) => {
    expect([0, 1, 2, 5, 21].map(pluralRuleFor(language)!.formFor)).toEqual(forms);
  });
});

test.each([
  ['nl', ['nl_NL', 'nl']],
  ['pt', ['pt_PT', 'pt']],
  ['pt_br', ['pt_BR', 'pt']],
  ['pt-br', ['pt-br']],
  ['zh_Hans', ['zh_Hans', 'zh']],
  ['sr@latin', ['sr_RS@latin', 'sr@latin', 'sr_RS', 'sr']],
])("Python's gettext looks for %s in %j", (language, folders) => {
  expect(foldersFor(language)).toEqual(folders);
});

describe('.mo files', () => {
  const entries = [
    entry('May', 'Peut'),
    `msgctxt "month"\n${entry('May', 'Mai')}`,
    eggs('œuf', 'œufs'),
    `#, fuzzy\n${entry('Wren', 'Roitelet')}`,
    entry('Tit', ''),
    '#~ msgid "Owl"\n#~ msgstr "Hibou"',
  ].join('\n');

  test.each([
    ['.po', parsed(po(entries))],
    ['.mo', read(mo(entries))],
  ])('a %s file gives what is translated and sure', (_name, catalog) => {
    const { gettext, ngettext } = translationsFrom([catalog, parsed(entry('Tit', 'Mésange'))]);
    expect([gettext('May'), gettext('May', 'month'), gettext('May', 'name')]).toEqual(['Peut', 'Mai', 'May']);
    expect([0, 1, 2].map((count) => ngettext('egg', 'eggs', count))).toEqual(['œuf', 'œuf', 'œufs']);
    expect(['Wren', 'Tit', 'Owl', 'constructor'].map((text) => gettext(text))).toEqual([
      'Wren',
      'Mésange',
      'Owl',
      'constructor',
    ]);
  });

  test('one from a big-endian machine is read', () => {
    const bytes = Buffer.from(mo(entry('May', 'Mai')));
    bytes.subarray(0, 28 + 2 * 16).swap32();
    expect(translationsFrom([read(bytes)]).gettext('May')).toBe('Mai');
  });

  test('a damaged one is read or refused', () => {
    const whole = mo(entries);
    const check = (length: number, index: number, byte: number) =>
      answersOrRefuses(() =>
        read(
          Uint8Array.from(whole)
            .fill(byte, index, index + 1)
            .subarray(0, length),
        ),
      );
    const length = fc.oneof(fc.constant(whole.length), fc.nat(whole.length));
    fc.assert(fc.property(length, fc.nat(whole.length), fc.nat(255), check), propertyRuns());
    expect(() => read(whole.subarray(0, 60))).toThrow('not a whole .mo file');
  });

  test.each([
    ['a comment or an empty entry', `# New.\n${entry('a', 'b')}${entry('c', '')}`, mo(entry('a', 'b')), []],
    ['a stored original', entry('a', ''), mo(entry('a', 'a')), []],
    ['a fuzzy entry that was compiled', `#, fuzzy\n${entry('a', 'b')}`, mo(entry('a', 'b')), []],
    ['another spelling of the rule', eggs('x', 'y'), mo(eggs('x', 'y'), 'nplurals=2; plural=n>=2'), []],
    ['another rule', eggs('x', 'y'), mo(eggs('x', 'y'), 'nplurals=2; plural=n!=1'), ['egg']],
    [
      'a changed, a new and a removed one',
      entry('a', 'x') + entry('b', 'y'),
      mo(entry('a', 'z') + entry('c', 'y')),
      ['a', 'b', 'c'],
    ],
  ])('what %s outdates', (_title, source, compiled, outdated) => {
    expect(outdatedMessages(parsed(po(source)), read(compiled)).map(({ singular }) => singular)).toEqual(outdated);
  });
});

test.each([
  [entry('%(a)s %(b)d', '%(b)d, %(a)s'), true, undefined],
  [entry('By %(name)s', 'Par %(nom)s'), true, 'has %(nom)s, which'],
  [entry('By %(name)s', 'Par'), true, 'lacks %(name)s'],
  [entry('By %(name)s', 'Par %(name)'), true, 'starts no placeholder'],
  [entry('All', '100 % des pages'), true, 'starts no placeholder'],
  [entry('All', '100 % des pages'), false, undefined],
  [entry('%s of %s', '%s'), false, 'has 1 unnamed'],
  [entry('Page {number}', 'Page {numéro}'), true, 'lacks {number}'],
  [entry('%B %Y', '%m.%Y'), false, undefined],
  ['msgid "%(n)s egg"\nmsgid_plural "%(n)s eggs"\nmsgstr[0] "un œuf"\nmsgstr[1] "%(num)s œufs"', true, undefined],
])('the placeholders of %j, new style %s', (text, newstyle, complaint) => {
  expect(placeholderFault(parsed(text).entries[0], newstyle)?.complaint).toEqual(
    complaint && expect.stringContaining(complaint),
  );
});

test('the pseudo-language lengthens and marks words, and nothing else', () => {
  expect(pseudoTranslations.gettext(' Read <a href="%(url)s">on</a> &amp; {name} %(n)d%%\n')).toBe(
    ' [Ŕéáð <a href="%(url)s">öñ</a> &amp; {name} %(n)d%% ~~~~]\n',
  );
  expect(pseudoTranslations.ngettext('egg', 'eggs', 2)).toBe('[éĝĝš ~~]');
});
