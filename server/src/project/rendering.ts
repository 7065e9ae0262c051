import { InputError } from '../core/notice.ts';
import type { Callable, Fallbacks, RenderOptions, TraceOptions } from '../jinja/index.ts';
import { type Environment, missingCallableError, RenderTrace, TemplateError } from '../jinja/index.ts';
import { PyError } from '../python/index.ts';
import type { Page } from './pages.ts';
import type { StandInOptions } from './stand-ins/note.ts';
import { tagStandIn } from './stand-ins/tags.ts';

export interface RenderRequest extends TraceOptions {
  /** Goes on after a statement fails, also after one that needs a filter, test or tag that is missing. */
  readonly carriesOn?: boolean;
}

export interface Rendering {
  readonly page: Page;
  readonly trace: RenderTrace;
  /** Absent when a failure ended it. */
  readonly output?: string;
  /** In order. An `InputError` is about a file that could not be read. */
  readonly errors: readonly (TemplateError | InputError)[];
  /** Why the page may not be what it seems. */
  readonly warnings?: readonly string[];
}

function failing(kind: 'filter' | 'test', name: string): Callable {
  return {
    signature: '*args, **kwargs',
    help: '',
    apply() {
      throw missingCallableError(kind, name);
    },
  };
}

/** With these a template compiles although it lacks something, and only the statement that needs it fails. */
function postponing(standIns: StandInOptions): Fallbacks {
  return {
    filter: (name) => failing('filter', name),
    test: (name) => failing('test', name),
    tag: (name, source) => tagStandIn(name, source, standIns),
  };
}

function asUsersError(error: unknown): TemplateError | InputError {
  if (error instanceof TemplateError || error instanceof InputError) return error;
  if (!(error instanceof PyError)) throw error;
  return new TemplateError(error.className, error.message, undefined, { missing: error.missing });
}

/** Renders with Preen's own engine. What `carriesOn` compiles must be dropped before the environment builds anything. */
export function renderWithEngine(
  { environment, standIns }: { readonly environment: Environment; readonly standIns: StandInOptions },
  page: Page,
  request: RenderRequest,
  render: (options: RenderOptions) => string,
): Rendering {
  const { fallbacks } = environment;
  const trace = new RenderTrace(request);
  const errors: (TemplateError | InputError)[] = [];
  const onError = request.carriesOn ? (error: TemplateError): void => void errors.push(error) : undefined;
  if (request.carriesOn) environment.fallbacks ??= postponing(standIns);
  try {
    return { page, trace, errors, output: render({ trace, onError }) };
  } catch (error) {
    return { page, trace, errors: [...errors, asUsersError(error)] };
  } finally {
    environment.fallbacks = fallbacks;
  }
}
