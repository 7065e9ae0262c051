import { expect, test } from 'vitest';
import { ARTICLE, BASE, eventually, labelsOf, SITE, startServer } from '../lsp/client.ts';
import { httpRequest } from '../support/preview.ts';

const textAt = async (url: string, path: string) => (await httpRequest(url, path)).text;

test('each project has one preview, which shows unsaved text until it is closed', async () => {
  const server = await startServer({ ...SITE, 'sand/templates/index.html': 'Sand on {{ SITENAME }}' });
  const open = async (name: string) => (await server.send('preen/preview/open', { uri: server.uri(name) })).preview;
  const [site, sameSite, theme] = [await open(ARTICLE), await open('content/wren.md'), await open('sand')];
  expect(sameSite).toEqual(site);
  expect(await textAt(theme.url, '/')).toContain('Sand on Birds');
  await server.type(BASE, 'Unsaved {% block content %}{% endblock %}');
  await eventually(async () => expect(await textAt(site.url, '/wren.html')).toContain('Unsaved Wren'));
  await server.notify('preen/preview/close', { id: site.id });
  await eventually(() => expect(textAt(site.url, '/')).rejects.toThrow());
  expect(await textAt(theme.url, '/')).toContain('Sand');
});

test("with no file to go by, the workspace's projects are offered", async () => {
  const server = await startServer();
  expect(await server.send('preen/preview/open', {})).toMatchObject({
    projects: [{ kind: 'site', uri: server.uri('') }],
  });
});

test('an untitled Jinja buffer previews', async () => {
  const server = await startServer({});
  await server.type('untitled:Untitled-1', '{{ 6 * 7 }}', 'jinja');
  const { preview } = await server.send('preen/preview/open', { uri: 'untitled:Untitled-1', isJinja: true });
  expect(await textAt(preview.url, '/')).toBe('42');
});

test('completion answers while a runaway template renders', async () => {
  const loop = '{% for i in range(99999) %}{% for j in range(99999) %}{% endfor %}{% endfor %}';
  const server = await startServer({ ...SITE, 'theme/templates/tags.html': loop });
  const { preview } = await server.send('preen/preview/open', { uri: server.uri(ARTICLE) });
  const position = await server.type(ARTICLE, '{{ article.‸ }}');
  await server.send('textDocument/completion', position);
  const order: string[] = [];
  const page = textAt(preview.url, '/tags.html').finally(() => order.push('page'));
  for (let count = 0; count < 3; count++) {
    expect(labelsOf(await server.send('textDocument/completion', position))).toContain('title');
  }
  order.push('completions');
  expect(await page).toMatch(/tags\.html:1:\d+: LimitError/);
  expect(order).toEqual(['completions', 'page']);
});
