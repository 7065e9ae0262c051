import { runDirective } from '../directives/index.ts';
import { ERROR, MarkupError } from '../document.ts';
import { FOOTNOTE_LABEL, lazyPattern, SIMPLE_NAME } from '../inline/patterns.ts';
import { readFootnoteLabel } from '../inline/references.ts';
import { collapseSpace, normalizeName } from '../names.ts';
import { element, type Node } from '../nodes.ts';
import { joinLines, shifted, trimBlankLines } from '../source.ts';
import { MARKERS, markerWidth } from './markers.ts';
import type { BlockParser } from './parser.ts';
import { readAnonymousTarget, readTarget } from './targets.ts';

const DIRECTIVE = `(${SIMPLE_NAME}) ?::(?: +|$)`;
const substitutionStart = lazyPattern(`^(.*?\\S)\\|(?: +${DIRECTIVE}|$)`);
const directiveStart = lazyPattern(`^${DIRECTIVE}`);

/** Takes the width of the marker, and the name or label in it. */
type Explicit = (parser: BlockParser, width: number, name: string) => void;

const readFootnote: Explicit = (parser, width, label) => {
  const { auto, refName } = readFootnoteLabel(label);
  const line = parser.number;
  const footnote = parser.add(element('footnote', line, [element('label', line, [label])], { auto, source: refName }));
  if (refName) parser.document.names.register(footnote, refName, true);
  else footnote.ids.push(parser.document.names.newId('footnote'));
  parser.fill(footnote, parser.takeMarked(width));
};

const readCitation: Explicit = (parser, width, label) => {
  const citation = parser.add(element('citation', parser.number, [element('label', parser.number, [label])]));
  parser.document.names.register(citation, normalizeName(label), true);
  parser.fill(citation, parser.takeMarked(width));
};

const readSubstitution: Explicit = (parser, width) => {
  const { document, number } = parser;
  const [first, ...below] = parser.takeMarked(width);
  const [start = '', written, directiveOnFirstLine] = substitutionStart().exec(first.text) ?? [];
  const [secondStart = '', directive = directiveOnFirstLine] =
    (!directiveOnFirstLine && directiveStart().exec(below[0]?.text ?? '')) || [];
  if (!written || !directive) throw new MarkupError('A substitution is written ".. |name| directive:: text".');
  const lines = directiveOnFirstLine
    ? [shifted(first, start.length), ...below]
    : [shifted(below[0], secondStart.length), ...below.slice(1)];
  const name = collapseSpace(written);
  const definition = element('substitution', number, [], { source: name });
  definition.children = runDirective(parser, directive, lines, definition);
  if (document.substitutions.has(name)) document.report(ERROR, number, `The substitution "${name}" is defined twice.`);
  document.substitutions.set(name, parser.add(definition));
};

const readDirective: Explicit = (parser, width, name) => {
  const nodes: Node[] = runDirective(parser, name, parser.takeMarked(width));
  for (const node of nodes) parser.parent.children.push(node);
};

const readComment: Explicit = (parser, width) => {
  const line = parser.number;
  // An empty comment ends what came before it, and leaves the indented text after it alone.
  const isEmpty = parser.peek().length <= width && parser.peek(1) === '';
  const lines = isEmpty ? parser.takeMarkedParagraph(width) : parser.takeMarked(width);
  if (!parser.document.settings.strip_comments)
    parser.add(element('comment', line, [joinLines(trimBlankLines(lines))]));
};

const KINDS: readonly (readonly [() => RegExp, Explicit])[] = [
  [lazyPattern('^__(?: +|$)'), readAnonymousTarget],
  [lazyPattern('^\\.\\. +_(?! |$)'), readTarget],
  [lazyPattern('^\\.\\. +\\|(?! |$)'), readSubstitution],
  [lazyPattern(`^\\.\\. +${DIRECTIVE}`), readDirective],
  [lazyPattern(`^\\.\\. +\\[(${FOOTNOTE_LABEL})\\](?: +|$)`), readFootnote],
  [lazyPattern(`^\\.\\. +\\[(${SIMPLE_NAME})\\](?: +|$)`), readCitation],
];

function readOne(parser: BlockParser): void {
  for (const [pattern, read] of KINDS) {
    const marker = pattern().exec(parser.peek());
    if (!marker) continue;
    read(parser, marker[0].length, marker[1]);
    return;
  }
  readComment(parser, markerWidth('explicit', parser.peek()), '');
}

/** All that starts with `..`: targets, substitutions, directives, footnotes, citations and comments. */
export function readExplicitMarkup(parser: BlockParser): boolean {
  const { index, number } = parser;
  try {
    readOne(parser);
  } catch (error) {
    parser.document.reportCaught(error, number);
    parser.addSource(parser.lines.slice(index, parser.index));
  }
  const next = parser.peek();
  if (!MARKERS.explicit.test(next) && !MARKERS.anonymousTarget.test(next))
    parser.expectBlankLine('Markup that starts with ".."');
  return true;
}
