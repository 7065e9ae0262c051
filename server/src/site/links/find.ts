import { LineIndex, type Span } from '../../core/lines.ts';
import { compileRegex } from '../../python/index.ts';
import { detached } from '../content/metadata.ts';
import { DEFAULT_LINK_MARKER } from '../settings/defaults.ts';
import type { SiteSetup } from '../setup.ts';

/** An address such as `{filename}../a.md#top`. */
export interface Link {
  /** `filename`, `static`, `tag` and so on. */
  readonly what: string;
  /** All that follows the marker. */
  readonly target: string;
  /** The whole address. */
  readonly written: string;
}

export interface LinkedText {
  readonly markup: string;
  readonly links: readonly (Link & Span)[];
}

export interface LocatedLink extends Link {
  readonly line: number;
  readonly column?: number;
}

function readDefaultLink(written: string): Link | undefined {
  const marker = /^[{|]([^|}]*)[|}]/.exec(written);
  return marker ? { what: marker[1], target: written.slice(marker[0].length), written } : undefined;
}

function customLinkReader(marker: string): (written: string) => Link | undefined {
  const regex = compileRegex(`(?:${marker})(?P<after_marker>.*)`);
  return (written) => {
    const groups = regex.match(written)?.groups;
    return groups && { what: groups.get('what') ?? '', target: groups.get('after_marker') ?? '', written };
  };
}

export function createLinkFinder({ settings, flavour }: SiteSetup): (markup: string) => LinkedText {
  const marker = settings.text('INTRASITE_LINK_REGEX');
  const readLink = marker === DEFAULT_LINK_MARKER ? readDefaultLink : customLinkReader(marker);
  return (markup) => {
    const spans = flavour.findLinks(markup, (address) => readLink(address) !== undefined);
    const links = spans.flatMap((span) => {
      const link = readLink(detached(markup.slice(span.start, span.end)));
      return link ? { ...link, ...span } : [];
    });
    return { markup, links };
  };
}

/** Finds each link in the source text. Readers escape some characters, so only the part before them is sought. */
export function locateLinks(links: readonly Link[], source: string): LocatedLink[] {
  if (links.length === 0) return [];
  const lines = new LineIndex(source);
  const lastFound = new Map<string, number>();
  return links.map((link) => {
    const sought = link.written.replace(/[&%\s].*/s, '');
    const previous = lastFound.get(sought) ?? -1;
    const next = source.indexOf(sought, previous + 1);
    const offset = next < 0 ? previous : next;
    lastFound.set(sought, offset);
    return { ...link, ...(offset < 0 ? { line: 1 } : lines.positionAt(offset)) };
  });
}
