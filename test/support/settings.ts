import { OverlayFiles } from '../../server/src/core/overlay.ts';
import { evaluateSiteSettings } from '../../server/src/frameworks/pelican/settings/modules/index.ts';
import { repr, typeName } from '../../server/src/python/index.ts';
import type { EvaluatorOptions } from '../../server/src/python/interpreter/index.ts';

/** Evaluates `source` as /site/pelicanconf.py, beside `others`. */
export function evaluateSource(
  source: string,
  others: Record<string, string> = {},
  options: Partial<EvaluatorOptions> = {},
) {
  const files = new OverlayFiles(undefined, { '/site/pelicanconf.py': source, ...others });
  const result = evaluateSiteSettings('/site/pelicanconf.py', {
    files,
    readableRoots: ['/site'],
    workingDirectory: '/site',
    ...options,
  });
  const shown = () =>
    Object.fromEntries(
      [...result.values].map(([name, value]) => [name, typeName(value) === 'unknown' ? '?' : repr(value)]),
    );
  return { ...result, shown, places: result.notices.map(({ line, code }) => `${line} ${code}`) };
}
