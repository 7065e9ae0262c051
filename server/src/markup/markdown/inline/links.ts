import { Finder } from '../../html/finder.ts';
import type { LinkTarget } from '../conversion.ts';
import { Element } from '../tree.ts';
import { Destinations, pairBrackets } from './link-syntax.ts';
import type { InlinePass, InlineScope } from './scope.ts';

/** What follows a `[label]`. Without a target, the syntax is complete but names nothing, and stays text. */
interface Resolution {
  readonly target: LinkTarget | undefined;
  readonly end: number;
}

/** Given a text, resolves the label between two of its offsets. */
type Resolver = (text: string, scope: InlineScope) => (open: number, close: number) => Resolution | undefined;

function unquote(title: string): string {
  return /^(["']).*\1$/s.test(title) ? title.slice(1, -1) : title;
}

export const inline: Resolver = (text, scope) => {
  const destinations = new Destinations(text);
  return (_, close) => {
    const found = destinations.at(close + 1);
    if (!found) return undefined;
    const title = found.title && unquote(scope.flatten(found.title.trim())).replace(/\s/g, ' ');
    return { target: { url: scope.flatten(found.url).trim(), title }, end: found.end };
  };
};

function lookUp(label: string, scope: InlineScope): LinkTarget | undefined {
  return scope.conversion.references.get(label.toLowerCase().replace(/\s+/g, ' '));
}

export const byReference: Resolver = (text, scope) => {
  const finder = new Finder(text);
  return (open, close) => {
    const start = close + (/\s/.test(text[close + 1]) ? 2 : 1);
    const end = text[start] === '[' ? finder.next(']', start) : Infinity;
    if (end === Infinity) return undefined;
    return { target: lookUp(text.slice(start + 1, end) || text.slice(open + 1, close), scope), end: end + 1 };
  };
};

export const byLabel: Resolver = (text, scope) => (open, close) => ({
  target: lookUp(text.slice(open + 1, close), scope),
  end: close + 1,
});

function build(kind: 'link' | 'image', label: string, { url, title }: LinkTarget, scope: InlineScope): Element {
  const element =
    kind === 'link'
      ? scope.enclose('a', label).set('href', url)
      : new Element('img').set('src', url).set('alt', scope.flatten(label));
  return title === undefined ? element : element.set('title', title);
}

export function linkPass(kind: 'link' | 'image', trigger: string, resolver: Resolver): InlinePass {
  const run = (text: string, scope: InlineScope): string => {
    if (resolver !== inline && scope.conversion.references.size === 0) return text;
    const brackets = pairBrackets(text, /[[\]]/g, '[');
    const resolve = resolver(text, scope);
    let result = '';
    let done = 0;
    for (let open = text.indexOf('['), next = 0; open >= 0; open = text.indexOf('[', next)) {
      const close = (text[open - 1] === '!') === (kind === 'image') ? brackets.get(open) : undefined;
      const found = close === undefined ? undefined : resolve(open, close);
      next = found?.end ?? open + 1;
      if (!found?.target) continue;
      result += text.slice(done, kind === 'image' ? open - 1 : open);
      result += scope.markFor(build(kind, text.slice(open + 1, close), found.target, scope));
      done = found.end;
    }
    return result + text.slice(done);
  };
  return { trigger, run };
}
