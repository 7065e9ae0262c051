import { type Document, WARNING } from '../document.ts';
import { parseInline } from '../inline/parser.ts';
import { englishFieldName, labelFor } from '../languages.ts';
import { normalizeName } from '../names.ts';
import { childElements, type Element, element, isInvisible, plainText } from '../nodes.ts';

/** Docutils' own fields, each of which must be one paragraph. */
const ONE_PARAGRAPH = new Set([
  'author',
  'organization',
  'address',
  'contact',
  'version',
  'revision',
  'status',
  'date',
  'copyright',
]);
const TOPICS = ['dedication', 'abstract'];

export interface Field {
  readonly name: string;
  readonly body: Element;
}

export interface Header {
  readonly title?: Element;
  readonly fields: readonly Field[];
}

export const mayPrecedeHeader = (node: Element): boolean => isInvisible(node) || node.type === 'raw';

/** A section that is all there is gives its title to the document, and its content takes its place. */
function promoteTitle(root: Element): Element | undefined {
  const children = childElements(root);
  const section = children.at(-1);
  if (section?.type !== 'section' || !children.slice(0, -1).every(mayPrecedeHeader)) return undefined;
  const [title, ...content] = childElements(section);
  root.children = children.slice(0, -1).concat(content);
  return title;
}

function checkStandardField(document: Document, name: string, field: Element, body: Element): void {
  const [first, ...rest] = childElements(body);
  if (first?.type === 'paragraph' && rest.length === 0) return;
  const source = field.source ?? '';
  if (first?.type === 'enumerated-list' && !source.includes('\n')) {
    body.children = [element('paragraph', field.line, parseInline(document, source, field.line))];
    const message = `"${source}" starts like a numbered list, which docutils 0.19 refuses here. Put a backslash before it.`;
    document.problems.push({ code: 'rst-syntax', severity: 'warning', message, line: field.line });
  } else if (!first || name !== 'authors') {
    document.report(WARNING, field.line, `The "${name}" field ${first ? 'must be one paragraph' : 'cannot be empty'}.`);
  }
}

function takeFields(document: Document): Field[] {
  const { root, settings } = document;
  const children = childElements(root);
  const index = children.findIndex((child) => !mayPrecedeHeader(child));
  if (children[index]?.type !== 'field-list') return [];
  const fields = childElements(children[index]).map((field) => {
    const [label, body] = childElements(field);
    const name = englishFieldName(normalizeName(plainText(label)), settings.language_code);
    if (ONE_PARAGRAPH.has(name) || name === 'authors') checkStandardField(document, name, field, body);
    return { name, body };
  });
  for (const topic of TOPICS) {
    const second = fields.filter(({ name }) => name === topic)[1];
    if (second) document.report(WARNING, second.body.line, `There can be only one "${topic}" field.`);
  }
  const topics = TOPICS.flatMap((topic) => fields.filter(({ name }) => name === topic)).map(({ name, body }) => {
    const title = element('title', body.line, [labelFor(name, settings.language_code)]);
    return element('topic', body.line, [title, ...body.children], { classes: [name] });
  });
  root.children = [...topics, ...children.toSpliced(index, 1)];
  return fields.filter(({ name }) => !TOPICS.includes(name));
}

/** Takes the title, the subtitle and the field list after them out of the body. */
export function takeHeader(document: Document): Header {
  const { root, settings } = document;
  const title = settings.doctitle_xform ? promoteTitle(root) : undefined;
  if (title) promoteTitle(root);
  const fields = settings.docinfo_xform ? takeFields(document) : [];
  return { title, fields };
}
