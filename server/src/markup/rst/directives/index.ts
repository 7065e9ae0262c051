import { Cursor } from '../blocks/cursor.ts';
import { MARKERS } from '../blocks/markers.ts';
import type { BlockParser } from '../blocks/parser.ts';
import { type Document, ERROR, MarkupError } from '../document.ts';
import type { Element, Node } from '../nodes.ts';
import { joinLines, type Line, trimBlankLines } from '../source.ts';
import { bodyDirectives } from './body.ts';
import { codeDirectives } from './code.ts';
import { definitionDirectives } from './definitions.ts';
import type { Directive, DirectiveUse } from './directive.ts';
import { fileDirectives } from './files.ts';
import { imageDirectives } from './images.ts';
import { outlineDirectives } from './outline.ts';
import { tableDirectives } from './tables.ts';

const directives: ReadonlyMap<string, Directive> = new Map(
  [
    bodyDirectives,
    codeDirectives,
    definitionDirectives,
    fileDirectives,
    imageDirectives,
    outlineDirectives,
    tableDirectives,
  ].flatMap((group) => Object.entries(group)),
);

/** A bad option is reported and left out, so that the preview still shows the rest. */
function readOptions(
  document: Document,
  name: string,
  directive: Directive,
  lines: readonly Line[],
  line: number,
): Map<string, string> {
  const accepted = new Map(Object.entries(directive.options ?? {}));
  const options = new Map<string, string>();
  const cursor = new Cursor(lines);
  while (!cursor.isAtEnd) {
    const marker = MARKERS.field.exec(cursor.peek());
    if (!marker) throw new MarkupError(`The "${name}" directive needs a blank line after its options.`);
    const option = marker[1].toLowerCase();
    const value = joinLines(cursor.takeMarked(marker[0].length)).trim();
    const pattern = accepted.get(option);
    if (!pattern) document.report(ERROR, line, `The "${name}" directive has no option "${option}".`);
    else if (options.has(option)) document.report(ERROR, line, `The option "${option}" is given twice.`);
    else if (!pattern.test(value))
      document.report(ERROR, line, `The option "${option}" of "${name}" cannot be "${value}".`);
    else options.set(option, value);
  }
  return options;
}

/** Arguments and then options run as far as the first blank line; a directive without arguments starts its content there. */
function splitBlock(
  directive: Directive,
  block: readonly Line[],
): Record<'argument' | 'options' | 'content', readonly Line[]> {
  const lines = block[0]?.text ? block : block.slice(1);
  const blank = lines.findIndex((line) => !line.text);
  const head = blank < 0 ? lines : lines.slice(0, blank);
  const firstOption = directive.options ? head.findIndex((line) => MARKERS.field.test(line.text)) : -1;
  const lead = firstOption < 0 ? head : head.slice(0, firstOption);
  const rest = lines.slice(head.length);
  return {
    argument: directive.argument ? lead : [],
    options: head.slice(lead.length),
    content: trimBlankLines(directive.argument ? rest : lead.concat(rest)),
  };
}

function checkUse(directive: Directive, { name, argument, content }: DirectiveUse): void {
  const faults = [
    [directive.argument === 'required' && !argument, 'needs an argument'],
    [directive.argumentIsOneWord && /\s/.test(argument), 'takes one word, and a blank line before its content'],
    [directive.content === 'required' && content.length === 0, 'needs indented content'],
    [!directive.content && content.length > 0, 'takes no content'],
  ] as const;
  const fault = faults.find(([applies]) => applies);
  if (fault) throw new MarkupError(`The "${name}" directive ${fault[1]}.`);
}

/** `block` starts with what follows the `::`. Throws a `MarkupError` when the directive cannot be run. */
export function runDirective(
  parser: BlockParser,
  written: string,
  block: readonly Line[],
  substitution?: Element,
): Node[] {
  const { document } = parser;
  const name = written.toLowerCase();
  const line = block[0].number;
  const directive = directives.get(name);
  if (!directive) {
    throw new MarkupError(`Preen knows no directive "${written}".`, line, 'rst-unknown-directive');
  }
  const parts = splitBlock(directive, directive.ignoresBlankLines ? block.filter(({ text }) => text) : block);
  const options = readOptions(document, name, directive, parts.options, line);
  const use = {
    parser,
    document,
    name,
    line,
    argument: joinLines(parts.argument).trim(),
    options,
    content: parts.content,
    substitution,
  };
  checkUse(directive, use);
  return directive.run(use);
}
