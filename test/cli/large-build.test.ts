// From 700 documents on, a build renders bodies and writes pages in a second thread.

import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'pathe';
import { expect, test } from 'vitest';
import { STATE } from '../../server/src/cli/build-thread/protocol.ts';
import { TextQueue } from '../../server/src/cli/build-thread/queue.ts';
import { diskFiles } from '../../server/src/core/disk.ts';
import { Site } from '../../server/src/frameworks/pelican/site/site.ts';
import { post, textOf } from '../site/support.ts';
import { preen, temporaryFolder } from '../support/cli.ts';
import { hostAt } from '../support/host.ts';
import { setUpSite } from '../support/pelican.ts';

const rst = (title: string, body: string) => `${title}\n${'='.repeat(title.length)}\n\n:date: 2020-01-01\n\n${body}\n`;

function largeSite(extra: Record<string, string> = {}) {
  const posts = Array.from({ length: 750 }, (_, number) =>
    number % 10 === 0
      ? [`content/${number}.rst`, rst(`Post ${number}`, `*Tide* ${number}`)]
      : [
          `content/${number}.md`,
          post(
            `Post ${number}`,
            'Tags: b, a',
            `"Café" [first]({filename}0.rst)\n\n\`\`\`python\nx = ${number}\n\`\`\``,
          ),
        ],
  );
  return temporaryFolder({
    'pelicanconf.py': `PATH = 'content'; THEME = 'theme'; TIMEZONE = 'UTC'; SITEURL = 'https://example.org'
MARKDOWN = {'extensions': ['smarty', 'extra', 'codehilite']}`,
    'theme/templates/article.html': '{{ article.content }}',
    ...Object.fromEntries(posts),
    ...extra,
  });
}

test('a large build writes what one thread renders, and reports what the bodies hold', () => {
  const root = largeSite({
    'content/including.rst': rst('Including', '.. include:: part.txt'),
    'content/part.txt': 'From another file.',
    'content/long.md': post('Long', '', 'Many words. '.repeat(20_000)),
    'content/broken.md': post('Broken', '', 'Text\n\n[gone]({filename}gone.md)'),
    'content/odd.rst': rst('Odd', '.. nonsense::'),
  });
  const { stderr } = preen(root, 'build');
  expect(stderr).toMatch(/^content\/broken\.md:6:8: warning: .*\[broken-link\]/m);
  expect(stderr).toMatch(/^content\/odd\.rst:6:/m);

  const site = new Site(
    setUpSite({ host: hostAt(root, diskFiles), settingsFile: join(root, 'pelicanconf.py'), mode: 'strict' }),
  );
  const written = (name: string) => readFileSync(join(root, 'output', name), 'utf8');
  const routes = [...site.routes().values()].filter(({ type }) => type !== 'file');
  expect(routes.length).toBeGreaterThan(750);
  expect(routes.filter((route) => written(route.outputPath) !== textOf(site, route))).toEqual([]);
  expect(written('including.html')).toContain('From another file.');
  expect(written('post-1.html')).toContain('&ldquo;Café&rdquo; <a href="https://example.org/post-0.html">');
});

test('a page that cannot be written fails the build with its name', () => {
  const root = largeSite();
  mkdirSync(join(root, 'output/post-7.html'), { recursive: true });
  expect(preen(root, 'build')).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/^preen: error: EISDIR.*post-7\.html'\n$/),
  });
});

test('a template that fails ends a large build at its line', () => {
  const root = largeSite({ 'theme/templates/article.html': '\n{{ 1 / 0 }}' });
  expect(preen(root, 'build')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^theme\/templates\/article\.html:2:\d+: ZeroDivisionError/),
  });
});

test('feeds show the lists as they were before any template changed them, as in Pelican', () => {
  const root = temporaryFolder({
    'pelicanconf.py': "PATH = 'content'; THEME = 'theme'; TIMEZONE = 'UTC'; SITEURL = 'https://example.org'",
    'content/one.md': post('One', 'Tags: b, a'),
    'theme/templates/article.html': '{{ article.tags.sort() }}{{ article.tags|join }}',
  });
  expect(preen(root, 'build').status).toBe(0);
  expect(readFileSync(join(root, 'output/one.html'), 'utf8')).toBe('Noneab');
  expect(readFileSync(join(root, 'output/feeds/all.atom.xml'), 'utf8')).toMatch(/term="b".*term="a"/);
});

test('the queue takes what is needed first, and leaves what the main thread has taken back', () => {
  const sent: unknown[] = [];
  const queue = new TextQueue(({ path, body }) => sent.push([path, body?.content]));
  const states = new Int32Array(new SharedArrayBuffer(16));
  const paths = ['a', 'b', 'c', 'd'];
  const texts = ['*a*', '*b*', '*c*', '.. include:: other.txt'].map((text) => rst('Title', text));
  const recipe = { kind: 'rst', options: { docutils: {}, pygments: {}, language: 'en' } } as const;
  queue.add({ type: 'texts', recipe, paths, texts, states });
  queue.putFirst(['c', 'unknown', 'b']);
  states[1] = STATE.takenBack;
  while (queue.renderNext());
  expect(sent).toEqual([
    ['c', '<p><em>c</em></p>\n'],
    ['a', '<p><em>a</em></p>\n'],
    ['d', undefined],
  ]);
  expect([...states]).toEqual([STATE.sent, STATE.takenBack, STATE.sent, STATE.sent]);
});

test("a block's colours do not depend on the languages that its thread met before", () => {
  const fence = (language: string, code: string) => `\`\`\`${language}\n${code}\n\`\`\`\n\n`;
  const lastBlock = (before: string) => {
    const root = temporaryFolder({
      'pelicanconf.py': "PATH = 'content'; THEME = 'theme'; TIMEZONE = 'UTC'",
      'content/one.md': post('One', '', before + fence('jsx', '<a style="color: red" onclick="f(1)">b</a>')),
      'theme/templates/article.html': '{{ article.content }}',
    });
    preen(root, 'build');
    return readFileSync(join(root, 'output/one.html'), 'utf8').split('<pre>').at(-1);
  };
  expect(lastBlock(fence('css', 'a {}') + fence('js', '1'))).toBe(lastBlock(''));
});
