import { Parser } from 'htmlparser2';

const LINK_ATTRIBUTES = ['href', 'src'];

/** A body's elements, link targets and text, without white space or the spans that colour code. */
export function outline(html: string): string {
  let result = '';
  let codeDepth = 0;
  const isToken = (name: string): boolean => name === 'span' && codeDepth > 0;
  const isCode = (name: string): number => Number(name === 'pre' || name === 'code' || name === 'tt');
  const parser = new Parser({
    onopentag(name, attributes) {
      codeDepth += isCode(name);
      const targets = LINK_ATTRIBUTES.filter((key) => key in attributes).map((key) => ` ${key}=${attributes[key]}`);
      if (!isToken(name)) result += `<${name}${targets.join('')}>`;
    },
    onclosetag(name) {
      if (!isToken(name)) result += `</${name}>`;
      codeDepth -= isCode(name);
    },
    ontext(text) {
      result += text.replace(/\s+/g, '').replaceAll('<', '&lt;');
    },
  });
  parser.end(html);
  return result;
}
