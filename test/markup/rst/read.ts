import { createRstReader } from '../../../server/src/markup/rst/index.ts';

/** Reads `text` whole, under Pelican settings and with `files` to include. */
export function readRst(text: string, settings: Record<string, any> = {}, files: Record<string, string> = {}) {
  const reader = createRstReader({
    docutils: settings.DOCUTILS_SETTINGS ?? {},
    pygments: settings.PYGMENTS_RST_OPTIONS ?? {},
    language: settings.DEFAULT_LANG ?? 'en',
  });
  const document = reader(text, { readIncluded: (path) => new Map(Object.entries(files)).get(path) });
  return { fields: document.fields, headerProblems: document.problems, ...document.renderBody() };
}
