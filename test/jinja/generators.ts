import fc from 'fast-check';
import type { Case } from './cases.ts';

const words = (text: string) => fc.constantFrom(...text.split(' '));
const joined = (...parts: (string | fc.Arbitrary<string>)[]) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((texts) => texts.join(''));

const CONTEXT = JSON.stringify({
  n: 3,
  s: "Hello <b>big</b> wide-open world\n\n  it's é😀 www.a.org",
  xs: [3, 1, 2, 1],
  ws: ['b', 'A', 'a', '<C>'],
  d: { b: 1, A: '<x>', c: null },
  rows: [
    { k: 'b', v: 2 },
    { k: 'A', v: 1 },
    { k: 'a', v: 3 },
  ],
  nil: null,
  neg: -2,
});

const literal = words(
  `0 1 2 7 (-1) 12 2.5 0.0 1e3 true false none '' 'a' 'k' 'v' '1' '3.7' '%s' '<i>' 'upper' 'odd' [] () {} (1,2) [[1,2],[3,4]] [1,'a',none]`,
);
const variable = words(`n s xs ws d rows nil neg missing d.missing (s|safe) ('<'|e) range(4)   d.items()`);
const atom = fc.oneof(literal, variable, variable);

const FILTERS =
  'abs attr capitalize center count d dictsort e filesizeformat first float forceescape format groupby indent int ' +
  'join last length list lower max min pprint replace round safe sort string striptags sum title tojson trim ' +
  'truncate upper urlencode urlize wordcount wordwrap xmlattr';
// Python prints a generator with its address, so these are always listed.
const LAZY_FILTERS = 'batch items map reject rejectattr reverse select selectattr slice unique';
const TESTS =
  'boolean callable defined divisibleby eq escaped even false filter float ge gt in integer iterable le lower lt ' +
  'mapping ne none number odd sequence string test true undefined upper';
const KEYWORDS = 'attribute default reverse case_sensitive fill_with first blank end leeway by start indent width';

function argumentsOf(value: fc.Arbitrary<string>) {
  return fc
    .tuple(fc.array(value, { maxLength: 2 }), fc.option(joined(words(KEYWORDS), '=', value), { freq: 2 }), fc.nat(3))
    .map(
      ([positional, keyword, form]) =>
        `(${form === 0 ? '' : [...positional, ...(keyword && form === 1 ? [keyword] : [])]})`,
    );
}

const { expression } = fc.letrec<{ expression: string }>((tie) => {
  const inner = tie('expression');
  return {
    expression: fc.oneof(
      { maxDepth: 3, depthSize: 'small' },
      atom,
      joined(inner, ' ', words('+ - * / // % ~ == != < >= in and or'), ' ', inner),
      joined('(', words('- + not'), ' ', inner, ')'),
      joined('(', inner, ' if ', atom, fc.oneof(fc.constant(''), joined(' else ', inner)), ')'),
      joined('[', inner, ', ', inner, ']'),
      joined(variable, words(`[0] [-1] [9] ['b'] .k .0 [1:] [::-1] [:n] ['k']`)),
      joined('(', inner, ')|', words(FILTERS), argumentsOf(atom)),
      joined('(', inner, ')|', words(LAZY_FILTERS), argumentsOf(atom), '|list'),
      joined('(', inner, ' is ', words(TESTS), argumentsOf(atom), ')'),
    ),
  };
});

const application = fc.oneof(
  { weight: 4, arbitrary: joined(atom, '|', words(FILTERS), argumentsOf(atom)) },
  joined(atom, '|', words(LAZY_FILTERS), argumentsOf(atom), '|list'),
  joined(atom, ' is ', words(TESTS), argumentsOf(atom)),
);

const name = words('a b c');
const read = fc.oneof(name, name, words(`1 '<' a~b loop.index m() m(a) caller() ns.v super() self.x() varargs a|safe`));

/** Statements that mix scopes, over three variables. Each stands on its own line, so that errors' lines count. */
const { statements } = fc.letrec<{ statements: string; statement: string }>((tie) => {
  const body = tie('statements');
  return {
    statements: fc.array(tie('statement'), { minLength: 1, maxLength: 4 }).map((parts) => parts.join('\n')),
    statement: fc.oneof(
      { maxDepth: 3, depthSize: 'large' },
      fc.oneof(joined('[{{ ', read, ' }}]'), joined('[{{ ', name, ' }}]'), joined('{% set ', name, ' = ', read, ' %}')),
      joined('[{{ ', name, ' }}]'),
      joined('{% set ', words('a b c ns.v'), ' = ', words('5 6 a b'), ' %}'),
      joined('{% if ', read, ' %}', body, fc.oneof(fc.constant(''), joined('{% else %}', body)), '{% endif %}'),
      joined(
        '{% for ',
        name,
        ' in ',
        words('[1,2] [] [0,1]'),
        fc.constantFrom('', ' if a', ' recursive'),
        ' %}',
        body,
        fc.oneof(fc.constant(''), joined('{% else %}', body)),
        '{% endfor %}',
      ),
      joined('{% with ', name, ' = ', words('5 a b'), ' %}', body, '{% endwith %}'),
      joined('{% macro m(', words('a b=a c=2'), ') %}', body, '{% endmacro %}'),
      joined('{% set ', name, fc.constantFrom('', '|upper'), ' %}', body, '{% endset %}'),
      joined('{% filter upper %}', body, '{% endfilter %}'),
      joined('{% call twice() %}', body, '{% endcall %}'),
      joined('{% block ', words('x y z w'), fc.constantFrom('', ' scoped'), ' %}', body, '{% endblock %}'),
      joined('{% autoescape ', words('true false a'), ' %}', body, '{% endautoescape %}'),
      fc.constantFrom(
        "{% include 'part' %}",

        "{% from 'part' import m with context %}",
        "{% import 'part' as c %}",
      ),
    ),
  };
});

const PRELUDE = '{% set ns = namespace(v=0) %}{% macro twice() %}{{ caller() }}{{ caller() }}{% endmacro %}';
const TEMPLATES = {
  part: '({{ a }}{{ b }}{{ loop is defined }}){% set b = 9 %}{% macro m(x) %}<{{ a }}{{ b }}{{ x }}>{% endmacro %}',
  base: '{{ a }}{% set b = 8 %}{% block x %}X{{ b }}{% endblock %}{% for a in [4] %}{% block y scoped %}Y{{ a }}{% endblock %}{% endfor %}',
};

/** Pieces of template in any order: mostly broken, and full of white space control. */
export const fragments = fc
  .array(
    fc.oneof(
      words(
        `{{ }} {% %} {# #} {%- -%} {%+ +%} {{- -}} ( ) [ ] { } " ' . , | : = \\ a 1 if for in is not endif else raw endraw set block macro trans <p> é😀`,
      ),
      fc.constantFrom(' ', '  ', '\n', '\r\n', '\t', 'x', '\n  '),
      fc.constantFrom(
        '{% if a %}',
        '{% endif %}',
        '{% else %}',
        '{% for a in b %}',
        '{% endfor %}',
        '{{ a }}',
        '{# c #}',
        '{% raw %}',
        '{% endraw %}',
      ),
    ),
    { maxLength: 14 },
  )
  .map((parts) => parts.join(''));

const sign = fc.constantFrom('', '', '-', '+');
const gap = fc
  .array(fc.constantFrom(' ', '\t', '\n', '\r\n', '\r', 'x', '\u00a0', '\f'), { maxLength: 4 })
  .map((parts) => parts.join(''));
const tag = (inside: string) => joined(gap, '{%', sign, ` ${inside} `, sign, '%}', gap);
const spaced = fc
  .array(
    fc.oneof(
      joined(tag('if 1'), tag('endif')),
      joined(tag('raw'), tag('endraw')),
      joined(gap, '{#', sign, ' c ', sign, '#}', gap),
      joined(gap, '{{', sign, ' 1 ', fc.constantFrom('', '-'), '}}', gap),
      joined(gap, '\n% if 1', gap, '\n', gap, '## note', gap, '\n % endif', gap),
    ),
    { maxLength: 3 },
  )
  .map((parts) => parts.join(''));

const valueOptions = fc.constantFrom(
  {},
  {},
  { autoescape: true },
  { undefined: 'StrictUndefined' },
  { undefined: 'ChainableUndefined' },
  { undefined: 'DebugUndefined' },
);
const spaceOptions = fc.record(
  {
    trim_blocks: fc.constant(true),
    lstrip_blocks: fc.constant(true),
    keep_trailing_newline: fc.constant(true),
    newline_sequence: fc.constant('\r\n'),
    line_statement_prefix: fc.constant('%'),
    line_comment_prefix: fc.constant('##'),
  },
  { requiredKeys: [] },
);
const printing = (source: fc.Arbitrary<string>) =>
  fc.record({ source: joined('{{ ', source, ' }}'), options: valueOptions, context: fc.constant(CONTEXT) });

export const caseGenerators: Record<string, fc.Arbitrary<Case>> = {
  expressions: printing(expression),
  filters: printing(application),
  scopes: fc.record({
    source: joined(
      fc.constantFrom('', '', "{% extends 'base' %}"),
      PRELUDE,
      statements,
      fc.constantFrom('', "{% include 'part' without context %}"),
    ),
    options: fc.constantFrom({}, { autoescape: true }),
    templates: fc.constant(TEMPLATES),
    context: fc.constant('{"a": "<A>", "b": "B"}'),
  }),
  spaces: fc.record({ source: spaced, options: spaceOptions }),
  fragments: fc.record({ source: fragments, options: spaceOptions }),
};
