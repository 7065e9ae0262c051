import {
  type Callable,
  type Fallbacks,
  missingCallableError,
  type RenderOptions,
  TemplateError,
} from '../jinja/index.ts';
import { PyError } from '../python/index.ts';
import type { Project } from './index.ts';
import { tagStandIn } from './stand-ins/tags.ts';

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
function postponing({ setup }: Project): Fallbacks {
  return {
    filter: (name) => failing('filter', name),
    test: (name) => failing('test', name),
    tag: (name, source) => tagStandIn(name, source, setup),
  };
}

/** Every failure of one render, in order. What it compiles must be dropped before the environment builds anything. */
export function failuresOf(project: Project, render: (options: RenderOptions) => void): TemplateError[] {
  const { environment } = project;
  const { fallbacks } = environment;
  const errors: TemplateError[] = [];
  environment.fallbacks = fallbacks ?? postponing(project);
  try {
    render({ onError: (error) => errors.push(error) });
  } catch (error) {
    if (!(error instanceof PyError)) throw error;
    errors.push(error instanceof TemplateError ? error : new TemplateError(error.className, error.message));
  } finally {
    environment.fallbacks = fallbacks;
  }
  return errors;
}
