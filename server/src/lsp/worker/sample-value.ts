import { failuresOf, samplePageFor } from '../../analysis/index.ts';
import type { Span } from '../../core/lines.ts';
import { InputError } from '../../core/notice.ts';
import { shortened } from '../../core/wording.ts';
import { RenderTrace, Undefined } from '../../jinja/index.ts';
import { PyError, repr, withBudget } from '../../python/index.ts';
import type { Project } from '../../project/index.ts';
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

/**
 * Returns the page's output path. A failure elsewhere on the page does not stop the render. It is as lenient as a
 * check, with which it shares the compiled templates, so that the value is the same during a check and after it.
 */
function render(project: Project, path: string, trace: RenderTrace): string | undefined {
  const { site, templates, environment } = project;
  let page: string | undefined;
  failuresOf(project, (lenient) => {
    const options = { ...lenient, trace };
    if (site) {
      const route = samplePageFor(project, path);
      page = route?.outputPath;
      if (route) site.render(route, options);
    } else {
      const name = templates.nameOf(path);
      if (name !== undefined) environment.getTemplate(name).render(project.sampleVariables(path), options);
    }
  });
  return page;
}
