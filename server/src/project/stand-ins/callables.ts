import type { Callable } from '../../jinja/index.ts';
import { asString, PyError, strFormat } from '../../python/index.ts';
import { noteStandIn } from './note.ts';

const SIGNATURE = '*args, **kwargs';
const FIELD = /\{(slug|lang|name)\}/;
const PERCENT_FIELD = /%[(sdr]/;

export function filterStandIn(name: string): Callable {
  return {
    signature: SIGNATURE,
    help: 'Stands in for a filter that the site does not supply.',
    apply(_context, input) {
      noteStandIn(`there is no filter named '${name}'`, 'leaves its input as it is');
      return input;
    },
  };
}

export function testStandIn(name: string): Callable {
  return {
    signature: SIGNATURE,
    help: 'Stands in for a test that the site does not supply.',
    apply() {
      noteStandIn(`there is no test named '${name}'`, 'takes it for false');
      return false;
    },
  };
}

/** Feed settings once held `%s`, and older themes still write `CATEGORY_FEED_ATOM|format(category.slug)`. */
export function forgivingFormat(format: Callable): Callable {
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
          noteStandIn("the 'format' filter is given text with no %s to fill", 'leaves the text as it is');
          return input;
        }
        noteStandIn(`the 'format' filter fills %s, not {${field}}`, `does what .format(${field}=…) would`);
        return strFormat(pattern, [], new Map([[field, args[0]]]));
      }
    },
  };
}
