import { MarkupError } from '../document.ts';
import { joinAddress, withMailScheme } from '../inline/addresses.ts';
import { lazyPattern, SIMPLE_NAME } from '../inline/patterns.ts';
import { collapseSpace, normalizeName } from '../names.ts';
import { dropEscapes, element, markEscapes } from '../nodes.ts';
import { joinLines } from '../source.ts';
import type { BlockParser } from './parser.ts';

const TARGET_NAME = /^(?:_|`(?![ `])(.+?)(?<![\s\0])`|(?![_ `])(.+?)(?<![\s\0])(?<!(?<!\0):)) ?:(?:\s+|$)/s;
const wholeReference = lazyPattern(`^(?:(${SIMPLE_NAME})|\`(?! )(.+)(?<![\\s\\0])\`)_$`);

/** Where a target leads: to another name if it is written as a reference, else to an address, if there is one. */
export function readDestination(written: string): { refName?: string; uri?: string } {
  const marked = markEscapes(written);
  const reference = marked.endsWith('_') ? wholeReference().exec(collapseSpace(marked)) : null;
  if (reference) return { refName: normalizeName(dropEscapes(reference[1] ?? reference[2])) };
  return { uri: joinAddress(marked) || undefined };
}

export function readAnonymousTarget(parser: BlockParser, markerWidth: number): void {
  const line = parser.number;
  addAnonymousTarget(parser, joinLines(parser.takeMarkedParagraph(markerWidth)), line);
}

function addAnonymousTarget(parser: BlockParser, written: string, line: number): void {
  const ids = [parser.document.names.newId('target')];
  parser.add(element('target', line, [], { ...readDestination(written), isAnonymous: true, ids }));
}

export function readTarget(parser: BlockParser, markerWidth: number): void {
  const line = parser.number;
  const written = joinLines(parser.takeMarkedParagraph(markerWidth));
  const found = TARGET_NAME.exec(markEscapes(written));
  if (!found) throw new MarkupError('A target is written ".. _name: address".');
  const name = found[1] ?? found[2];
  const rest = written.slice(found[0].length);
  if (name === undefined) {
    addAnonymousTarget(parser, rest, line);
    return;
  }
  const { refName, uri } = readDestination(rest);
  const target = parser.add(element('target', line, [], { refName, uri: uri && withMailScheme(uri) }));
  parser.document.names.register(target, normalizeName(dropEscapes(name)), true);
}
