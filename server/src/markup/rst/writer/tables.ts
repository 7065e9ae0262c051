import { childElements, type Element, plainText } from '../nodes.ts';
import { markFirstAndLast } from './compact.ts';
import { encode, encodeAttribute, startTag } from './tags.ts';
import type { ElementWriter, ElementWriters } from './writer.ts';

function columnGroup({ columnWidths, classes }: Element, style: string): string {
  const isAutomatic =
    classes.includes('colwidths-auto') || (style.includes('colwidths-auto') && !classes.includes('colwidths-given'));
  if (!columnWidths || isAutomatic) return '';
  const total = columnWidths.reduce((sum, width) => sum + width, 0) || 1;
  const columns = columnWidths.map((width) => `<col width="${Math.round((width * 100) / total)}%" />\n`);
  return `<colgroup>\n${columns.join('')}</colgroup>\n`;
}

const table: ElementWriter = (node, writer) => {
  const style = writer.settings.table_style.replaceAll(',', ' ');
  const inner = writer.within({ dropsLoneParagraph: true });
  const parts = childElements(node).map((part) => inner.write(part, node));
  parts.splice(childElements(node)[0].type === 'title' ? 1 : 0, 0, columnGroup(node, style));
  return `${startTag(node, 'table', { border: '1', class: `docutils ${style}` }, '\n')}${parts.join('')}</table>\n`;
};

const backLink = (id: string, text: string): string =>
  `<a class="fn-backref" href="#${encodeAttribute(id)}">${text}</a>`;

/** A footnote or citation. Its label links back to a single reference; several are listed before the text. */
const note: ElementWriter = (node, writer) => {
  const [label, ...content] = childElements(node);
  const references = (writer.settings.footnote_backlinks && node.backReferences) || [];
  const bracketed = `[${encode(plainText(label))}]`;
  const listed =
    references.length > 1
      ? `<em>(${references.map((id, index) => backLink(id, `${index + 1}`)).join(', ')})</em> `
      : '';
  if (!listed) content[0]?.classes.push('first');
  content.at(-1)?.classes.push('last');
  return (
    startTag(node, 'table', { class: `docutils ${node.type}`, frame: 'void', rules: 'none' }, '\n') +
    '<colgroup><col class="label" /><col /></colgroup>\n<tbody valign="top">\n' +
    `<tr><td class="label">${references.length === 1 ? backLink(references[0], bracketed) : bracketed}</td>` +
    `<td>${listed}${content.map((child) => writer.write(child, node)).join('')}</td></tr>\n</tbody>\n</table>\n`
  );
};

export const tableWriters: ElementWriters = {
  table,
  'table-head': (node, writer) => `<thead valign="bottom">\n${writer.children(node)}</thead>\n`,
  'table-body': (node, writer) => `<tbody valign="top">\n${writer.children(node)}</tbody>\n`,
  row: (node, writer) => `${startTag(node, 'tr')}${writer.children(node)}</tr>\n`,
  cell(node, writer) {
    const tag = node.isHeader ? 'th' : 'td';
    return `${startTag(node, tag)}${node.children.length > 0 ? writer.children(markFirstAndLast(node)) : '&nbsp;'}</${tag}>\n`;
  },
  footnote: note,
  citation: note,
};
