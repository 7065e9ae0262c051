import { checkString, spend } from '../budget.ts';

const NAMED_ESCAPES = new Map([
  ['\n', '\\n'],
  ['\r', '\\r'],
  ['\t', '\\t'],
  ['\\', '\\\\'],
  ["'", "\\'"],
]);

/** `String.replace` with a function, or with a text that holds no `$`. V8 would list all matches first, which for a long text exhausts the heap. */
export function replaceEach(text: string, pattern: RegExp, replace: string | ((match: string) => string)): string {
  checkString(text.length);
  if (text.length < 65_536) return text.replace(pattern, replace as string);
  let result = '';
  let done = 0;
  for (const match of text.matchAll(pattern)) {
    spend(1);
    result += text.slice(done, match.index) + (typeof replace === 'string' ? replace : replace(match[0]));
    done = match.index + match[0].length;
  }
  checkString(result.length);
  return result + text.slice(done);
}

function escapeForm(code: number): [letter: string, digits: number] {
  if (code < 0x100) return ['x', 2];
  return code < 0x10000 ? ['u', 4] : ['U', 8];
}

export function escapeCharacter(character: string): string {
  const code = character.codePointAt(0) ?? 0;
  const [letter, width] = escapeForm(code);
  return NAMED_ESCAPES.get(character) ?? `\\${letter}${code.toString(16).padStart(width, '0')}`;
}

export function quoteString(text: string): string {
  const quote = text.includes("'") && !text.includes('"') ? '"' : "'";
  const escaped = replaceEach(text, /(?! )[\p{C}\p{Z}\\']/gu, (character) =>
    character === "'" && quote === '"' ? character : escapeCharacter(character),
  );
  return quote + escaped + quote;
}

export function escapeNonAscii(text: string): string {
  return replaceEach(text, /\P{ASCII}/gu, escapeCharacter);
}

/** Python's `urllib.parse.quote`. */
export function urlQuote(text: string, safe = '/'): string {
  return replaceEach(text, /[^\w.~-]/gu, (character) => {
    if (character < '\x80' && safe.includes(character)) return character;
    return Buffer.from(character).toString('hex').toUpperCase().replace(/../g, '%$&');
  });
}

/** Python's `unquote`: bytes that are no UTF-8 become U+FFFD. */
export function urlUnquote(text: string): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (run) => Buffer.from(run.replaceAll('%', ''), 'hex').toString());
}
