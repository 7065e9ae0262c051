import type { Document } from '../document.ts';
import { labelFor } from '../languages.ts';
import { classNames, normalizeName } from '../names.ts';
import { childElements, copyOf, type Element, element, isElement, type Node, plainText, walk } from '../nodes.ts';
import { addTargetNotes } from '../transforms/footnotes.ts';
import { expectSectionLevel } from './body.ts';
import { ANY, COUNT, type Directive, type Directives, type DirectiveUse, FLAG, WORDS } from './directive.ts';

/** What one entry in a table of contents weighs, besides its text. */
const COST_OF_ENTRY = 100;

const sectionsIn = (parent: Element): Element[] => childElements(parent).filter((child) => child.type === 'section');
const titleOf = (section: Element): Element => section.children[0] as Element;
const depthOf = ({ options }: DirectiveUse): number => Number(options.get('depth') ?? Infinity);
const isNumber = (node: Node | undefined): boolean => isElement(node) && node.type === 'generated';

/** A title as an entry shows it: links cannot be inside the entry's own link. */
function entryText(node: Node): Node[] {
  if (!isElement(node)) return [node];
  if (node.type === 'image') return [plainText(node)];
  if (node.type === 'footnote-reference' || node.type === 'citation-reference') return [];
  const children = node.children.flatMap(entryText);
  return node.type === 'reference' || node.type === 'target' ? children : [copyOf({ ...node, children })];
}

function holdsLink(title: Element): boolean {
  let found = false;
  walk(title, (node) => {
    found ||= node.type === 'reference';
  });
  return found;
}

/** `backlinkOf` gives the id that a title links back to, from the id of its entry. */
function contentsList(
  document: Document,
  parent: Element,
  depth: number,
  backlinkOf: (entry: string) => string | undefined,
): Element[] {
  const sections = depth > 0 ? sectionsIn(parent) : [];
  const items = sections.flatMap((section) => {
    const title = titleOf(section);
    if (!document.mayGrow(COST_OF_ENTRY + plainText(title).length, section.line)) return [];
    const ids = [document.names.newId('toc-entry')];
    const link = element('reference', section.line, title.children.flatMap(entryText), { refId: section.ids[0], ids });
    if (!holdsLink(title)) title.refId = backlinkOf(ids[0]) ?? title.refId;
    const entry = element('paragraph', section.line, [link]);
    return element('list-item', section.line, [entry, ...contentsList(document, section, depth - 1, backlinkOf)]);
  });
  if (items.length === 0) return [];
  const classes = sections.some((section) => isNumber(titleOf(section).children[0])) ? ['auto-toc'] : [];
  return [element('bullet-list', parent.line, items, { classes })];
}

function contents(use: DirectiveUse): Node[] {
  const { document, parser, options, argument, line } = use;
  expectSectionLevel(use);
  const isLocal = options.has('local');
  const label = labelFor('contents', document.settings.language_code);
  const title = argument || !isLocal ? [parser.inline('title', argument || label, line)] : [];
  const classes = ['contents', ...classNames(options.get('class')), ...(isLocal ? ['local'] : [])];
  const topic = element('topic', line, title, { classes });
  const name = normalizeName(title.length > 0 ? plainText(title[0]) : label);
  if (!document.names.get(name)) document.names.register(topic, name, false);
  else topic.ids.push(document.names.newId('topic'));
  const scope = isLocal ? parser.parent : document.root;
  const backlinks = options.get('backlinks')?.toLowerCase() ?? document.settings.toc_backlinks;
  const backlinkOf = (entry: string): string | undefined =>
    ({ entry, top: topic.ids[0] })[backlinks as 'entry' | 'top'];
  document.deferred.contents.push(() => {
    const list = document.mayGrow(scope.children.length, line)
      ? contentsList(document, scope, depthOf(use), backlinkOf)
      : [];
    topic.children = list.length > 0 ? topic.children.concat(list) : [];
  });
  return [topic];
}

function numberSections(use: DirectiveUse, parent: Element, outer: readonly number[]): void {
  const { options } = use;
  const start = outer.length === 0 ? Number(options.get('start') ?? 1) : 1;
  for (const [index, section] of (outer.length < depthOf(use) ? sectionsIn(parent) : []).entries()) {
    const numbers = [...outer, start + index];
    const label = `${options.get('prefix') ?? ''}${numbers.join('.')}${options.get('suffix') ?? ''}\u00a0\u00a0\u00a0`;
    if (!use.document.mayGrow(COST_OF_ENTRY + label.length, use.line)) return;
    titleOf(section).children.unshift(element('generated', section.line, [label]));
    numberSections(use, section, numbers);
  }
}

const sectionNumbers: Directive = {
  options: { depth: COUNT, start: COUNT, prefix: WORDS, suffix: WORDS },
  run(use) {
    const { document, line } = use;
    document.deferred.numbers.push(() => {
      if (document.settings.sectnum_xform && document.mayGrow(document.root.children.length, line))
        numberSections(use, document.root, []);
    });
    return [element('pending', line)];
  },
};

/** Directives that need the whole document. */
export const outlineDirectives: Directives = {
  contents: {
    argument: 'optional',
    options: { depth: COUNT, local: FLAG, backlinks: /^(?:top|entry|none)$/i, class: WORDS },
    run: contents,
  },
  sectnum: sectionNumbers,
  'section-numbering': sectionNumbers,
  'target-notes': {
    options: { class: WORDS, name: ANY },
    run({ document, options, line }) {
      const notes = element('generated', line);
      document.deferred.notes[0] ??= () => addTargetNotes(document, notes, classNames(options.get('class')));
      return [notes];
    },
  },
};
