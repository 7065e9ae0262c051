import { Parser } from 'htmlparser2';
import { withOwnBudget } from '../../../python/index.ts';
import type { Body } from '../content/bodies.ts';
import type { Content } from '../content/content.ts';

const UNREAD_ELEMENTS = new Set(['script', 'style', 'template']);
const SPACED_ELEMENTS = new Set(['pre', 'textarea']);

/** Remembers a result for as long as the body is kept. A list of 10,000 articles does not pay for it from its budget. */
export function oncePerBody<T>(compute: (body: Body, content: Content) => T): (content: Content) => T {
  const results = new WeakMap<Body, { value: T }>();
  return (content) => {
    const { body } = content;
    const result = results.get(body) ?? { value: withOwnBudget(() => compute(body, content)) };
    results.set(body, result);
    return result.value;
  };
}

/** Each run of text between two tags, with the element that it lies in. */
export function textRuns(html: string): { text: string; element: string; keepsSpaces: boolean }[] {
  const runs: ReturnType<typeof textRuns> = [];
  const open: string[] = [];
  let spaced = 0;
  let text = '';
  const endRun = (): void => {
    if (text) runs.push({ text, element: open.at(-1) ?? '', keepsSpaces: spaced > 0 });
    text = '';
  };
  new Parser({
    ontext(piece) {
      text += piece;
    },
    onopentag(name) {
      endRun();
      open.push(name);
      if (SPACED_ELEMENTS.has(name)) spaced++;
    },
    onclosetag(name) {
      endRun();
      open.pop();
      if (SPACED_ELEMENTS.has(name)) spaced--;
    },
    oncomment: endRun,
  }).end(html);
  endRun();
  return runs;
}

/** The text as Beautiful Soup gives it to plugins, which shortens a blank run to one character. */
export function visibleText(html: string): string {
  return textRuns(html)
    .filter(({ element }) => !UNREAD_ELEMENTS.has(element))
    .map(({ text, keepsSpaces }) => {
      if (keepsSpaces || /[^ \t\n\f\r]/.test(text)) return text;
      return text.includes('\n') ? '\n' : ' ';
    })
    .join('');
}
