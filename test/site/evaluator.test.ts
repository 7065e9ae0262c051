import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { callableFromValue, Environment, RenderTrace } from '../../server/src/jinja/index.ts';
import { PyDict, str } from '../../server/src/python/index.ts';
import { propertyRuns } from '../support/properties.ts';
import { evaluateSource } from '../support/settings.ts';

const read = (name: string) => readFileSync(new URL(name, import.meta.url), 'utf8');
const sample = read('evaluator-sample.py');

test.each([
  ['LF', sample],
  ['a BOM and CRLF', `\ufeff${sample.replaceAll('\n', '\r\n')}`],
])('the sample, saved with %s, has the values recorded from Python', (_, source) => {
  const { shown, notices } = evaluateSource(source);
  expect(notices).toEqual([]);
  expect(shown()).toEqual(JSON.parse(read('evaluator-sample.json')));
});

describe('imports', () => {
  test('a sibling shares its values and says where they were set', () => {
    const { shown, definitions, filesRead, notices } = evaluateSource(
      'import os, sys\nsys.path.append(os.curdir)\nfrom base import *\nB = A + [2]',
      { '/site/base.py': '\nA = [1]\nB = 0\n_HIDDEN = 1' },
    );
    expect([shown(), notices]).toEqual([{ A: '[1]', B: '[1, 2]' }, []]);
    expect(definitions.get('A')).toEqual({ file: '/site/base.py', line: 2, span: { start: 1, end: 8 } });
    expect(definitions.get('B')).toMatchObject({ file: '/site/pelicanconf.py', line: 4 });
    expect(filesRead).toEqual(['/site/pelicanconf.py', '/site/base.py']);
  });

  test('packages, relative imports, sys.path and cycles', () => {
    const { shown, notices } = evaluateSource(
      "import sys\nsys.path.insert(0, 'lib')\nimport tools.a\nfrom tools import b\nA = tools.a.VALUE, b.VALUE",
      {
        '/site/lib/tools/a.py': 'from .b import VALUE as other\nVALUE = other + 1',
        '/site/lib/tools/b.py': 'import pelicanconf\nVALUE = 1',
      },
    );
    expect([shown(), notices]).toEqual([{ A: '(2, 1)' }, []]);
  });

  test('plugins are named, not run', () => {
    const { values, notices } = evaluateSource(
      'from pelican.plugins import neighbors\nimport pelican.plugins.series\nimport own\nPLUGINS = [neighbors, pelican.plugins.series, own]',
      { '/site/own.py': 'from pelican import signals\ndef register(): pass' },
    );
    expect(values.get('PLUGINS')).toMatchObject(
      ['pelican.plugins.neighbors', 'pelican.plugins.series', 'own'].map((qualifiedName) => ({ qualifiedName })),
    );
    expect(notices).toEqual([]);
  });

  test.each([
    ['from pelican.settings import DEFAULT_CONFIG as d\nA = d', '{}'],
    ['from pelican.themes import attila\nA = attila.get_path()', "'attila'"],
    ['import jinja2.ext\nA = jinja2.StrictUndefined, jinja2.ext.do', "('StrictUndefined', 'jinja2.ext.do')"],
  ])('%s', (source, value) => {
    const modules = new Map([['pelican.settings', new Map([['DEFAULT_CONFIG', new PyDict()]])]]);
    const { shown, notices } = evaluateSource(source, {}, { modules });
    expect([shown(), notices]).toEqual([{ A: value }, []]);
  });

  test('Markdown extension objects become names with options', () => {
    const source =
      "from markdown.extensions.toc import TocExtension\nMARKDOWN = {'extensions': ['extra', TocExtension(title='T')]}";
    expect(evaluateSource(source).shown().MARKDOWN).toBe(
      "{'extensions': ['extra', 'markdown.extensions.toc'], 'extension_configs': {'markdown.extensions.toc': {'title': 'T'}}}",
    );
  });
});

describe('what cannot be evaluated gets a notice at its line, and the rest counts', () => {
  test.each([
    ['import git\nA = git.head().strip()', { A: '?' }, ['1 unknown', '2 unknown']],
    ["import git\nA = [1, f'{git.x}', 3]\nB = len(A)", { B: '3' }, ['1 unknown', '2 unknown']],
    ['import git\nA = []\nA.append(git)\nB = len(A)\nC = int(git)', { B: '1', C: '?' }, ['1 unknown', '5 unknown']],
    ['import git\nA = 1\nif git.dirty:\n  A = B = 2', { A: '1', B: '?' }, ['1 unknown', '3 unknown']],
    ['import git\nfor n in 1, 2:\n  A = git.x + n\n  B = n', { A: '?', B: '2' }, ['1 unknown', '3 unknown']],
    ['import git\ntry:\n  A = str(git)\nexcept Exception:\n  A = 1', { A: '?' }, ['1 unknown', '3 unknown']],
    ['from missing import *\nA = B', { A: '?' }, ['1 unknown', '2 unknown']],
    ["import os\nA = os.system('ls')", { A: '?' }, ['2 unknown']],
    ["A = eval('1')", { A: '?' }, ['1 unknown']],
    ['A = B', { A: '?' }, ['1 exception']],
    ['def f():\n  return 1 / 0\nA = f()', { A: '?' }, ['2 exception']],
    ["A = ''.constructor\nB = {}['__proto__']", { A: '?', B: '?' }, ['1 exception', '2 exception']],
    ['A = 1\nB = = 2', { A: '1', B: '?' }, ['2 syntax']],
    ["A = 'open\nB = 2", { A: '?', B: '2' }, ['1 syntax']],
    ['A = [1,\n  2\nB = 2', { A: '?', B: '2' }, ['2 syntax']],
    ["A = 1\nprint 'old'", { A: '1' }, ['2 syntax']],
    ['A = 1\n  B = 2', { A: '1' }, ['2 syntax']],
    ['\f\ndef f():\n  yield\nA = list(f())', { A: '[None]' }, []],
    ["A = 'a' * 10**10", { A: '?' }, ['1 limit']],
    ['def f(): return f()\nA = f()', { A: '?' }, ['2 limit']],
    ['while True:\n  try: pass\n  except: pass', {}, ['1 limit']],
    [`A = ${'['.repeat(5000)}${']'.repeat(5000)}`, { A: '?' }, ['1 syntax']],
  ])('%#', (source, values, expected) => {
    const { shown, places } = evaluateSource(`${source}\nLAST = 1\n`);
    expect(shown()).toMatchObject({ ...values, LAST: '1' });
    expect(places.map((place) => place.replace('settings-', ''))).toEqual(expected);
  });
});

describe('functions called from a template', () => {
  function render(source: string, template: string) {
    const environment = new Environment();
    environment.filters.set('own', callableFromValue('own', evaluateSource(source).values.get('FILTER') ?? null));
    const trace = new RenderTrace();
    const text = environment.fromString(template).render(new Map([['SITENAME', 'Site']]), { trace });
    return [text, ...trace.notices.map(({ code }) => code)];
  }

  test.each([
    ['from markdown import markdown as FILTER', '<p><em>a</em></p>'],
    ["from markdown import Markdown\nFILTER = Markdown(extensions=['extra']).convert", '<p><em>a</em></p>'],
    [
      'import markdown\nmd = markdown.Markdown()\ndef FILTER(text, *args): return md.reset().convert(text)',
      '<p><em>a</em></p>',
    ],
    ['import jinja2\n@jinja2.pass_environment\ndef FILTER(environment, text): return text.upper()', '*A*'],
    ["import jinja2\nFILTER = jinja2.pass_context(lambda context, text: context['SITENAME'] + text)", 'Site*a*'],
    ['FILTER = lambda text: text + LATER\nLATER = "!"', '*a*!'],
  ])('%s', (source, output) => expect(render(source, "{{ '*a*'|own }}")).toEqual([output]));

  test('one that needs a missing module passes its input on and says so', () => {
    const source = 'import babel\ndef FILTER(text):\n  return babel.nice(text)';
    expect(render(source, "{{ 'a'|own }}")).toEqual(['a', 'stand-in']);
  });

  test('an error names the line in the settings', () => {
    expect(() => render('def FILTER(n):\n  return 1 / n', '{{ 0|own }}')).toThrow(
      'division by zero (in pelicanconf.py, line 2)',
    );
  });

  test('an unknown item prints as nothing', () => {
    expect(str(evaluateSource('import git\nA = [git.x]').values.get('A') ?? null)).toBe('[]');
  });
});

test('any damaged file gives notices within it and never a fault of ours', () => {
  const place = fc.nat(sample.length);
  fc.assert(
    fc.property(place, fc.nat(40), fc.string({ maxLength: 4 }), (start, removed, inserted) => {
      const source = sample.slice(0, start) + inserted + sample.slice(start + removed);
      for (const { line = 0, message } of evaluateSource(source).notices) {
        expect(line).toBeGreaterThan(0);
        expect(line).toBeLessThanOrEqual(source.split('\n').length);
        expect(message).not.toMatch(/Cannot read prop|is not a function|undefined/);
      }
    }),
    propertyRuns(40),
  );
});
