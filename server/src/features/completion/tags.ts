import { nodesAt, type Tag, type TagDescription } from '../../jinja/index.ts';
import type { Cursor } from '../cursor.ts';
import type { Island } from '../islands.ts';
import type { Completion } from './completion.ts';

/** What follows the name, with snippet stops written as `<placeholder>`. */
const ARGUMENTS = new Map([
  ['if', '<condition>'],
  ['elif', '<condition>'],
  ['for', '<item> in <items>'],
  ['block', '<name>'],
  ['macro', '<name>(<>)'],
  ['call', '<macro>(<>)'],
  ['filter', '<name>'],
  ['set', '<name> = <value>'],
  ['with', '<name> = <value>'],
  ['autoescape', '<true>'],
  ['extends', '"<>"'],
  ['include', '"<>"'],
  ['import', '"<>" as <name>'],
  ['from', '"<>" import <name>'],
  ['require', '"<>"'],
  ['assets', '"<>"'],
  ['orderblocks', '["<>"]'],
  ['raise', '"<message>"'],
]);

/** The end and middle tags of what is open, innermost first, then every tag that starts something. */
export function tagNames(cursor: Cursor): Completion[] {
  const { island, word } = cursor;
  if (!island) return [];
  const { environment, config } = cursor.analysis.project;
  const supplied = [...config.tags].map(([name, { help = '', end }]): TagDescription => ({ name, help, end }));
  const descriptions = new Map([...supplied, ...environment.tags.values()].map((tag) => [tag.name, tag]));
  const continuing = openTags(cursor, island).flatMap((written, depth) => {
    const [opening] = written;
    const { end, middle = [], help = '' } = descriptions.get(opening.keyword.text) ?? {};
    const detail = cursor.document.text.slice(opening.start, opening.end).replace(/\s+/g, ' ');
    const takesMiddle = depth === 0 && !written.some(({ keyword }) => keyword.text === 'else');
    return [...(end ? [end] : []), ...(takesMiddle ? middle : [])].map((name) => ({ name, help, detail }));
  });
  const items = new Map<string, Completion>();
  for (const tag of [...continuing, ...descriptions.values()]) {
    if (items.has(tag.name)) continue;
    const detail = 'detail' in tag ? tag.detail : 'tag';
    const item = { label: tag.name, kind: 'keyword', span: word, detail, help: tag.help } as const;
    items.set(tag.name, { ...item, ...insertion(cursor, island, tag) });
  }
  return [...items.values()];
}

/** For each statement around the cursor, innermost first, its tags before the cursor. */
function openTags({ document }: Cursor, island: Island): Tag[][] {
  return nodesAt(document.tree, island.opener.end)
    .map((node) => ('tags' in node ? node.tags.filter(({ end }) => end <= island.start) : []))
    .filter((tags) => tags.length > 0)
    .reverse();
}

/** Arguments, a missing closer and the end tag are added only to a tag that has nothing after its name. */
function insertion(cursor: Cursor, island: Island, { name, end }: TagDescription): Partial<Completion> {
  const { text, lines } = cursor.document;
  const { word, offset } = cursor;
  const { blockStart, blockEnd } = cursor.analysis.project.environment.options;
  if (!text.startsWith(blockStart, island.start)) return {};
  const rest = text.slice(word.end, lines.lineSpan(lines.positionAt(offset).line).end);
  const isClosed = rest.replace(/^\s*[-+]?/, '').startsWith(blockEnd);
  if (!isClosed && (rest.trim() !== '' || !island.closer.fault)) return {};
  const lead = word.start === island.opener.end ? ' ' : '';
  const gap = /^\s/.test(rest) ? '' : ' ';
  const tail = isClosed ? gap : ` ${blockEnd}`;
  const shape = ARGUMENTS.get(name);
  let stop = 0;
  const head = shape ? `${name} ${shape.replace(/<(\w*)>/g, (_, hint) => `\${${++stop}${hint && `:${hint}`}}`)}` : name;
  // The closer that is already there ends the end tag.
  const body = end && name !== 'set' ? ` ${escapeSnippet(blockEnd)}$0${escapeSnippet(blockStart)} ${end}` : '';
  return {
    text: lead + name + tail,
    snippet: shape || body ? lead + head + body + escapeSnippet(tail) : undefined,
    leadsOn: shape?.includes('"<>"'),
  };
}

function escapeSnippet(text: string): string {
  return text.replace(/[$\\]/g, '\\$&');
}
