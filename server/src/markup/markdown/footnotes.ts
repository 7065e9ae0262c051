import type { Container } from './blocks/container.ts';
import type { Conversion } from './conversion.ts';
import { flagOption, textOption } from './dialect.ts';
import { patternPass } from './inline/scope.ts';
import { Element, replaceElements } from './tree.ts';

function setting({ dialect }: Conversion, name: string, fallback: string): string {
  return textOption(dialect.extensions.get('footnotes')?.[name], fallback);
}

function anchor(conversion: Conversion, prefix: string, label: string): string {
  // UNIQUE_IDS counts the uses of one parser, and Pelican makes a new one for each file.
  const count = flagOption(conversion.dialect.extensions.get('footnotes')?.UNIQUE_IDS) ? '2-' : '';
  return prefix + setting(conversion, 'SEPARATOR', ':') + count + label;
}

function referenceAnchor(conversion: Conversion, label: string, use: number): string {
  return anchor(conversion, use > 1 ? `fnref${use}` : 'fnref', label);
}

export const footnoteReferences = patternPass('[^', /\[\^((?:(?!\[\^)[^\]])*)\]/g, ([, label], scope) => {
  const { conversion } = scope;
  const note = conversion.footnotes.get(label);
  if (!note) return undefined;
  const reference = new Element('sup').set('id', referenceAnchor(conversion, label, ++note.uses));
  reference
    .add('a', setting(conversion, 'SUPERSCRIPT_TEXT', '{}').replace('{}', String(note.number)))
    .set('class', 'footnote-ref')
    .set('href', `#${anchor(conversion, 'fn', label)}`);
  return scope.markFor(reference);
});

/** Puts the notes at their marker or at the end, and returns the paragraph that closes each, by label. */
export function addFootnotes(root: Container): Map<string, Element> {
  const { conversion } = root;
  const endings = new Map<string, Element>();
  if (conversion.footnotes.size === 0) return endings;
  const section = new Element('div').set('class', 'footnote');
  section.add('hr');
  const list = section.add('ol');
  for (const [label, { lines, depth }] of conversion.footnotes) {
    const item = list.add('li').set('id', anchor(conversion, 'fn', label));
    item.depth += depth;
    root.inside(item).readLines(lines);
    const last = item.lastElement;
    if (last?.tag === 'p') last.addText(conversion.held.hold('&#160;'));
    if (last) endings.set(label, last.tag === 'p' ? last : item.add('p'));
  }
  const marker = setting(conversion, 'PLACE_MARKER', '///Footnotes Go Here///');
  let isPlaced = false;
  const place = (): Element => {
    isPlaced = true;
    return section;
  };
  replaceElements(root.element, (element) => !isPlaced && element.leadingText.includes(marker), place);
  if (!isPlaced) root.element.children.push(section);
  return endings;
}

/** Ends each note with a link back to every reference, once those have been counted. */
export function addBacklinks(endings: ReadonlyMap<string, Element>, conversion: Conversion): void {
  if (endings.size === 0) return;
  const title = setting(conversion, 'BACKLINK_TITLE', 'Jump back to footnote %d in the text');
  const text = conversion.held.hold(setting(conversion, 'BACKLINK_TEXT', '&#8617;'));
  for (const [label, { number, uses }] of conversion.footnotes) {
    for (let use = 1; use <= Math.max(uses, 1); use++) {
      endings
        .get(label)
        ?.add('a', text)
        .set('class', 'footnote-backref')
        .set('href', `#${referenceAnchor(conversion, label, use)}`)
        .set('title', title.replace(/%d|\{\}/, String(number)));
    }
  }
}
