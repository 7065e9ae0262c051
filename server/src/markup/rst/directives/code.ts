import { type HighlightOptions, highlight } from '../../highlight/index.ts';
import { codeSpans } from '../code-spans.ts';
import { type Element, element, isElement, type Node, plainText } from '../nodes.ts';
import { joinLines } from '../source.ts';
import {
  ANY,
  COMMON_OPTIONS,
  COUNT,
  type Directive,
  type Directives,
  type DirectiveUse,
  FLAG,
  SHORT,
  withCommonOptions,
} from './directive.ts';

export const NUMBER_LINES = /^\d*$/;

function numberLines(nodes: readonly Node[], first: number, count: number, line: number): Node[] {
  let number = first;
  const width = String(first + count).length;
  const label = (): Element => element('span', line, [`${String(number++).padStart(width)} `], { classes: ['ln'] });
  const opening = label();
  const pieces = nodes.flatMap((node) =>
    plainText(node)
      .split(/(?<=\n)/)
      .flatMap((text) => [
        isElement(node) ? { ...node, children: [text] } : text,
        ...(text.endsWith('\n') ? [label()] : []),
      ]),
  );
  return [opening, ...pieces];
}

/** Docutils' own block of code, which `include` also makes. */
export function codeBlock(use: DirectiveUse, code: string, language: string | undefined, classes: string[]): Element {
  const spans = codeSpans(use.document, code, language, use.line);
  const start = use.options.get('number-lines');
  const children =
    start === undefined ? spans : numberLines(spans, Number(start || 1), code.split('\n').length, use.line);
  return withCommonOptions(use, element('literal-block', use.line, children, { classes }));
}

function pygmentsOptions(options: ReadonlyMap<string, string>): HighlightOptions {
  const numbered = (name: string): number | undefined =>
    /^\d+$/.test(options.get(name) ?? '') ? Number(options.get(name)) : undefined;
  const lineNumbers = options.get('linenos') ?? 'none';
  return {
    lineNumbers: lineNumbers !== 'none' && (lineNumbers === 'inline' ? 'inline' : 'table'),
    lineNumberStart: numbered('linenostart'),
    lineNumberStep: numbered('linenostep') || undefined,
    lineNumberSpecial: numbered('linenospecial'),
    anchorLineNumbers: options.has('anchorlinenos'),
    lineAnchors: options.get('lineanchors'),
    lineSpans: options.get('linespans'),
    lineSeparator: options.get('lineseparator'),
    highlightLines: options.get('hl_lines')?.split(/\s+/).map(Number),
    classPrefix: options.get('classprefix'),
    cssClass: options.get('cssclass'),
    wrapCode: options.has('wrapcode'),
    noWrap: options.has('nowrap'),
  };
}

/** Pelican's directive, which leaves all of the markup to Pygments. */
const pygmentsBlock: Directive = {
  argument: 'required',
  content: 'required',
  options: {
    anchorlinenos: FLAG,
    classprefix: SHORT,
    hl_lines: ANY,
    lineanchors: SHORT,
    linenos: ANY,
    linenospecial: COUNT,
    linenostart: COUNT,
    linenostep: COUNT,
    lineseparator: SHORT,
    linespans: SHORT,
    nobackground: FLAG,
    nowrap: FLAG,
    tagsfile: ANY,
    tagurlformat: ANY,
  },
  run({ document, argument, options, content, line }) {
    const merged = new Map([...document.settings.codeOptions, ...options]);
    const html = (): string => highlight(joinLines(content), { ...pygmentsOptions(merged), language: argument });
    return [element('raw', line, [], { html })];
  },
};

export const codeDirectives: Directives = {
  'code-block': pygmentsBlock,
  sourcecode: pygmentsBlock,
  code: {
    argument: 'optional',
    argumentIsOneWord: true,
    content: 'required',
    options: { ...COMMON_OPTIONS, 'number-lines': NUMBER_LINES },
    run: (use) => [
      codeBlock(use, joinLines(use.content), use.argument, use.argument ? ['code', use.argument] : ['code']),
    ],
  },
};
