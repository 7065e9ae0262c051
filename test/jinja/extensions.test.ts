import { describe, expect, test } from 'vitest';
import {
  Environment,
  type Extension,
  type ExtensionTag,
  extensionNamed,
  installTranslations,
  type Name,
  readEnvironmentOptions,
  transMessage,
} from '../../server/src/jinja/index.ts';
import { defineFunction, fromPlain, type PyDict, str } from '../../server/src/python/index.ts';
import { renderCase } from './cases.ts';

const options = {
  extensions: [
    'jinja2_orderblocks.OrderBlocks',
    'jinja2_dependency_manager.DependencyManager',
    'jinja2_apci.error.RaiseExtension',
    'jinja2.ext.debug',
  ],
};
const templates = {
  ordered:
    '{% orderblocks order %}x{% block a %}A{% endblock %}{{ no.pe }}{% block b %}B{% endblock %}{% endorderblocks %}',
  layout: '[{% required_css %}|{% required_js %}]{% block body %}{% endblock %}',
  'a.css': "{% require 'b.css' %}a{{ n }}",
  'b.css': 'b',
  'c.js': "{% require 'b.css' %}c",
  'one.js': "\n{% require 'two.js' %}",
  'two.js': "\n\n{% require 'one.js' %}",
};
const render = (source: string) => renderCase({ source, options, templates });
const ordering = (order: string, rest = '') => `{% extends 'ordered' %}{% set order = ${order} %}${rest}`;

test.each([
  ["{% include 'ordered' %}", 'AB'],
  [ordering('none'), 'AB'],
  [ordering('[]'), ''],
  [ordering("['b', 'nope', 'a', 'b']"), 'BAB'],
  [ordering("['b', 'a']", '{% block a %}({{ super() }}){% endblock %}'), 'B(A)'],
  [
    "{% extends 'base' if 0 else 'layout' %}{% orderblocks none %}{% block body %}1{% endblock %}{% endorderblocks %}",
    '[|]1',
  ],
  [
    "{% extends 'layout' %}{% block body %}{% for n in [1, 2] %}{% require 'a.css' %}{% endfor %}.{% endblock %}",
    '[b\na1|].',
  ],
  ["{% extends 'layout' %}{% require 'c.js' %}{% require 'b.css' %}", '[b|c]'],
  ["{% set head %}<{% required_css %}>{% endset %}{{ head|e }}{% require 'b.css' %}", '&lt;b&gt;'],
  ['{% required_html %}{% required_html %}', ''],
  ["{% if 0 %}{% raise 'no' %}{% endif %}{{ raise('no') if 0 }}fine", 'fine'],
])('%s', (source, output) => {
  expect(render(source)).toBe(output);
});

test.each([
  ["{% require 'a.txt' %}", 1, 'Only .css, .js and .html'],
  ["\n{% require 'b.css' %}", 2, "no 'required_css' tag"],
  ["{% required_css %}\n{% required_css %}{% require 'b.css' %}", 2, "more than one 'required_css'"],
  ["{% required_js %}{% require 'one.js' %}", 3, 'one.js → two.js → one.js'],
  ["\n{% raise 'Set ' ~ 1 %}", 2, 'Set 1'],
  ["{% extends 'layout' %}\n{% raise 'child' %}", 2, 'child'],
  ["\n\n{{ raise('global') }}", 3, 'global'],
])('%j fails', (source, line, message) => {
  const error = { className: 'TemplateRuntimeError', line, message: expect.stringContaining(message) };
  expect(() => render(source)).toThrow(expect.objectContaining(error));
});

test('debug prints variables, filters and tests', () => {
  expect(render('{% set mine = 7 %}{% debug %}')).toMatch(/'context':.*'mine': 7.*'filters':.*'abs'.*'tests':.*'odd'/s);
});

describe('i18n', () => {
  const extensions = [extensionNamed('jinja2.ext:i18n')!];

  test.each([false, true])('looks messages up, with newstyle %s', (newstyle) => {
    const environment = new Environment({ extensions, autoescape: true });
    installTranslations(
      environment,
      {
        gettext: (message, context) => `<${context ?? ''}:${message}>`,
        ngettext: (singular, plural, count) => (count < 3 ? singular : plural),
      },
      newstyle,
    );
    const source = "{% trans 'c' a='&' %}{{ a }}{% endtrans %}{% trans n=2 %}few{% pluralize %}many{% endtrans %}";
    expect(environment.fromString(source).render(new Map())).toBe('<c:&amp;>few');
  });

  test('fails without translations, as Jinja does', () => {
    const template = new Environment({ extensions }).fromString("{{ _('a') }}");
    expect(() => template.render(new Map())).toThrow("'gettext' is undefined");
  });

  test.each([
    ['{% trans %}5%{% endtrans %}', { singular: '5%' }],
    [
      "{% trans 'c' trimmed %} {{ n }}%\n a{% pluralize %}b{% endtrans %}",
      { singular: '%(n)s%% a', plural: 'b', context: 'c' },
    ],
  ])('extracts %j', (source, message) => {
    expect(transMessage(new Environment({ extensions }).parse(source).body[0] as ExtensionTag)).toEqual(message);
  });
});

describe('the interface', () => {
  test('serves a tag with arguments, a body and a variable of its own', () => {
    const environment = new Environment();
    environment.fallbacks = {
      tag: (name) =>
        name !== 'each'
          ? undefined
          : {
              name,
              end: 'endeach',
              help: '',
              parse(parser) {
                const value = parser.expression();
                const target: Name = { type: 'Name', name: 'ITEM', start: value.start, end: value.start };
                return { bindings: [{ target, value }], body: parser.body('endeach') };
              },
              compile({ bindings: [{ target, value }], body }, compiler) {
                const [evaluate, run] = [compiler.expression(value), compiler.body(body, [target])];
                return (frame) => {
                  for (const item of str(evaluate(frame))) run(frame, [item]);
                };
              },
            },
    };
    expect(environment.fromString('{% each 12 %}<{{ ITEM }}>{% endeach %}{{ ITEM }}').render(new Map())).toBe('<1><2>');
  });

  test('preprocesses and filters tokens in order of priority', () => {
    const marking = (mark: string, priority?: number): Extension => ({
      names: [mark],
      priority,
      preprocess: (text) => text + mark,
      filterTokens: (tokens) => tokens.map((token) => ({ ...token, value: token.value + mark.toUpperCase() })),
    });
    const environment = new Environment({ extensions: [marking('a'), marking('b', 1)] });
    expect(environment.fromString('-').render(new Map())).toBe('-baBA');
  });
});

describe('options from Python', () => {
  test('what cannot be used is named, and the rest counts', () => {
    const python = {
      trim_blocks: true,
      cache_size: 5,
      undefined: 'jinja2.StrictUndefined',
      newline_sequence: 'x',
      nonsense: 1,
      extensions: ['jinja2.ext.do', 'jinja2.ext.with_', 'own.Extension'],
    };
    expect(readEnvironmentOptions(fromPlain(python) as PyDict)).toEqual({
      options: { trimBlocks: true, undefined: 'strict', extensions: [extensionNamed('jinja2.ext.do')] },
      unknownExtensions: ['own.Extension'],
      problems: ['newline_sequence', 'nonsense', 'jinja2.ext.with_'].map((name) => expect.stringContaining(name)),
    });
  });

  test('autoescape and finalize may be functions', () => {
    const python = fromPlain({}) as PyDict;
    python.set(
      'autoescape',
      defineFunction('choose', 'name', (name) => name === 'a.html'),
    );
    python.set(
      'finalize',
      defineFunction('tidy', 'value', (value) => (value === null ? '<>' : value)),
    );
    const environment = new Environment(readEnvironmentOptions(python).options);
    const results = ['a.html', 'a.txt'].map((name) => environment.fromString('{{ none }}', name).render(new Map()));
    expect(results).toEqual(['&lt;&gt;', '<>']);
  });
});

test('a template is kept until its file is invalidated', () => {
  const texts = new Map([['a', "1{% include 'b' ignore missing %}"]]);
  const environment = new Environment({
    loader: { load: (name) => (texts.has(name) ? { name, path: `/${name}`, text: texts.get(name)! } : undefined) },
  });
  const show = () => environment.getTemplate('a').render(new Map());
  expect(show()).toBe('1');
  texts.set('a', '3').set('b', '2');
  expect(show()).toBe('1');
  environment.invalidate('/b');
  expect(show()).toBe('12');
  environment.invalidate('/a');
  expect(show()).toBe('3');
});
