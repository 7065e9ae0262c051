import { relative } from 'pathe';
import { isInside } from '../../core/files.ts';
import type { Span } from '../../core/lines.ts';
import { nodesAt } from '../../jinja/index.ts';
import type { Type } from '../../types/index.ts';
import { formatType, isCallableType, present } from '../../types/index.ts';
import { signatureOf } from '../calls.ts';
import { helpOfVariable } from '../completion/names.ts';
import type { Cursor } from '../cursor.ts';
import { htmlHover } from '../html/index.ts';
import { blocksNamed } from '../inheritance.ts';
import { isDefinition, type Mention, mentionAt } from '../mentions.ts';
import { linkAt } from '../navigation/links.ts';
import { spanOf, touches } from '../subject.ts';
import { formatSignature } from './signature.ts';
import { translationHover } from './translations.ts';

export interface Hover {
  readonly span: Span;
  /** One line of code: a name with its type, or a signature. */
  readonly heading?: string;
  /** Markdown. */
  readonly help?: string;
  /** The expression whose value on the sample page is worth showing. Finding it takes a render, so the host does. */
  readonly sample?: Span;
}

type HoverProvider = (cursor: Cursor) => Hover | undefined | Promise<Hover | undefined>;

/** The first to answer wins. */
const PROVIDERS: readonly HoverProvider[] = [
  translationHover,
  linkHover,
  tagHover,
  callableHover,
  nameHover,
  htmlHover,
];

export async function hoverAt(cursor: Cursor): Promise<Hover | undefined> {
  for (const provide of PROVIDERS) {
    const hover = await cursor.analysis.focusedOn(cursor.document, cursor.word.start, () => provide(cursor));
    if (hover) return hover;
  }
  return undefined;
}

function linkHover(cursor: Cursor): Hover | undefined {
  const link = linkAt(cursor);
  if (!link) return undefined;
  const { root } = cursor.analysis.project;
  const path = isInside(root, link.target) ? relative(root, link.target) : link.target;
  return { span: link.span, heading: `(${link.kind}) ${path}` };
}

function tagHover({ analysis, document, slot, word }: Cursor): Hover | undefined {
  if (slot !== 'tag-name' || word.start === word.end) return undefined;
  const statement = nodesAt(document.tree, word.start).findLast((node) => 'tags' in node);
  const name = statement?.tags[0].keyword.text ?? '';
  const { environment, config } = analysis.project;
  const description = environment.tags.get(name) ?? config.tags.get(name);
  return description && { span: word, heading: `(tag) ${name}`, help: description.help };
}

function callableHover(cursor: Cursor): Hover | undefined {
  const { analysis, document, nodes, offset } = cursor;
  const node = nodes
    .filter((found) => found.type === 'Filter' || found.type === 'Test')
    .findLast(({ name }) => touches(name, offset));
  const signature = node && signatureOf(cursor, node);
  if (!signature) return undefined;
  const result = analysis.typeOf(document.path, node);
  const returns = result.kind === 'unknown' ? '' : ` -> ${formatType(result)}`;
  const heading = `(${node.type.toLowerCase()}) ${formatSignature(signature)}${returns}`;
  return { span: spanOf(node.name), heading, help: signature.help, sample: spanOf(node) };
}

function nameHover(cursor: Cursor): Hover | undefined {
  const mention = mentionAt(cursor);
  if (!mention) return undefined;
  const { kind, name, path, span, expression, visibleAt } = mention;
  if (kind === 'block') return blockHover(cursor, mention);
  const meaning = visibleAt === undefined ? mention.meaning : cursor.analysis.variablesAt(path, visibleAt).get(name);
  const type = expression && !isDefinition(mention) ? cursor.analysis.typeOf(path, expression) : meaning?.type;
  if (!type) return undefined;
  const hasValue = expression && !isDefinition(mention) && !isCallableType(present(type)) && type.kind !== 'module';
  return {
    span,
    heading: headingFor(name, type),
    help: meaning && 'origin' in meaning ? helpOfVariable(meaning) : meaning?.help,
    sample: hasValue ? spanOf(expression) : undefined,
  };
}

function headingFor(name: string, type: Type): string {
  if (type.kind === 'macro') return formatType(type);
  return `${name}${isCallableType(type) ? '' : ': '}${formatType(type)}`;
}

function blockHover(cursor: Cursor, { name, span, path }: Mention): Hover {
  const { analysis } = cursor;
  const sentence = (lead: string, found: ReturnType<typeof blocksNamed>): string[] =>
    found.length > 0 ? [`${lead} ${found.map(({ owner }) => `\`${owner.name}\``).join(', ')}.`] : [];
  const heirs = analysis.descendantsOf(path).filter((heir) => analysis.project.isTemplate(heir.path));
  const help = [
    ...sentence('Overrides', blocksNamed(cursor, analysis.ancestorsOf(path), name)),
    ...sentence('Overridden in', blocksNamed(cursor, heirs, name)),
  ];
  return { span, heading: `(block) ${name}`, help: help.join('\n\n') || undefined };
}
