import { type Element, element } from '../nodes.ts';
import { joinLines } from '../source.ts';
import { MARKERS, markerWidth, OPTION } from './markers.ts';
import type { BlockParser } from './parser.ts';

export function readBulletList(parser: BlockParser): boolean {
  const bullet = parser.peek()[0];
  const list = parser.add(element('bullet-list', parser.number));
  while (parser.peek()[0] === bullet && MARKERS.bullet.test(parser.peek())) {
    list.children.push(parser.block('list-item', parser.takeItem(markerWidth('bullet', parser.peek()))));
  }
  parser.expectBlankLine('A bullet list');
  return true;
}

export function readFieldList(parser: BlockParser): boolean {
  const list = parser.add(element('field-list', parser.number));
  for (let marker = MARKERS.field.exec(parser.peek()); marker; marker = MARKERS.field.exec(parser.peek())) {
    const name = parser.inline('field-name', marker[1], parser.number);
    const lines = parser.takeMarked(marker[0].length);
    const source = joinLines(lines).trim();
    list.children.push(element('field', name.line, [name, parser.block('field-body', lines)], { source }));
  }
  parser.expectBlankLine('A field list');
  return true;
}

const EACH_OPTION = new RegExp(OPTION, 'g');

function optionGroup(written: string, line: number): Element {
  const group = element('option-group', line);
  for (const found of written.matchAll(EACH_OPTION)) {
    const [name, delimiter = '', argument] = found.slice(found[1] ? 1 : 4);
    const option = element('option', line, [name + delimiter]);
    if (argument) option.children.push(element('option-argument', line, [argument]));
    if (group.children.length > 0) group.children.push(', ');
    group.children.push(option);
  }
  return group;
}

/** Options without a description are text. */
function readOptionItem(parser: BlockParser): Element | undefined {
  const { index, number } = parser;
  const marker = MARKERS.option.exec(parser.peek())?.[0];
  const lines = marker ? parser.takeMarked(marker.length) : [];
  if (marker && lines.some((line) => line.text)) {
    return element('option-item', number, [optionGroup(marker, number), parser.block('description', lines)]);
  }
  parser.index = index;
  return undefined;
}

export function readOptionList(parser: BlockParser): boolean {
  const list = element('option-list', parser.number);
  for (let item = readOptionItem(parser); item; item = readOptionItem(parser)) list.children.push(item);
  if (list.children.length === 0) return false;
  parser.add(list);
  parser.expectBlankLine('An option list');
  return true;
}
