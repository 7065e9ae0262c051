import type { Document } from '../document.ts';
import { normalizeName } from '../names.ts';
import { dropEscapes, type Element, element, type Node } from '../nodes.ts';
import { joinAddress, startsWithAddress, withMailScheme } from './addresses.ts';

const EMBEDDED = /(?<=^|[ \n])<(?!\s)((?:[^<>\0]|\0[\s\S])+)(?<![\s\0])>$/;

/** A link to the target called `name`, or with `__` to the next anonymous target. */
export function namedReference(content: Node, name: string, underscores: string, line: number): Element {
  const destination = underscores === '__' ? { isAnonymous: true } : { refName: normalizeName(dropEscapes(name)) };
  return element('reference', line, [content], destination);
}

/** `` `text`_ ``, `` `text <address>`_ `` and `` `text <name_>`_ ``. The last two also define `text` as a target. */
export function phraseReference(document: Document, phrase: string, underscores: string, line: number): Element {
  const embedded = phrase.endsWith('>') ? EMBEDDED.exec(phrase) : null;
  if (!embedded) return namedReference(phrase, phrase, underscores, line);
  const written = embedded[1];
  const isAlias = written.endsWith('_') && !written.endsWith('\0_') && !startsWithAddress(written);
  const destination = isAlias
    ? { refName: normalizeName(dropEscapes(written.slice(0, -1))) }
    : { uri: withMailScheme(joinAddress(written)) };
  const text = phrase.slice(0, embedded.index).trimEnd() || (destination.uri ?? destination.refName);
  if (underscores === '_') {
    document.names.register(element('target', line, [], destination), normalizeName(dropEscapes(text)), true);
  }
  return element('reference', line, [text], destination);
}

/** What a footnote's label says: `1` and `#note` are names, while `#` and `*` are matched by their order. */
export function readFootnoteLabel(label: string): { auto?: '#' | '*'; refName?: string } {
  if (label === '#' || label === '*') return { auto: label };
  return label[0] === '#' ? { auto: '#', refName: normalizeName(label.slice(1)) } : { refName: label };
}

export function noteReference(document: Document, label: string, line: number): Element {
  const isFootnote = /^(?:\d+$|[#*])/.test(label);
  const type = isFootnote ? 'footnote-reference' : 'citation-reference';
  const destination = isFootnote ? readFootnoteLabel(label) : { refName: normalizeName(label) };
  return element(type, line, [label], { ...destination, ids: [document.names.newId(type)] });
}
