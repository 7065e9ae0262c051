import { defineFunction, formatValue, PyDict, PyFloat, PyTuple, split, type Value } from '../../../python/index.ts';
import { isListedInAnyLanguage, type Plugin, type PluginAttribute } from '../model/plugin.ts';
import { oncePerBody, visibleText } from './body.ts';

const WORDS_A_MINUTE = 250;
const PUNCTUATION = /[.,?!@#$%^&*()_+\-=\\|/[\]{}`~:;'"‘’—…“”]/g;

/** Python's `Counter`, as far as templates use it. */
class WordCounts extends PyDict {
  override readonly typeName = 'Counter';

  constructor(words: readonly string[]) {
    const counts = new Map<string, number>();
    for (const word of words) counts.set(word, (counts.get(word) ?? 0) + 1);
    super(counts);
  }

  override getItem(key: Value): Value {
    return this.get(key) ?? 0;
  }

  override getAttribute(name: string): Value | undefined {
    if (name !== 'most_common') return super.getAttribute(name);
    return defineFunction(name, 'n=', (count?: Value) =>
      this.commonestFirst()
        .slice(0, typeof count === 'number' ? Math.max(count, 0) : undefined)
        .map((pair) => new PyTuple(pair)),
    );
  }

  override repr(): string {
    return `Counter(${this.length() === 0 ? '' : new PyDict(this.commonestFirst()).repr()})`;
  }

  private commonestFirst(): [Value, Value][] {
    return [...this.entries()].sort((left, right) => Number(right[1]) - Number(left[1]));
  }
}

/** The plugin takes all from an `&` to the next `;` of its line for a character reference. */
function withoutReferences(line: string): string {
  const end = line.lastIndexOf(';') + 1;
  return line.slice(0, end).replace(/&#?[^\n][^;]*;/g, '') + line.slice(end);
}

/** Groups of vowels, less a silent ending. */
function syllablesIn(word: string): number {
  return word.length < 4 ? 1 : word.replace(/(?:e[sd]|(?<!l)e)$/, '').split(/[aeiouy]+/).length - 1;
}

/** The sentences of two words or more. A space at either end of the text counts as an empty word. */
function sentencesIn(text: string): string[][] {
  return text
    .replace(/[^a-zA-Z\s.!?:;]/g, '')
    .replace(/\s+/g, ' ')
    .split(/ ?[.!?:;][.!?:; ]*/)
    .map((sentence) => sentence.split(' '))
    .filter((words) => words.length > 1);
}

/** Flesch's reading ease and the Flesch-Kincaid grade. */
function readability(text: string, wordCount: number): number[] {
  const sentences = sentencesIn(text);
  if (sentences.length === 0) return [0, 0];
  const words = sentences.flat();
  const total = wordCount || words.length;
  const sentenceLength = total / sentences.length;
  const wordLength = words.reduce((sum, word) => sum + syllablesIn(word), 0) / total;
  return [206.835 - 1.015 * sentenceLength - 84.6 * wordLength, 0.39 * sentenceLength + 11.8 * wordLength - 15.59];
}

const figuresOf = oncePerBody(({ markup }) => {
  const text = visibleText(markup).replaceAll('&nbsp;', ' ').split('\n').map(withoutReferences).join('\n');
  const words = split(text.replace(PUNCTUATION, '').toLowerCase());
  const [fi, fk] = readability(text, words.length).map((score) => formatValue(new PyFloat(score), '.2f'));
  const read_mins = Math.ceil(words.length / WORDS_A_MINUTE) || 1;
  return new PyDict(Object.entries({ word_counts: new WordCounts(words), wc: words.length, read_mins, fi, fk }));
});

const ofPublished: PluginAttribute = (content, model) =>
  isListedInAnyLanguage(content, model) ? figuresOf(content) : undefined;

export const postStats: Plugin = { name: 'post_stats', attributes: { stats: figuresOf } };

export const statistics: Plugin = { name: 'statistics', attributes: { statistics: ofPublished, stats: ofPublished } };
