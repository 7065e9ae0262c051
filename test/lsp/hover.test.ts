// When hover has its sample value. The tests hold the worker where they need it, so none depends on speed.
import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'pathe';
import { expect, test } from 'vitest';
import { CancellationTokenSource } from 'vscode-languageserver';
import { ARTICLE, eventually, labelsOf, SITE, startServer } from './client.ts';

/** While the file `hold` names a request, the worker stops at it. It ends there if it then finds the file `die`. */
const HOLDING = `const { existsSync, readFileSync, rmSync, writeFileSync } = require('node:fs');
const { parentPort } = require('node:worker_threads');
const holds = (method) => {
  try {
    return readFileSync(__dirname + '/hold', 'utf8') === method;
  } catch {
    return false;
  }
};
function stopIfHeld({ method }) {
  if (!holds(method)) return;
  writeFileSync(__dirname + '/held', '');
  while (holds(method)) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
  if (!existsSync(__dirname + '/die')) return;
  rmSync(__dirname + '/die');
  process.exit(1);
}
if (parentPort) {
  const on = parentPort.on.bind(parentPort);
  parentPort.on = (event, listener) => {
    if (event === 'message') on(event, stopIfHeld);
    return on(event, listener);
  };
}`;

const MANY_POSTS = Object.fromEntries(
  Array.from({ length: 250 }, (_, number) => [`content/${number}.md`, `Title: Post ${number}\nDate: 2020-01-01\n\nA`]),
);
const WITH_VALUE = /^SITENAME: str.*\n'Birds'$/s;
const WITHOUT_VALUE = /^SITENAME: str(?!.*# On )/s;

async function start(files = {}) {
  const server = await startServer({ ...SITE, ...files, 'preload.cjs': HOLDING });
  const inRoot = (name: string) => join(server.root, name);
  let faultLine = 0;
  return {
    ...server,
    hold(method: string) {
      rmSync(inRoot('held'), { force: true });
      writeFileSync(inRoot('hold'), method);
    },
    held: () => eventually(() => expect(existsSync(inRoot('held'))).toBe(true)),
    release: () => rmSync(inRoot('hold')),
    /** Only a render finds this fault, so it shows that the site is loaded. Each call puts it on a new line. */
    async typeAndLoad() {
      const at = await server.type(
        ARTICLE,
        `{{ SITE‸NAME }}${'\n'.repeat(faultLine++)}{{ 1 / (article.tags|length) }}`,
      );
      await eventually(() => expect(server.problems(ARTICLE)?.join()).toContain(`${faultLine}: ZeroDivisionError`));
      return at;
    },
  };
}

test('a large site gives no value while it loads, also after new settings, and then always', async () => {
  const server = await start(MANY_POSTS);
  server.hold('load');
  const at = await server.type(ARTICLE, '{{ SITE‸NAME }}');
  await server.held();
  expect(await server.hoverText(at)).toMatch(WITHOUT_VALUE);
  server.release();
  await server.typeAndLoad();
  for (let edit = 0; edit < 20; edit++) {
    expect(await server.hoverText(await server.type(ARTICLE, `{{ SITE‸NAME }}${edit}`))).toMatch(WITH_VALUE);
  }

  server.hold('load');
  await server.type('pelicanconf.py', `${SITE['pelicanconf.py']}A = 1`, 'python');
  expect(await server.hoverText(at)).toMatch(WITHOUT_VALUE);
  server.release();
  expect(await server.hoverText(await server.typeAndLoad())).toMatch(WITH_VALUE);
});

test('a small site is waited for', async () => {
  const server = await start();
  server.hold('load');
  const at = await server.type(ARTICLE, '{{ SITE‸NAME }}');
  await server.held();
  const hover = server.hoverText(at);
  expect(labelsOf(await server.send('textDocument/completion', at))).toContain('SITENAME');
  server.release();
  expect(await hover).toMatch(WITH_VALUE);
});

test('hovers wait for a worker that is checking, unless they are cancelled', async () => {
  const server = await start(MANY_POSTS);
  await server.typeAndLoad();
  server.hold('check');
  const at = await server.type(ARTICLE, '{{ SITE‸NAME }}');
  await server.held();
  const request = new CancellationTokenSource();
  const cancelled = server.connection.sendRequest('textDocument/hover', at, request.token);
  const kept = [server.hoverText(at), server.hoverText(at)];
  // The server has begun the hovers by the time that it answers a later request.
  await server.send('textDocument/completion', at);
  request.cancel();
  await expect(cancelled).rejects.toMatchObject({ code: -32800 });
  server.release();
  for (const hover of kept) expect(await hover).toMatch(WITH_VALUE);
});

test('a hover ends when the worker dies, and the next worker loads the site anew', async () => {
  const server = await start(MANY_POSTS);
  const at = await server.typeAndLoad();
  server.hold('sample');
  const hover = server.hoverText(at);
  await server.held();
  writeFileSync(join(server.root, 'die'), '');
  server.hold('load');
  expect(await hover).toMatch(WITHOUT_VALUE);
  expect(await server.hoverText(at)).toMatch(WITHOUT_VALUE);
  server.release();
  await eventually(async () => expect(await server.hoverText(at)).toMatch(WITH_VALUE));
});

test('a template that a build would refuse has its values before a check and after it', async () => {
  const server = await start();
  const at = await server.type(ARTICLE, '{{ SITE‸NAME }}{{ 1|unheard_of }}{{ 1 / (article.tags|length) }}');
  expect(await server.hoverText(at)).toMatch(WITH_VALUE);
  await eventually(() => expect(server.problems(ARTICLE)?.join()).toContain('ZeroDivisionError'));
  expect(await server.hoverText(at)).toMatch(WITH_VALUE);
});
