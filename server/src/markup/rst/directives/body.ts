import { blockQuotes, lineBlock } from '../blocks/quotes.ts';
import { ERROR } from '../document.ts';
import { labelFor } from '../languages.ts';
import { classNames, makeId } from '../names.ts';
import { childElements, type Element, type ElementType, element } from '../nodes.ts';
import { indentOf, joinLines } from '../source.ts';
import {
  ANY,
  COMMON_OPTIONS,
  type Directive,
  type Directives,
  type DirectiveUse,
  WORDS,
  withCommonOptions,
} from './directive.ts';

function filled(use: DirectiveUse, type: ElementType, headings: Element[] = []): Element {
  return use.parser.fill(withCommonOptions(use, element(type, use.line, headings)), use.content);
}

const titleOf = ({ parser, argument, line }: DirectiveUse): Element[] =>
  argument ? [parser.inline('title', argument, line)] : [];

export function expectSectionLevel({ parser, document, name, line }: DirectiveUse): void {
  const isAllowed = parser.outline || (name !== 'sidebar' && parser.parent.type === 'sidebar');
  if (!isAllowed) document.report(ERROR, line, `The "${name}" directive cannot be inside another element.`);
}

const withContent = (run: Directive['run'], argument?: Directive['argument']): Directive => ({
  argument,
  content: 'required',
  options: COMMON_OPTIONS,
  run,
});

const namedAdmonition = withContent((use) => {
  const title = element('title', use.line, [labelFor(use.name, use.document.settings.language_code)]);
  const admonition = filled(use, 'admonition', [title]);
  admonition.classes.push(use.name);
  return [admonition];
});

const quotation: Directive = {
  content: 'required',
  run: ({ parser, content, name }) =>
    blockQuotes(parser, content).map((quote) => Object.assign(quote, { classes: [name] })),
};

const ADMONITIONS = ['attention', 'caution', 'danger', 'error', 'hint', 'important', 'note', 'tip', 'warning'];

export const bodyDirectives: Directives = {
  ...Object.fromEntries(ADMONITIONS.map((name) => [name, namedAdmonition])),
  admonition: withContent((use) => {
    const admonition = filled(use, 'admonition', titleOf(use));
    if (!use.options.has('class')) admonition.classes.push(`admonition-${makeId(use.argument)}`);
    return [admonition];
  }, 'required'),
  topic: withContent((use) => {
    expectSectionLevel(use);
    return [filled(use, 'topic', titleOf(use))];
  }, 'required'),
  sidebar: {
    argument: 'optional',
    content: 'required',
    options: { ...COMMON_OPTIONS, subtitle: WORDS },
    run(use) {
      expectSectionLevel(use);
      const subtitle = use.options.get('subtitle');
      return [
        filled(use, 'sidebar', titleOf(use).concat(subtitle ? use.parser.inline('subtitle', subtitle, use.line) : [])),
      ];
    },
  },
  rubric: {
    argument: 'required',
    options: COMMON_OPTIONS,
    run: (use) => [withCommonOptions(use, use.parser.inline('rubric', use.argument, use.line))],
  },
  epigraph: quotation,
  highlights: quotation,
  'pull-quote': quotation,
  compound: withContent((use) => [filled(use, 'compound')]),
  container: {
    argument: 'optional',
    content: 'required',
    options: { name: ANY },
    run: (use) => [Object.assign(filled(use, 'container'), { classes: classNames(use.argument) })],
  },
  'parsed-literal': withContent((use) => [
    withCommonOptions(use, use.parser.inline('literal-block', joinLines(use.content), use.content[0].number)),
  ]),
  'line-block': withContent((use) => {
    const lines = use.content.map(({ text, number }) => ({
      node: use.parser.inline('line', text.trim(), number),
      indent: text ? indentOf(text) : undefined,
    }));
    return [withCommonOptions(use, lineBlock(lines))];
  }),
  math: withContent((use) =>
    joinLines(use.content)
      .split(/\n\n+/)
      .map((formula) => withCommonOptions(use, element('math-block', use.line, [formula]))),
  ),
  class: {
    argument: 'required',
    content: 'optional',
    run({ parser, argument, content, line }) {
      const classes = classNames(argument);
      if (content.length === 0) return [element('pending-class', line, [], { classes })];
      const nodes = childElements(parser.block('container', content));
      for (const node of nodes) node.classes = node.classes.concat(classes);
      return nodes;
    },
  },
  // These fill parts of a whole page, and Pelican takes only the body.
  header: { content: 'required', run: () => [] },
  footer: { content: 'required', run: () => [] },
  meta: { content: 'required', run: () => [] },
  title: { argument: 'required', run: () => [] },
};
