import { expectIndex, joinMapped, Markup, PyRange, spend, truthy, type Value, valueError } from '../../python/index.ts';

const WORDS =
  'lorem ipsum dolor sit amet consectetur adipiscing elit sed do eiusmod tempor incididunt ut labore et dolore magna ' +
  'aliqua enim ad minim veniam quis nostrud exercitation ullamco laboris nisi aliquip ex ea commodo consequat duis aute';

function between(low: number, high: number): number {
  return low + Math.floor(Math.random() * (high - low));
}

function sentence(size: number): string {
  spend(size);
  const words = WORDS.split(' ');
  const text = Array.from({ length: size }, () => words[between(0, words.length)]).join(' ');
  return `${text[0].toUpperCase()}${text.slice(1)}.`;
}

function paragraph(size: number): string {
  const sentences: string[] = [];
  for (let left = size; left > 0; ) {
    const taken = Math.min(between(8, 20), left);
    sentences.push(sentence(taken));
    left -= taken;
  }
  return sentences.join(' ');
}

export function loremIpsum(count: Value = 5, html: Value = true, fewest: Value = 20, most: Value = 100): Value {
  const [low, high] = [expectIndex(fewest), expectIndex(most)];
  if (low >= high) throw valueError('min must be less than max');
  const turns = new PyRange(0, expectIndex(count)).iterate();
  if (!truthy(html)) return joinMapped(turns, '\n\n', () => paragraph(between(low, high)));
  return new Markup(joinMapped(turns, '\n', () => `<p>${paragraph(between(low, high))}</p>`));
}
