import { join } from 'pathe';
import { expect, test } from 'vitest';
import { diskFiles } from '../../../server/src/core/disk.ts';
import { readText } from '../../../server/src/core/text.ts';
import type { Route } from '../../../server/src/frameworks/pelican/description/routes.ts';
import { Site } from '../../../server/src/frameworks/pelican/site/site.ts';
import { hostAt } from '../../support/host.ts';
import { setUpSite } from '../../support/pelican.ts';
import { textOf } from '../support.ts';
import recorded from './recorded.json';

const sites = join(import.meta.dirname, '../../fixtures/sites');
const host = hostAt(sites, diskFiles);

// test/reference/record-plugins.py writes recorded.json from Pelican 4.11 with the real plugins, and from Gemican.
test.each(Object.entries(recorded))('%s gives every file of the real build, byte for byte', (settings, expected) => {
  const site = new Site(setUpSite({ host, settingsFile: join(sites, settings), mode: 'strict' }));
  const write = (route: Route) => [
    route.outputPath,
    route.type === 'file' ? readText(diskFiles, route.sourcePath)?.text : textOf(site, route),
  ];
  const written = [...site.routes().values()].map(write);
  expect(Object.fromEntries([...written, ...site.requestedRoutes().map(write)])).toEqual(expected);
});
