import { limits } from '../../../core/limits.ts';
import { LineIndex, type Span } from '../../../core/lines.ts';
import { groupBy } from '../../../core/maps.ts';
import { InputError } from '../../../core/notice.ts';
import { DEFAULT_LINK_MARKER } from '../settings/defaults.ts';
import { SettingPattern } from '../settings/pattern.ts';
import type { SiteSetup } from '../setup/setup.ts';
import { detached } from './metadata.ts';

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

/** Every flavour's addresses follow a quote or an arrow. Most texts have no link, and need no closer look. */
const DEFAULT_LINK_START = /(?:["']|=> )[{|]/;

function readDefaultLink(written: string): Link | undefined {
  const marker = /^[{|]([^|}]*)[|}]/.exec(written);
  return marker ? { what: marker[1], target: written.slice(marker[0].length), written } : undefined;
}

function customLinkReader(marker: string): (written: string) => Link | undefined {
  const regex = new SettingPattern('INTRASITE_LINK_REGEX', `(?:${marker})(?P<after_marker>.*)`);
  return (written) => {
    const groups = regex.match(written)?.groups;
    return groups && { what: groups.get('what') ?? '', target: groups.get('after_marker') ?? '', written };
  };
}

export function createLinkFinder({ settings, flavour }: SiteSetup): (markup: string) => LinkedText {
  const marker = settings.text('INTRASITE_LINK_REGEX');
  const readLink = marker === DEFAULT_LINK_MARKER ? readDefaultLink : customLinkReader(marker);
  return (markup) => {
    if (readLink === readDefaultLink && !DEFAULT_LINK_START.test(markup)) return { markup, links: [] };
    const spans = flavour.findLinks(markup, (address) => readLink(address) !== undefined);
    if (spans.length > limits.links) {
      throw new InputError(`The text has more than the limit of ${limits.links} links within the site.`, undefined, 1);
    }
    const links = spans.flatMap((span) => {
      const link = readLink(detached(markup.slice(span.start, span.end)));
      return link ? { ...link, ...span } : [];
    });
    return { markup, links };
  };
}

/** An address up to the first character that a reader may have escaped, or that ends it in some format. */
const LINK_OPENING = /[{|]\w+[|}][^\s"'<>()`&%\\]*/g;

/** Finds each link in the source text, taking equal ones in turn. One that is not found is put on the first line. */
export function locateLinks(links: readonly Link[], source: string): LocatedLink[] {
  const lines = new LineIndex(source);
  const lastFirst = groupBy([...source.matchAll(LINK_OPENING)].reverse(), ([opening]) => opening);
  return links.map(({ what, target, written }) => {
    const places = lastFirst.get(written.match(LINK_OPENING)?.[0] ?? '') ?? [];
    const place = places.length > 1 ? places.pop() : places[0];
    return { what, target, written, ...(place ? lines.positionAt(place.index) : { line: 1 }) };
  });
}
