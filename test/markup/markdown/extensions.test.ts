import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as builtIn from '../../../server/src/markup/markdown/extensions/index.ts';
import { createMarkdown } from '../../../server/src/markup/markdown/index.ts';
import { patternPass } from '../../../server/src/markup/markdown/inline/scope.ts';

const withOwn = (extension, config = {}) =>
  createMarkdown({ extension_configs: { [extension.name]: config } }, [...Object.values(builtIn), extension]);

const strike = patternPass('~~', /~~(.+?)~~/g, ([, text], scope) => scope.markFor(scope.enclose('del', text)));

test('each file of the folder is registered under its own name', () => {
  const files = readdirSync(new URL('../../../server/src/markup/markdown/extensions/', import.meta.url));
  const registered = Object.values(builtIn).map(({ name }) => `${name.replace(/[._]/g, '-')}.ts`);
  expect([...registered, 'index.ts'].sort()).toEqual(files.sort());
});

test('a text meets the five stages in order', () => {
  const paragraph = (chunk, { element }) => Boolean(element.add('p', `${chunk.line(0)} block`));
  const { convert } = withOwn({
    name: 'own',
    postprocessors: { own: [1, (html) => `${html} post`] },
    treePasses: { own: [1, (root) => root.lastElement.addText(' tree')] },
    inlinePasses: { own: [1, patternPass('block', /block/g, () => 'block inline')] },
    blockRules: { own: [200, paragraph] },
    preprocessors: { own: [1, ([first]) => [`${first} pre`]] },
  });
  expect(convert('a')).toBe('<p>a pre block inline tree</p>\n post');
});

test.each([
  [200, '<p><code>aB</code></p>'],
  [100, '<p><code>ab</code></p>'],
])('a pass of priority %i and code spans', (priority, html) => {
  const capitals = patternPass('b', /b/g, () => 'B');
  expect(withOwn({ name: 'own', inlinePasses: { capitals: [priority, capitals] } }).convert('`ab`')).toBe(html);
});

test('a step replaces the one of its name', () => {
  const { convert } = withOwn({ name: 'own', inlinePasses: { codeSpans: [190, strike] } });
  expect(convert('`a` ~~b~~')).toBe('<p>`a` <del>b</del></p>');
});

test('an extension brings its own trigger and escapes', () => {
  const { convert } = withOwn({ name: 'own', escapable: '~', inlinePasses: { strike: [65, strike] } });
  expect(convert('~~a~~\n\n\\~~b~~\n\n~~*c*~~')).toBe(
    '<p><del>a</del></p>\n<p>~~b~~</p>\n<p><del><em>c</em></del></p>',
  );
});

test('options are read as their defaults are', () => {
  const show = (_, conversion) => JSON.stringify(conversion.optionsOf(own));
  const own = { name: 'own', options: { a: true, b: true, c: 'x', d: 'x' }, postprocessors: { show: [1, show] } };
  const shown = withOwn(own, { a: 'off', c: 2, d: null, e: [1] }).convert('');
  expect(JSON.parse(shown)).toEqual({ a: false, b: true, c: '2', d: 'x', e: [1] });
});

test('an extension that is built in gets no stand-in', () => {
  const { convert, missingExtensions } = withOwn({ name: 'pymdownx.highlight' });
  expect(convert('    a')).toBe('<pre><code>a\n</code></pre>');
  expect(missingExtensions).toEqual([]);
});
