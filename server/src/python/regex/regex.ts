import { remember } from '../../core/maps.ts';
import { matchAt } from '../../core/patterns.ts';
import { checkList, checkString } from '../budget.ts';
import { joinMapped } from '../operations/printing.ts';
import { guarded } from './guard.ts';
import { CONTROL_ESCAPES, regexError, type Translation, translatePattern } from './translate.ts';

export interface RegexMatch {
  /** In UTF-16 units. */
  readonly start: number;
  readonly end: number;
  /** By number; the first is the whole match. */
  readonly captures: readonly (string | undefined)[];
  /** The groups that have names. */
  readonly groups: Map<string, string | undefined>;
}

const REPLACEMENT_TOKEN = /\\(?:g<([^>]*)>|(0[0-7]{0,2}|[0-7]{3})|(\d\d?)|(.?))|[^\\]+/gs;

export class Regex {
  private readonly translation: Translation;
  private readonly scanner: RegExp;
  private readonly anchored = new Map<string, RegExp>();

  constructor(
    readonly pattern: string,
    flags: string,
  ) {
    this.translation = translatePattern(pattern, flags);
    this.scanner = this.compile(this.translation.source, 'g');
  }

  get groupCount(): number {
    return this.translation.groupCount;
  }

  match(text: string): RegexMatch | undefined {
    return this.matchAtStart(text, '');
  }

  fullMatch(text: string): RegexMatch | undefined {
    return this.matchAtStart(text, '$');
  }

  search(text: string): RegexMatch | undefined {
    return this.findAll(text, 1)[0];
  }

  /** All matches when `most` is 0. */
  findAll(text: string, most = 0): RegexMatch[] {
    return this.guard(text, () => {
      const matches: RegexMatch[] = [];
      this.scanner.lastIndex = 0;
      for (let found = this.scanner.exec(text); found; found = this.scanner.exec(text)) {
        checkList(matches.push(this.describe(found)), 16);
        if (matches.length === most) break;
        if (found[0] === '') this.scanner.lastIndex += (text.codePointAt(found.index) ?? 0) > 0xffff ? 2 : 1;
      }
      return matches;
    });
  }

  sub(replacement: string | ((match: RegexMatch) => string), text: string, most = 0): string {
    const replace = typeof replacement === 'string' ? this.parseReplacement(replacement) : replacement;
    let result = '';
    let done = 0;
    for (const match of this.findAll(text, most)) {
      result += text.slice(done, match.start) + replace(match);
      checkString(result.length, match.end - done);
      done = match.end;
    }
    return result + text.slice(done);
  }

  private compile(source: string, mode: 'g' | 'y'): RegExp {
    try {
      return new RegExp(source, `${mode}u${this.translation.ignoresCase ? 'i' : ''}`);
    } catch (error) {
      throw regexError((error as Error).message.replace(/.*: /s, '').toLowerCase());
    }
  }

  private guard<T>(text: string, search: () => T): T {
    const { ways, degree } = this.translation;
    return guarded(this.pattern, this.pattern.length * ways * (text.length + 1) ** (degree + 1), search);
  }

  private matchAtStart(text: string, ending: string): RegexMatch | undefined {
    const regex = remember(this.anchored, ending, () => this.compile(`(?:${this.translation.source})${ending}`, 'y'));
    const found = this.guard(text, () => matchAt(regex, text, 0));
    return found ? this.describe(found) : undefined;
  }

  private describe(found: RegExpExecArray): RegexMatch {
    const groups = new Map<string, string | undefined>();
    for (const [name, number] of this.translation.groupNumbers) groups.set(name, found[number]);
    return { start: found.index, end: found.index + found[0].length, captures: found, groups };
  }

  private groupNumber(reference: string): number {
    const number = /^\d+$/.test(reference) ? Number(reference) : this.translation.groupNumbers.get(reference);
    if (number === undefined || number > this.groupCount) throw regexError(`invalid group reference ${reference}`);
    return number;
  }

  private parseReplacement(template: string): (match: RegexMatch) => string {
    if (!template.includes('\\')) return () => template;
    const parts = Array.from(template.matchAll(REPLACEMENT_TOKEN), ([whole, named, octal, numbered, escaped]) => {
      if ((named ?? numbered) !== undefined) return this.groupNumber(named ?? numbered);
      const code = octal ? Number.parseInt(octal, 8) : CONTROL_ESCAPES.get(escaped);
      if (code !== undefined) return String.fromCharCode(code);
      if (escaped !== undefined && /^[a-z]?$/i.test(escaped)) throw regexError(`bad escape ${whole}`);
      return escaped === '\\' ? escaped : whole;
    });
    return ({ captures }) =>
      joinMapped(parts, '', (part) => (typeof part === 'string' ? part : (captures[part] ?? '')));
  }
}

const MOST_CACHED = 256;
const compiled = new Map<string, Regex>();

/** Compiles Python's syntax; `flags` holds the letters of its inline flags. A bad pattern raises `re.error`. */
export function compileRegex(pattern: string, flags = ''): Regex {
  const key = `${flags}/${pattern}`;
  const regex = compiled.get(key) ?? new Regex(pattern, flags);
  if (compiled.size >= MOST_CACHED) compiled.clear();
  compiled.set(key, regex);
  return regex;
}
