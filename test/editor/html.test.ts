// What works in an HTML file keeps working in a template.
import { beforeEach, expect, test } from 'vitest';
import { SITE, startEditor } from './harness/index.ts';
import { completions, problems } from './harness/language.ts';

const TEMPLATE = 'theme/templates/article.html';
const BROKEN_FOR_HTML = `<style>{% if SITENAME %}a { color: {{ "red" }}; }{% endif %}</style>
<p style="{% if SITENAME %}top: 0{% endif %}"></p>
<script>let a = {{ SITENAME|tojson }};{% if SITENAME %}a++{% endif %}</script>
`;
const editor = await startEditor({
  files: {
    ...SITE,
    'notes/plain.html': BROKEN_FOR_HTML,
    'theme/templates/inline.css': 'a { color: {{ "red" }}; }\n{{ 1|shout }}',
  },
});
const { page } = editor;
const focusedSuggestion = () => page.locator('.suggest-widget .monaco-list-row.focused').textContent();

beforeEach(async () => {
  await editor.open(TEMPLATE, '');
  await editor.command('hideSuggestWidget');
  await expect.poll(() => editor.language()).toBe('jinja-html');
});

async function typeInto(marked: string, keys: string) {
  await editor.open(TEMPLATE, marked);
  await page.keyboard.type(keys);
}

test('HTML and CSS complete, and have hovers', async () => {
  await editor.open(TEMPLATE, '{% if a %}<blockq‸');
  await expect.poll(() => completions(editor)).toContain('blockquote');
  await editor.open(TEMPLATE, '<style>a { top: {{ b }}; backg‸ }</style>');
  await expect.poll(() => completions(editor)).toContain('background-color');
  await editor.open(TEMPLATE, '<na‸v class="{{ a }}"></nav>');
  await editor.command('editor.action.showHover');
  await page.locator('.monaco-hover').getByText('section with navigation links').waitFor();
});

test('Emmet suggests and expands', async () => {
  await editor.open(TEMPLATE, 'ul>li.a‸');
  await expect.poll(() => completions(editor)).toContain('ul>li.a');
  await editor.command('editor.emmet.action.expandAbbreviation');
  await expect.poll(() => editor.text()).toMatch(/^<ul>\n\s+<li class="a"><\/li>\n<\/ul>$/);
});

test('inside an expression, our suggestion comes before what Emmet makes of it', async () => {
  await editor.open(TEMPLATE, '{{ article.titl‸ }}');
  await expect.poll(() => completions(editor)).toEqual(expect.arrayContaining(['article.titl', 'title']));
  await page.keyboard.press('Control+Space');
  await expect.poll(focusedSuggestion).toMatch(/^title/);
  await page.keyboard.press('Enter');
  await expect.poll(() => editor.text()).toBe('{{ article.title }}');
});

test.each([
  ['<div class="{{ a }}"‸', '>', '<div class="{{ a }}"></div>'],
  ['<ul>{% if a %}x{% endif %}<‸', '/', '<ul>{% if a %}x{% endif %}</ul>'],
])('in %s, typing %s closes the element', async (before, key, after) => {
  await typeInto(before, key);
  await expect.poll(() => editor.text()).toBe(after);
});

// The ! is typed last. It shows where the cursor is, and that no key is still on its way.
test.each([
  ['‸', '{{', '{{!}}'],
  ['‸', '{%', '{%!%}'],
  ['‸', '{#', '{#!#}'],
  ['‸', '{%-', '{%-!%}'],
  ['‸', '{{ 1 }}', '{{ 1 }}!'],
  ['‸', '{% if 1 %}', '{% if 1 %}!'],
  ['‸', '{%- if 1 -%}', '{%- if 1 -%}!'],
  ['‸', '{# a note #}', '{# a note #}!'],
  ['‸', '{% if 3 % 2 %}', '{% if 3 % 2 %}!'],
  ['<p>‸</p>', '{% if f("a") %}', '<p>{% if f("a") %}!</p>'],
  ['<a href="‸">', '{{', '<a href="{{!}}">'],
  ['<style>a { top: ‸; }</style>', '{%', '<style>a { top: {%!%}; }</style>'],
  ['<script>let a = ‸;</script>', '{%', '<script>let a = {%!%};</script>'],
])('in %s, typing %s leaves balanced delimiters', async (before, keys, after) => {
  await typeInto(before, `${keys}!`);
  await expect.poll(() => editor.text()).toBe(after);
});

test.each([
  ['<p>‸{{ a }}</p>', '{# <p>{{ a }}</p> #}'],
  ['<script>\nf({{ a }})‸\n</script>', '<script>\n{# f({{ a }}) #}\n</script>'],
])('Toggle Comment writes a Jinja comment in %j', async (before, after) => {
  await editor.open(TEMPLATE, before);
  await editor.command('editor.action.commentLine');
  await expect.poll(() => editor.text()).toBe(after);
});

test('Jinja causes no CSS or JavaScript errors, as it does in plain HTML', async () => {
  await editor.open('notes/plain.html');
  await expect.poll(() => problems(editor)).not.toEqual([]);
  await editor.open(TEMPLATE, `${BROKEN_FOR_HTML}{{ 1|shout }}`);
  await expect.poll(() => problems(editor)).toEqual([expect.stringMatching(/^4: .*shout/)]);
  await editor.open('theme/templates/inline.css');
  await expect.poll(() => editor.language()).toBe('jinja-css');
  await expect.poll(() => problems(editor)).toEqual([expect.stringMatching(/^2: .*shout/)]);
});

test('a snippet expands', async () => {
  await editor.open(TEMPLATE, 'forel‸');
  await expect.poll(() => completions(editor)).toContain('forelse');
  await editor.command('editor.action.insertSnippet', { name: 'For else' });
  await expect.poll(() => editor.text()).toContain('{% for item in items %}\n\n{% else %}\n\n{% endfor %}');
});

test('a string inside Jinja inside an attribute does not end the attribute', async () => {
  await editor.open(TEMPLATE, '<p first="{{ f("x") }}" second="y">');
  const colourOf = (text: string) =>
    page.locator('.view-line span span', { hasText: text }).first().getAttribute('class');
  await expect
    .poll(async () => new Set([await colourOf('first'), await colourOf('second'), await colourOf('"y"')]).size)
    .toBe(2);
  expect(await colourOf('second')).toBe(await colourOf('first'));
});
