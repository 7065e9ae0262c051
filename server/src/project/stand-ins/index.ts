import type { Environment } from '../../jinja/index.ts';
import { filterStandIn, testStandIn } from './callables.ts';
import { addGettextStandIns } from './gettext.ts';
import type { StandInOptions } from './note.ts';
import { tagStandIn } from './tags.ts';

export * from './note.ts';

/** Lets templates render although they need something that only the user's Python could supply. Each use is noted. */
export function addStandIns(environment: Environment, options: StandInOptions): void {
  environment.fallbacks = {
    filter: (name) => filterStandIn(name, options),
    test: (name) => testStandIn(name, options),
    tag: (name, source) => tagStandIn(name, source, options),
  };
  addGettextStandIns(environment, options);
}
