import { truthy } from '../../python/index.ts';
import type { ContentFormat, Flavour } from '../flavours/flavour.ts';
import { UnknownValue } from '../settings/evaluator/index.ts';
import type { Settings } from '../settings/settings.ts';

/** Formats that Pelican reads through plugins, by file ending. */
export const MISSING_FORMATS: ReadonlyMap<string, string> = new Map([
  ['ipynb', 'Jupyter notebooks'],
  ['adoc', 'AsciiDoc'],
  ['asciidoc', 'AsciiDoc'],
  ['org', 'Org mode'],
  ['textile', 'Textile'],
  ['creole', 'Creole'],
  ['myst', 'MyST'],
  ['Rmd', 'R Markdown'],
  ['qmd', 'Quarto'],
]);

/** The flavour's formats by file ending, less those that READERS switches off. */
export function enabledFormats(flavour: Flavour, settings: Settings): Map<string, ContentFormat> {
  const formats = new Map(flavour.formats(settings).flatMap((format) => format.endings.map((end) => [end, format])));
  for (const [ending, reader] of settings.named('READERS')) {
    if (!(reader instanceof UnknownValue) && !truthy(reader)) {
      formats.delete(ending);
      continue;
    }
    const result = formats.has(ending) ? 'uses its own' : 'leaves them out';
    const message = `Preen cannot run the reader that READERS gives for .${ending} files, and ${result}.`;
    settings.report('READERS', 'warning', 'missing-format', message);
  }
  return formats;
}
