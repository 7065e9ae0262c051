import { samplePageFor } from '../../analysis/index.ts';
import type { Span } from '../../core/lines.ts';
import { InputError } from '../../core/notice.ts';
import { shortened } from '../../core/wording.ts';
import { RenderTrace, Undefined } from '../../jinja/index.ts';
import { PyError, repr, withBudget } from '../../python/index.ts';
import type { Project } from '../../site/project/index.ts';
import type { SampleValue } from './protocol.ts';

const LONGEST_SHOWN = 300;

/** The first value that an expression takes on a page that uses its template. */
export function sampleValue(project: Project, path: string, span: Span): SampleValue | undefined {
  const trace = new RenderTrace({ watch: { path, span } });
  try {
    const page = render(project, path, trace);
    const { watched } = trace;
    if (watched === undefined) return undefined;
    const text = watched instanceof Undefined ? 'Undefined' : withBudget(() => repr(watched));
    return { page, text: shortened(text, LONGEST_SHOWN) };
  } catch (error) {
    // A template or data file that fails has a diagnostic of its own.
    if (error instanceof PyError || error instanceof InputError) return undefined;
    throw error;
  }
}

/** Returns the page's output path. A failure elsewhere on the page does not stop the render. */
function render(project: Project, path: string, trace: RenderTrace): string | undefined {
  const options = { trace, onError: (): void => {} };
  const { site, templates, environment } = project;
  if (site) {
    const route = samplePageFor(project, path);
    if (route) site.render(route, options);
    return route?.outputPath;
  }
  const name = templates.nameOf(path);
  if (name !== undefined) environment.getTemplate(name).render(project.sampleVariables(path), options);
  return undefined;
}
