import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { children, Environment, knownExtensions, nodesAt, walk } from '../../server/src/jinja/index.ts';
import { propertyRuns } from '../support/properties.ts';
import { caseGenerators, fragments } from './generators.ts';

const environment = new Environment();
const REST = `\n<a href="/x" class='y'>{{ later }}</a>\n{% if q %}<b>{% include "part.html" %}</b>{% endif %}`;

function typesIn(text: string): string[] {
  const types: string[] = [];
  walk(environment.parse(text), (node) => void types.push(node.type === 'Name' ? node.name : node.type));
  return types;
}

describe('a fault gives one error, at «», and leaves the rest alone', () => {
  test.each([
    ['<p>{{ article«.»</p>', "attribute's name"],
    ['<a href="{{ article«.»">x</a>', "attribute's name"],
    ['{{ a«.»{{ b }}', "attribute's name"],
    ['{% «if» ', 'an expression'],
    ['{{ x«|»', "filter's name"],
    ['{{ «x»', 'not closed with }}'],
    ['{% extends «"ba»', 'string is not closed'],
    ['{% extends «"ba» %}', 'string is not closed'],
    ['{{ «"it» }} and {{ "b" }}', 'string is not closed'],
    ['{{ f«(»a, }}', "not closed with ')'"],
    ["{{ «{»'a': 1 }}", "not closed with '}'"],
    ['{{ x «}»', 'Close this with }}'],
    ['{% if x «}}»{% endif %}', 'Close this with %}'],
    ['{% «for» a in b %}', "never closed with 'endfor'"],
    ['{% for a in b %}{% «endif» %}', "Expected 'endfor'"],
    ['{% for a in b %}{% «endfro» %}', "Expected 'endfor'"],
    ['{% block a %}{% «if» b %}{% endblock %}', "never closed with 'endif'"],
    ['{% if a %}{% «for» b in c %}{% endif %}{% endfor %}', "never closed with 'endfor'"],
    ['{% if a %}\n  {% «if» b %}\n{% endif %}', "never closed with 'endif'"],
    ['{% if a %}\n  {% «if» \n{% endif %}', 'an expression'],
    ['{% «endif» %}', "No open tag takes 'endif'"],
    ['{% block a %}{% endblock «b» %}', "closes the block 'a'"],
    ['{% if a %}{% else «if» b %}{% endif %}', "Write 'elif'"],
    ['{% if a «=» 1 %}{% endif %}', "write '=='"],
    ['{{ a «&»& b }}', "Jinja writes 'and'"],
    ['{% for a in b %}{% «empty» %}{% endfor %}', "Unknown tag 'empty'"],
    ['{% for a in b %}{% «ifequal» a b %}x{% else %}y{% endifequal %}{% endfor %}', "Unknown tag 'ifequal'"],
    ['{{ a|join«:»", " }}', 'go in parentheses'],
    ['{% «trans» %}a{% pluralize %}b{% endtrans %}', 'jinja2.ext.i18n'],
    ['{% «fro» a in b %}{% else %}{% endfor %}', "Unknown tag 'fro'"],
    ['{% block a %}{% if b %}{% «en» %}{% endblock %}', "Unknown tag 'en'"],
    ['{% if b %}{% «%}»', "a tag's name"],
    ['{% block «%}»{% endblock title %}', "a block's name"],
    ['{% «do» a %}', 'jinja2.ext.do'],
    ['«{#» open', 'comment is not closed'],
    ['«{% raw %}»', "never closed with 'endraw'"],
  ])('%s', (marked, message) => {
    const text = marked.replace(/[«»]/g, '') + REST;
    const span = { start: marked.indexOf('«'), end: marked.indexOf('»') - 1 };
    expect(environment.parse(text).errors).toMatchObject([{ ...span, message: expect.stringContaining(message) }]);
    expect(typesIn(text).slice(-10)).toEqual(typesIn(REST).slice(-10));
  });
});

test('each of several faults has its error', () => {
  const { errors } = environment.parse('{{ a. }}\n{% if %}\n{{ "{{ fine }}" }}{% endif %}\n{% nope %}');
  expect(errors.map(({ line, kind }) => [line, kind])).toEqual([
    [1, 'syntax'],
    [2, 'syntax'],
    [4, 'unknown-tag'],
  ]);
});

test.each([
  ['<p>{{ article.‸</p>', 'Output Attribute'],
  ['{{ f(a,\n  b.‸', 'Output Call Attribute'],
  ['{% if ‸', 'If Missing'],
  ['{% block ‸', 'Block'],
  ['{{ x|‸ }}', 'Output Filter'],
  ['{% extends "ba‸', 'Extends Literal'],
  ['a‸{{ b }}', 'Output'],
  ['{% for a in b %}{{ c‸ }}{% endfor %}', 'For Output Name'],
])('the nodes at the cursor in %j', (marked, types) => {
  const nodes = nodesAt(environment.parse(marked.replace('‸', '') + REST), marked.indexOf('‸'));
  expect(nodes.map(({ type }) => type).join(' ')).toBe(`Template ${types}`);
});

test.each([
  ['{{ a|nope }}', [{ kind: 'unknown-filter', name: 'nope', start: 5, end: 9, deferred: false }]],
  ['{% if a is nope %}{% endif %}', [{ kind: 'unknown-test', deferred: true }]],
  ['{% block a %}{% endblock %}{% block a %}{{ b|nope }}{% endblock %}', [{ kind: 'assertion' }, { name: 'nope' }]],
  ['{{ a| }}', []],
])('the compile errors of %s', (text, errors) => {
  expect(environment.compileErrors(environment.parse(text))).toMatchObject(errors);
});

test('any text parses, with tokens in order and each node inside its parent', () => {
  const environments = [
    new Environment({ extensions: knownExtensions }),
    new Environment({ lineStatementPrefix: '%', lineCommentPrefix: '#', trimBlocks: true, lstripBlocks: true }),
  ];
  const cut = fc
    .tuple(fc.oneof(...Object.values(caseGenerators)), fc.nat(), fc.nat(20))
    .map(
      ([{ source }, at, gap]) =>
        source.slice(0, at % (source.length + 1)) + source.slice((at % (source.length + 1)) + gap),
    );
  const texts = fc.oneof(fragments, cut, fc.string({ unit: 'binary' }));
  const property = fc.property(fc.constantFrom(...environments), texts, (chosen, text) => {
    const tree = chosen.parse(text);
    const isWithin = (inner: { start: number; end: number }, start: number, end: number) =>
      start <= inner.start && inner.start <= inner.end && inner.end <= end;
    expect(tree.errors.filter((error) => !isWithin(error, 0, text.length))).toEqual([]);
    expect(chosen.compileErrors(tree).filter((error) => !isWithin(error, 0, text.length))).toEqual([]);
    expect(
      tree.tokens.filter((token, index) => !isWithin(token, tree.tokens[index - 1]?.end ?? 0, text.length)),
    ).toEqual([]);
    walk(tree, (node) => {
      const stray = children(node).find((child) => !isWithin(child, node.start, node.end));
      if (stray) expect.fail(`${JSON.stringify(stray)} is outside its ${node.type} at ${node.start}-${node.end}`);
    });
  });
  fc.assert(property, propertyRuns(500));
});
