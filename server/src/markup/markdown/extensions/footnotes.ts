import { type Chunk, indentOf, outdent } from '../blocks/chunk.ts';
import { type BlockRule, Container } from '../blocks/container.ts';
import type { Conversion } from '../conversion.ts';
import type { MarkdownExtension } from '../extension.ts';
import { patternPass } from '../inline/scope.ts';
import { Element, replaceElements } from '../tree.ts';

const DEFAULTS = {
  PLACE_MARKER: '///Footnotes Go Here///',
  UNIQUE_IDS: false,
  BACKLINK_TEXT: '&#8617;',
  BACKLINK_TITLE: 'Jump back to footnote %d in the text',
  SUPERSCRIPT_TEXT: '{}',
  SEPARATOR: ':',
};
const FOOTNOTE = /^ {0,3}\[\^([^\]]*)\]: */;

interface Footnote {
  readonly number: number;
  readonly lines: readonly string[];
  /** Of the element that held the definition, so that notes inside notes count as nesting. */
  readonly depth: number;
  uses: number;
}

const notesByLabel = (): Map<string, Footnote> => new Map();
const lastParagraphsByLabel = (): Map<string, Element> => new Map();

/** A note runs to the next note, or through the indented chunks that follow. */
const definition: BlockRule = (chunk, container) => {
  const { tabLength } = container;
  const index = chunk.find(FOOTNOTE);
  const match = index >= 0 && FOOTNOTE.exec(chunk.line(index));
  if (!match) return false;
  let text = chunk.line(index).slice(match[0].length);
  const isIndented = (next: Chunk): boolean => indentOf(next.line(0)) >= tabLength;
  for (let part: Chunk | undefined = chunk.slice(index + 1); part; part = container.takeNextIf(isIndented)) {
    const end = part.find(FOOTNOTE);
    text += ['', ...outdent(part.slice(0, end < 0 ? undefined : end).lines, tabLength), ''].join('\n');
    if (end < 0) continue;
    container.putBack(part.slice(end));
    break;
  }
  const notes = container.conversion.state(notesByLabel);
  const number = notes.get(match[1])?.number ?? notes.size + 1;
  const lines = text.trimEnd().split('\n');
  notes.set(match[1], { number, lines, depth: container.element.depth, uses: 0 });
  container.putBack(chunk.slice(0, index));
  return true;
};

function anchor(conversion: Conversion, prefix: string, label: string): string {
  const { SEPARATOR, UNIQUE_IDS } = conversion.optionsOf(footnotes);
  // UNIQUE_IDS counts the uses of one parser, and Pelican makes a new one for each file.
  return prefix + SEPARATOR + (UNIQUE_IDS ? '2-' : '') + label;
}

function referenceAnchor(conversion: Conversion, label: string, use: number): string {
  return anchor(conversion, use > 1 ? `fnref${use}` : 'fnref', label);
}

const references = patternPass('[^', /\[\^((?:(?!\[\^)[^\]])*)\]/g, ([, label], scope) => {
  const { conversion } = scope;
  const note = conversion.state(notesByLabel).get(label);
  if (!note) return undefined;
  const reference = new Element('sup').set('id', referenceAnchor(conversion, label, ++note.uses));
  reference
    .add('a', conversion.optionsOf(footnotes).SUPERSCRIPT_TEXT.replace('{}', String(note.number)))
    .set('class', 'footnote-ref')
    .set('href', `#${anchor(conversion, 'fn', label)}`);
  return scope.markFor(reference);
});

/** Puts the notes at their marker or at the end. */
function addNotes(root: Element, conversion: Conversion): void {
  const notes = conversion.state(notesByLabel);
  if (notes.size === 0) return;
  const section = new Element('div').set('class', 'footnote');
  section.add('hr');
  const list = section.add('ol');
  for (const [label, { lines, depth }] of notes) {
    const item = list.add('li').set('id', anchor(conversion, 'fn', label));
    item.depth += depth;
    new Container(conversion, item).readLines(lines);
    const last = item.lastElement;
    if (last?.tag === 'p') last.addText(conversion.held.hold('&#160;'));
    if (last) conversion.state(lastParagraphsByLabel).set(label, last.tag === 'p' ? last : item.add('p'));
  }
  const marker = conversion.optionsOf(footnotes).PLACE_MARKER;
  const unplaced = [section];
  replaceElements(root, (element) => (element.leadingText.includes(marker) ? unplaced.pop() : undefined));
  root.children.push(...unplaced);
}

/** Ends each note with a link back to every reference, once those have been counted. */
function addBacklinks(_root: Element, conversion: Conversion): void {
  const { BACKLINK_TEXT, BACKLINK_TITLE } = conversion.optionsOf(footnotes);
  for (const [label, { number, uses }] of conversion.state(notesByLabel)) {
    const paragraph = conversion.state(lastParagraphsByLabel).get(label);
    for (let use = 1; paragraph && use <= Math.max(uses, 1); use++) {
      paragraph
        .add('a', conversion.held.hold(BACKLINK_TEXT))
        .set('class', 'footnote-backref')
        .set('href', `#${referenceAnchor(conversion, label, use)}`)
        .set('title', BACKLINK_TITLE.replace(/%d|\{\}/, String(number)));
    }
  }
}

export const footnotes: MarkdownExtension<typeof DEFAULTS> = {
  name: 'footnotes',
  options: DEFAULTS,
  blockRules: { footnote: [17, definition] },
  inlinePasses: { footnote: [175, references] },
  treePasses: { footnotes: [50, addNotes], backlinks: [15, addBacklinks] },
};
