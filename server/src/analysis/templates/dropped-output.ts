import type { Span } from '../../core/lines.ts';
import { type Body, children, type Statement } from '../../jinja/index.ts';

function visibleText(statement: Statement, source: string): Span | undefined {
  const text = source.slice(statement.start, statement.end);
  const [before, ...commented] = text.split('<!--');
  const isBlank = [before, ...commented.map((part) => part.split('-->').slice(1).join('-->'))].every(
    (part) => part.trim() === '',
  );
  if (isBlank) return undefined;
  return { start: statement.end - text.trimStart().length, end: statement.start + text.trimEnd().length };
}

function printedSpan(statement: Statement, source: string): Span | undefined {
  if (statement.type === 'Text') return visibleText(statement, source);
  if (statement.type === 'Output' || statement.type === 'Print' || statement.type === 'Raw') return statement;
  if (statement.type !== 'If' && statement.type !== 'For' && statement.type !== 'With') return undefined;
  const [first] = printedStretches(
    children(statement).filter(
      (node): node is Statement => 'tags' in node || node.type === 'Text' || node.type === 'Output',
    ),
    source,
  );
  return first;
}

/** The stretches between blocks that would print something other than white space and HTML comments. */
export function printedStretches(body: Body, source: string): Span[] {
  const stretches: Span[] = [];
  let isOpen = false;
  for (const statement of body) {
    const span = printedSpan(statement, source);
    if (statement.type === 'Block' || statement.type === 'Macro') isOpen = false;
    if (!span) continue;
    stretches.push({ start: (isOpen ? stretches.pop()?.start : undefined) ?? span.start, end: span.end });
    isOpen = true;
  }
  return stretches;
}
