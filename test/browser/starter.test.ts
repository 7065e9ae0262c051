// The full starter theme as a visitor gets it: built, then served as plain files.
import { readdirSync, readFileSync } from 'node:fs';
import axe from 'axe-core';
import { describe, expect, it } from 'vitest';
import { assetPath } from '../../server/src/core/assets.ts';
import { preen, temporaryFolder } from '../support/cli.ts';
import { newTab } from './chromium.ts';

const ORIGIN = 'http://localhost';
const WITH_404 = 'DIRECT_TEMPLATES=["index", "tags", "categories", "authors", "archives", "404"]';

/** Pages that differ from an earlier one only in their numbers. PREEN_FUZZ checks those too. */
const isRepeat = (name: string) => !process.env.PREEN_FUZZ && /(entry-|[a-z])(\d\d|[3-9])\.html$/.test(name);

function build(site: string) {
  const folder = temporaryFolder();
  const settings = assetPath('sites', site, 'pelicanconf.py');
  expect(preen(folder, 'new', 'theme').status).toBe(0);
  expect(preen(folder, 'check', 'theme', '-s', settings)).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(preen(folder, 'build', '-s', settings, '-t', 'theme', '-o', 'output', '-e', WITH_404).status).toBe(0);
  return `${folder}/output`;
}

describe.each(['sample', 'empty', 'stress'])('on the %s site', (site) => {
  it.each([
    ['light', 320],
    ['dark', 1100],
  ] as const)(
    'every page is accessible, fits and is self-contained: %s, %i px',
    { timeout: 900_000 },
    async (colorScheme, width) => {
      const output = build(site);
      const tab = await newTab({ colorScheme, viewport: { width, height: 700 } });
      const faults: string[] = [];
      await tab.route('**/*', (route) => {
        const url = new URL(route.request().url());
        if (url.origin === ORIGIN) return route.fulfill({ path: output + decodeURIComponent(url.pathname) });
        faults.push(`asks for ${url}`);
        return route.abort();
      });
      await tab.addInitScript(axe.source);
      const pages = readdirSync(output, { recursive: true, encoding: 'utf8' }).filter(
        (name) => name.endsWith('.html') && !isRepeat(name),
      );
      for (const name of pages) {
        await tab.goto(`${ORIGIN}/${name}`);
        const found = await tab.evaluate(async () => {
          const { violations } = await (window as any).axe.run({ resultTypes: ['violations'], iframes: false });
          const overflows = document.documentElement.scrollWidth > document.documentElement.clientWidth;
          return [
            ...violations.map(({ id, nodes }) => `${id} at ${nodes[0].target}`),
            ...(overflows ? ['overflows'] : []),
          ];
        });
        faults.push(...found.map((fault) => `${name}: ${fault}`));
      }
      expect(pages).toContain('404.html');
      expect(faults).toEqual([]);
    },
  );
});

it('keeps quotes in a title inside their attribute', async () => {
  const tab = await newTab({ javaScriptEnabled: false });
  await tab.setContent(readFileSync(`${build('stress')}/long-title.html`, 'utf8'));
  expect(await tab.locator('[property="og:title"]').getAttribute('content')).toContain(
    '"quotes", an ampersand & a 3 < 4',
  );
});
