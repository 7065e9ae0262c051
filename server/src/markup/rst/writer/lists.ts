import { childElements, type Element, plainText, visibleChildren } from '../nodes.ts';
import { boxed } from './blocks.ts';
import { hasCompactFields, isSimple, markFirstAndLast } from './compact.ts';
import { startTag } from './tags.ts';
import type { ElementWriter, ElementWriters, Writer } from './writer.ts';

function list(tag: string): ElementWriter {
  return (node, writer, parent) => {
    const wasSimple = writer.around.inSimpleList;
    const mayBeSimple = writer.settings.compact_lists && !node.classes.includes('open');
    const inSimpleList =
      node.classes.includes('compact') ||
      (mayBeSimple && (wasSimple || parent.classes.includes('contents') || isSimple(node)));
    const classes = `${node.attributes?.class ?? ''}${inSimpleList && !wasSimple ? ' simple' : ''}`;
    return boxed(tag, classes)(node, writer.within({ inSimpleList, dropsLoneParagraph: false }), parent);
  };
}

/** Field and option lists are tables of two columns. */
function twoColumns(node: Element, writer: Writer, columns: readonly string[]): string {
  const table = startTag(node, 'table', { class: `docutils ${node.type}`, frame: 'void', rules: 'none' }, '\n');
  const widths = columns.map((name) => `<col class="${name}" />\n`).join('');
  return `${table}${widths}<tbody valign="top">\n${writer.children(node)}</tbody>\n</table>\n`;
}

/** A label over the limit gets a row of its own. */
const isLong = (label: Element, limit: number): boolean => limit > 0 && plainText(label).length > limit;

const field: ElementWriter = (node, writer, list) => {
  const [name, body] = childElements(node);
  if (node === list.children.at(-1)) markFirstAndLast(body);
  else visibleChildren(body)[0]?.classes.push('first');
  const ownRow = isLong(name, writer.settings.field_name_limit);
  const row = startTag(node, 'tr', { class: 'field' });
  const heading = `${startTag(name, 'th', { class: 'field-name', colspan: ownRow ? '2' : undefined })}${writer.children(name)}:</th>`;
  const cell = `${startTag(body, 'td', { class: 'field-body' })}${writer.children(body)}</td>\n`;
  return `${row}${heading}${ownRow ? '</tr>\n<tr class="field"><td>&nbsp;</td>' : ''}${cell}</tr>\n`;
};

const optionItem: ElementWriter = (node, writer) => {
  const [group, description] = childElements(node);
  const ownRow = isLong(group, writer.settings.option_limit);
  const options = `<td class="option-group"${ownRow ? ' colspan="2"' : ''}>\n<kbd>${writer.children(group)}</kbd></td>\n`;
  return `<tr>${options}${ownRow ? '</tr>\n<tr><td>&nbsp;</td>' : ''}<td>${writer.children(markFirstAndLast(description))}</td></tr>\n`;
};

const definitionItem: ElementWriter = (node, writer) => {
  const parts = childElements(node);
  const definition = markFirstAndLast(parts[parts.length - 1]);
  const term = parts
    .slice(0, -1)
    .map((part) => writer.write(part, node))
    .join('');
  return `${startTag(node, 'dt')}${term}</dt>\n<dd>${writer.children(definition)}</dd>\n`;
};

export const listWriters: ElementWriters = {
  'bullet-list': list('ul'),
  'enumerated-list': list('ol'),
  'list-item'(node, writer) {
    childElements(node)[0]?.classes.push('first');
    return `${startTag(node, 'li')}${writer.children(node)}</li>\n`;
  },
  'definition-list': boxed('dl', 'docutils'),
  'definition-item': definitionItem,
  classifier: (node, writer) =>
    ` <span class="classifier-delimiter">:</span> <span class="classifier">${writer.children(node)}</span>`,
  'field-list'(node, writer) {
    const mayBeCompact =
      node.classes.includes('compact') || (writer.settings.compact_field_lists && !node.classes.includes('open'));
    const inner = writer.within({ inCompactFields: mayBeCompact && hasCompactFields(node), dropsLoneParagraph: false });
    return twoColumns(node, inner, ['field-name', 'field-body']);
  },
  field,
  'option-list': (node, writer) => twoColumns(node, writer, ['option', 'description']),
  'option-item': optionItem,
  option: (node, writer) => `<span class="option">${writer.children(node)}</span>`,
  'option-argument': (node, writer) => `<var>${writer.children(node)}</var>`,
};
