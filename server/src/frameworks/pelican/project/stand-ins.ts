import type { Callable, Environment } from '../../../jinja/index.ts';
import type { StandInOptions } from '../../../project/index.ts';
import { addStandIns, noteStandIn } from '../../../project/index.ts';
import { asString, PyError, strFormat } from '../../../python/index.ts';
import { assetsTag } from '../plugins/assets/tag.ts';
import type { SiteSetup } from '../setup/setup.ts';

const FIELD = /\{(slug|lang|name)\}/;
const PERCENT_FIELD = /%[(sdr]/;

/** Feed settings once held `%s`, and older themes still write `CATEGORY_FEED_ATOM|format(category.slug)`. */
function forgivingFormat(format: Callable, options: StandInOptions): Callable {
  return {
    ...format,
    apply(context, input, args, keywords) {
      try {
        return format.apply(context, input, args, keywords);
      } catch (error) {
        const pattern = asString(input);
        const isSurplus = error instanceof PyError && error.className === 'TypeError' && args.length === 1;
        if (!isSurplus || pattern === undefined || PERCENT_FIELD.test(pattern)) throw error;
        const field = FIELD.exec(pattern)?.[1];
        if (field === undefined) {
          noteStandIn(options, "the 'format' filter is given text with no %s to fill", 'leaves the text as it is');
          return input;
        }
        noteStandIn(options, `the 'format' filter fills %s, not {${field}}`, `does what .format(${field}=…) would`);
        return strFormat(pattern, [], new Map([[field, args[0]]]));
      }
    },
  };
}

export function standInsFor(setup: SiteSetup): StandInOptions {
  return {
    program: 'Pelican',
    borrowTag: (name) => (name === 'assets' ? { tag: assetsTag(setup), supplier: 'the webassets plugin' } : undefined),
  };
}

export function addPelicanStandIns(environment: Environment, options: StandInOptions): void {
  const { filters } = environment;
  const format = filters.get('format');
  if (format) filters.set('format', forgivingFormat(format, options));
  addStandIns(environment, options);
}
