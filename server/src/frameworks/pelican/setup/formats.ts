import { join } from 'pathe';
import { groupBy } from '../../../core/maps.ts';
import type { Notice } from '../../../core/notice.ts';
import { countOf } from '../../../core/wording.ts';
import { truthy } from '../../../python/index.ts';
import { UnknownValue } from '../../../python/interpreter/index.ts';
import type { ContentFormat, Flavour } from '../flavours/flavour.ts';
import { endingOf } from '../settings/address.ts';
import type { Settings } from '../settings/settings.ts';
import type { SiteSetup } from './setup.ts';

/** Formats that Pelican reads through plugins, by file ending. */
const MISSING_FORMATS: ReadonlyMap<string, string> = new Map([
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

/** One notice for each ending whose files look like content but are not read. */
export function unreadFileNotices({ formats, settings, contentRoot }: SiteSetup, paths: readonly string[]): Notice[] {
  return [...groupBy(paths, endingOf)].flatMap(([ending, unread]): Notice[] => {
    // READERS has either switched the format off or been reported already.
    if (formats.has(ending) || settings.dict('READERS').has(ending)) return [];
    const loss = `so the site lacks ${countOf(unread.length, `.${ending} file`)}`;
    const format = MISSING_FORMATS.get(ending);
    const message = format
      ? `Preen does not read ${format}, ${loss}.`
      : formats.has(ending.toLowerCase()) &&
        `Pelican reads only the lower-case ending .${ending.toLowerCase()}, ${loss}.`;
    const file = join(contentRoot, unread[0]);
    return message ? [{ code: 'missing-format', severity: 'warning', message, file, line: 1 }] : [];
  });
}
