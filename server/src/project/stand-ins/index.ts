import type { Environment } from '../../jinja/index.ts';
import type { SiteSetup } from '../../frameworks/pelican/setup/setup.ts';
import { filterStandIn, forgivingFormat, testStandIn } from './callables.ts';
import { addGettextStandIns } from './gettext.ts';
import { tagStandIn } from './tags.ts';

export { STAND_IN } from './note.ts';

/** Lets templates render although they need something that only a site's Python could supply. Each use is noted. */
export function addStandIns(environment: Environment, setup?: SiteSetup): void {
  environment.fallbacks = {
    filter: filterStandIn,
    test: testStandIn,
    tag: (name, source) => tagStandIn(name, source, setup),
  };
  const format = environment.filters.get('format');
  if (format) environment.filters.set('format', forgivingFormat(format));
  addGettextStandIns(environment);
}
