import { matchAt } from '../../../core/patterns.ts';
import { Finder } from '../../html/finder.ts';
import { runLength, WORD } from '../strings.ts';
import type { InlinePass, InlineScope } from './scope.ts';

/** A delimiter, with what must surround it. */
interface Delimiter {
  readonly pattern: RegExp;
  readonly length: number;
}

/** One way to write emphasis: an opening delimiter, then one or two stretches that each end at a delimiter. */
interface Form {
  readonly opening: Delimiter;
  readonly first: Delimiter;
  /** Whether the first stretch must not hold the delimiter's character. */
  readonly isPlain?: boolean;
  readonly outer: 'em' | 'strong';
  /** The other kind of emphasis goes around one of two stretches. */
  readonly inner?: { readonly around: 'first' | 'second'; readonly second: Delimiter };
}

const AFTER_BREAK = `(?<![${WORD}])`;
const BEFORE_BREAK = `(?![${WORD}])`;

/** Longer forms come first. Underscores inside words are text, unless `inWords`. */
function formsOf(character: '*' | '_', inWords: boolean): Form[] {
  const one = `[${character}]`;
  const delimiter = (flag: string, length: number, before = '', after = ''): Delimiter => ({
    pattern: new RegExp(`${before}${one}{${length}}${after}`, `u${flag}`),
    length,
  });
  const [wordStart, wordEnd] = inWords ? ['', ''] : [AFTER_BREAK, BEFORE_BREAK];
  const [notAfterAnother, notBeforeAnother] = [`(?<!${one})`, `(?!${one})`];
  const simple = (length: number): Pick<Form, 'opening' | 'first'> => ({
    opening: delimiter('y', length, wordStart, inWords ? '' : notBeforeAnother),
    first: delimiter('g', length, inWords ? '' : notAfterAnother, wordEnd),
  });
  const [three, single, double] = [delimiter('y', 3), delimiter('g', 1), delimiter('g', 2)];
  return [
    { opening: three, first: single, outer: 'strong', inner: { around: 'first', second: double } },
    { opening: three, first: double, outer: 'em', inner: { around: 'first', second: single } },
    {
      opening: delimiter('y', 2, wordStart, notBeforeAnother),
      first: delimiter('g', 1, wordStart, notBeforeAnother),
      isPlain: inWords,
      outer: 'strong',
      inner: { around: 'second', second: delimiter('g', 3, '', wordEnd) },
    },
    { ...simple(2), outer: 'strong' },
    { ...simple(1), isPlain: inWords, outer: 'em' },
  ];
}

interface Match {
  readonly first: string;
  readonly second: string;
  readonly end: number;
}

function matchForm({ opening, first, isPlain, inner }: Form, finder: Finder, start: number): Match | undefined {
  const { text } = finder;
  if (!matchAt(opening.pattern, text, start)) return undefined;
  const firstStart = start + opening.length;
  const firstEnd = finder.next(first.pattern, firstStart + 1);
  if (isPlain && finder.next(text[start], firstStart) !== firstEnd) return undefined;
  const secondStart = firstEnd + first.length;
  const secondEnd = inner
    ? finder.next(inner.second.pattern, secondStart + Number(inner.around === 'second'))
    : secondStart;
  if (secondEnd === Infinity) return undefined;
  return {
    first: text.slice(firstStart, firstEnd),
    second: text.slice(secondStart, secondEnd),
    end: secondEnd + (inner?.second.length ?? 0),
  };
}

/** Marks the emphasis in `text`. Inside a form, only the forms after it count. */
function markEmphasis(text: string, character: string, forms: readonly Form[], scope: InlineScope): string {
  if (forms.length === 0 || !text.includes(character)) return text;
  const finder = new Finder(text);
  let result = '';
  let done = 0;
  for (let start = text.indexOf(character); start >= 0; start = text.indexOf(character, Math.max(done, start + 1))) {
    const run = runLength(text.slice(start, start + 3), character);
    for (let index = 0; index < forms.length; index++) {
      const form = forms[index];
      const match = form.opening.length <= run && matchForm(form, finder, start);
      if (!match) continue;
      const later = forms.slice(index + 1);
      const first = markEmphasis(match.first, character, later, scope);
      const second = markEmphasis(match.second, character, later, scope);
      result += text.slice(done, start) + enclose(form, first, second, scope);
      done = match.end;
      break;
    }
  }
  return result + text.slice(done);
}

function enclose({ outer, inner }: Form, first: string, second: string, scope: InlineScope): string {
  const wrap = (tag: string, content: string): string => scope.markFor(scope.enclose(tag, content));
  if (!inner) return wrap(outer, first);
  const innerTag = outer === 'em' ? 'strong' : 'em';
  return wrap(outer, inner.around === 'first' ? wrap(innerTag, first) + second : first + wrap(innerTag, second));
}

export function emphasisPass(character: '*' | '_', inWords: boolean): InlinePass {
  // Patterns with Unicode classes are too slow to make at start-up.
  let forms: Form[] | undefined;
  const run: InlinePass['run'] = (text, scope) => {
    forms ??= formsOf(character, inWords);
    return markEmphasis(text, character, forms, scope);
  };
  return { trigger: character, run };
}
