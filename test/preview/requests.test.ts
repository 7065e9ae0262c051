import { once } from 'node:events';
import { expect, test } from 'vitest';
import { WebSocket } from 'ws';
import { httpRequest, previewOf, smallSite } from '../support/preview.ts';

const EDITOR_PREFIX = 'http://127.0.0.1:1/proxy/2/';

test.each(['/theme/../ebb.html', '/theme/%2e%2e/ebb.html', '/theme%5csite.css', '/ebb.html%00', '*'])(
  '%s is refused before any route is looked for',
  async (path) => {
    expect((await (await previewOf(smallSite)).get(path)).status).toBe(400);
  },
);

test.each(['PUT', 'DELETE', 'OPTIONS'])('%s runs no command', async (method) => {
  const preview = await previewOf(smallSite);
  expect((await httpRequest(preview.url, '/__preen__/choose?content=empty', {}, method)).status).toBe(405);
  expect((await preview.ask('overview')).choices.content).toBe('');
});

test('only an offered language can be chosen', async () => {
  const preview = await previewOf(smallSite);
  await preview.choose({ content: 'empty', language: '../private' });
  expect((await preview.ask('overview')).choices).toEqual({ content: 'empty', theme: '', language: '' });
});

test("a theme's own WebSocket is not taken for the live channel", async () => {
  const socket = new WebSocket(`${(await previewOf(smallSite)).url}chat`);
  await expect(once(socket, 'open')).rejects.toThrow('403');
});

test('a page that sends much over the live channel is cut off', async () => {
  const socket = new WebSocket(`${(await previewOf(smallSite)).url}__preen__/live`);
  await once(socket, 'open');
  socket.send('x'.repeat(2000));
  socket.close(1000);
  const [code] = await once(socket, 'close');
  expect(code).not.toBe(1000);
});

test.each([
  ['source-map', 'null'],
  ['variables', undefined],
  ['inspection', undefined],
  ['overview', undefined],
])('the answer to %s can be read by the origin %s of an isolated page, and never as a script', async (name, origin) => {
  const preview = await previewOf(smallSite);
  preview.server().forwardAs(EDITOR_PREFIX);
  const { headers } = await preview.get(`/__preen__/${name}`, { origin: 'null' });
  expect([headers['access-control-allow-origin'], headers['x-content-type-options']]).toEqual([origin, 'nosniff']);
});

test("once scripts are blocked, a page's policy admits ours alone", async () => {
  const preview = await previewOf(smallSite);
  preview.server().forwardAs(EDITOR_PREFIX);
  await httpRequest(preview.url, '/__preen__/block-scripts', {}, 'POST');
  expect((await preview.get('/')).headers['content-security-policy']).toBe(
    `script-src ${EDITOR_PREFIX}__preen__/page.js; object-src 'none'; frame-src 'none'`,
  );
});

test("the toolbar's frame can show the site and nothing else on its origin", async () => {
  const preview = await previewOf(smallSite);
  preview.server().forwardAs(EDITOR_PREFIX);
  const policy = (await preview.get('/__preen__/')).headers['content-security-policy'];
  expect(policy?.split('; ')).toEqual(
    expect.arrayContaining(["default-src 'none'", "script-src 'self'", `frame-src ${EDITOR_PREFIX}`]),
  );
});

test("on the editor's origin, the page of a request that fails is sandboxed too", async () => {
  const preview = await previewOf({ 'a.html.j2': '', 'a.json': '{' });
  preview.server().forwardAs(EDITOR_PREFIX);
  const { status, headers } = await preview.get('/__preen__/variables?address=a.html.j2');
  expect([status, headers['content-security-policy']]).toEqual([500, expect.stringMatching(/^sandbox /)]);
});
