import { join } from 'pathe';
import { describe, expect, test } from 'vitest';
import { diskFiles } from '../../server/src/core/disk.ts';
import { decodeText } from '../../server/src/core/text.ts';
import { Site } from '../../server/src/frameworks/pelican/site/site.ts';
import { hostAt } from '../support/host.ts';
import { setUpSite } from '../support/pelican.ts';
import recorded from './recorded.json';
import { textOf } from './support.ts';

const sites = join(import.meta.dirname, '../fixtures/sites');
const host = hostAt(sites, diskFiles);

// test/reference/record-sites.py writes recorded.json from Pelican 4.11.
describe.each(Object.entries<Record<string, string>>(recorded))('the harbour site with %s', (settings, expected) => {
  test('has every file that Pelican writes, byte for byte', () => {
    const site = new Site(setUpSite({ host, settingsFile: join(sites, 'harbour', settings), mode: 'strict' }));
    const written = [...site.routes()].map(([path, route]) => [
      path,
      route.type === 'file' ? decodeText(diskFiles.read(route.sourcePath) ?? Buffer.of()).text : textOf(site, route),
    ]);
    expect(Object.fromEntries(written)).toEqual(expected);
  });
});
