import type { Callable } from '../../jinja/index.ts';
import type { StandInOptions } from './note.ts';
import { noteStandIn } from './note.ts';

const SIGNATURE = '*args, **kwargs';

export function filterStandIn(name: string, options: StandInOptions): Callable {
  return {
    signature: SIGNATURE,
    help: 'Stands in for a filter that the project does not supply.',
    apply(_context, input) {
      noteStandIn(options, `there is no filter named '${name}'`, 'leaves its input as it is');
      return input;
    },
  };
}

export function testStandIn(name: string, options: StandInOptions): Callable {
  return {
    signature: SIGNATURE,
    help: 'Stands in for a test that the project does not supply.',
    apply() {
      noteStandIn(options, `there is no test named '${name}'`, 'takes it for false');
      return false;
    },
  };
}
