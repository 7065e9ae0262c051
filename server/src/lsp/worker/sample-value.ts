import { samplePageFor } from '../../analysis/sample-page.ts';
import type { Span } from '../../core/lines.ts';
import { shortened } from '../../core/wording.ts';
import { Undefined } from '../../jinja/index.ts';
import type { Project } from '../../project/index.ts';
import { PyError, repr, withBudget } from '../../python/index.ts';
import type { SampleValue } from './protocol.ts';

const LONGEST_SHOWN = 300;

/**
 * The first value that an expression takes on a page that uses its template. The render is as lenient as a check,
 * with which it shares the compiled templates, so that the value is the same during a check and after it.
 */
export async function sampleValue(project: Project, path: string, span: Span): Promise<SampleValue | null> {
  const pages = project.model.pages(new Set([path]));
  const page = await samplePageFor(project, pages, path);
  if (!page) return null;
  const { watched } = (await pages.render(page, { watch: { path, span }, carriesOn: true })).trace;
  if (watched === undefined) return null;
  try {
    const text = watched instanceof Undefined ? 'Undefined' : withBudget(() => repr(watched));
    return { page: pages.basis === 'sample-data' ? undefined : page.outputPath, text: shortened(text, LONGEST_SHOWN) };
  } catch (error) {
    // Such as a value that is too large to write out.
    if (error instanceof PyError) return null;
    throw error;
  }
}
