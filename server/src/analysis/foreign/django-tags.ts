import type { UnknownTag } from '../../jinja/index.ts';
import { wholeLines } from '../reporting/fixes.ts';
import type { RuleContext } from '../rule.ts';
import { nodesOf } from '../templates/documents.ts';
import type { Rewrite } from './rewrites.ts';

/** Takes a tag's arguments; gives nothing for a form that has no plain counterpart. */
type Translation = (words: string[]) => string | undefined;

const two =
  (operator: string): Translation =>
  (words) =>
    words.length === 2 ? `{% if ${words.join(` ${operator} `)} %}` : undefined;

const SINGLE_TAGS = new Map<string, Translation>([
  ['empty', () => '{% else %}'],
  ['load', () => ''],
  [
    'cycle',
    (words) => (words.length > 0 && !words.includes('as') ? `{{ loop.cycle(${words.join(', ')}) }}` : undefined),
  ],
  ['firstof', (words) => (words.length > 0 && !words.includes('as') ? `{{ ${words.join(' or ')} or '' }}` : undefined)],
  ['translate', (words) => (words.length === 1 ? `{{ _(${words[0]}) }}` : undefined)],
]);

const PAIRED_TAGS = new Map<string, [open: Translation, close: string]>([
  ['ifequal', [two('=='), '{% endif %}']],
  ['ifnotequal', [two('!='), '{% endif %}']],
  ['comment', [() => '{#', '#}']],
  ['verbatim', [() => '{% raw %}', '{% endraw %}']],
  ['blocktrans', [(words) => (words.length === 0 ? '{% trans %}' : undefined), '{% endtrans %}']],
]);

function translateTag(tag: UnknownTag, { document, project, sourceText }: RuleContext): Rewrite[] {
  const { name, start, end } = tag;
  const inside = sourceText({ start: tag.tags[0].keyword.end, end }).replace(/-?%\}$/, '');
  const words: string[] = inside.match(/(?:"[^"]*"|'[^']*'|[^\s,"'])+/g) ?? [];
  const { staticAddress } = project.model.vocabulary;
  const paired = PAIRED_TAGS.get(name.replace(/^end/, ''));
  if (paired) {
    const role = name.startsWith('end') ? 'close' : 'open';
    const text = role === 'close' ? paired[1] : paired[0](words);
    return text === undefined ? [] : [{ start, end, text, pair: { name: name.replace(/^end/, ''), role } }];
  }
  if (name === 'static' && staticAddress && /^(["'])[^"']*\1$/.test(words.join(' '))) {
    return [{ start, end, text: staticAddress + words[0].slice(1, -1) }];
  }
  const text = SINGLE_TAGS.get(
    name === 'trans' && /^["']/.test(words[0] ?? '') && words.length === 1 && !document.text.includes('endtrans')
      ? 'translate'
      : name,
  )?.(words);
  return text === undefined ? [] : [{ ...(text === '' ? wholeLines(document, tag) : { start, end }), text }];
}

export function djangoTags(context: RuleContext): Rewrite[] {
  const { document, project, sourceText } = context;
  const unknown = nodesOf(document, 'UnknownTag').filter(({ name }) => !project.isSuppliedByUser('tag', name));
  const reversed = nodesOf(document, 'For').flatMap(({ iterable, tags }): Rewrite[] => {
    const [word] = /^\s+reversed\b/.exec(sourceText({ start: iterable.end, end: tags[0].end })) ?? [];
    return word ? [{ start: iterable.end, end: iterable.end + word.length, text: '|reverse' }] : [];
  });
  const aliases = nodesOf(document, 'With').flatMap(({ tags: [{ start, end }] }): Rewrite[] => {
    const [, value, name] = /^\{% ?with (\S+) as (\w+) ?%\}$/.exec(sourceText({ start, end })) ?? [];
    return name ? [{ start, end, text: `{% with ${name} = ${value} %}` }] : [];
  });
  return [...unknown.flatMap((tag) => translateTag(tag, context)), ...reversed, ...aliases];
}
