import { countMatches, SMALL_PIECE } from '../../pieces.ts';
import { type Document, MarkupError, WARNING } from '../document.ts';
import { collapseSpace, normalizeName } from '../names.ts';
import { dropEscapes, element, markEscapes, type Node, restoreEscapes } from '../nodes.ts';
import { addLinkedText } from './addresses.ts';
import { FOOTNOTE_LABEL, isPair, lazyPattern, MAY_END, MAY_START, SIMPLE_NAME } from './patterns.ts';
import { namedReference, noteReference, phraseReference } from './references.ts';
import { roleNamed } from './roles.ts';

const markupStart = lazyPattern(
  `${MAY_START}(?:(?<mark>\\*\\*|\\*(?!\\*)|\`\`|_\`|\\|(?!\\|))(?!\\s)` +
    `|(?:(?<name>${SIMPLE_NAME})(?<underscores>__?)|\\[(?<label>${FOOTNOTE_LABEL}|${SIMPLE_NAME})\\]_)${MAY_END}` +
    `|(?::(?<role>${SIMPLE_NAME}):)?\`(?![\`\\s]))`,
);

interface Enclosed {
  readonly document: Document;
  readonly text: string;
  readonly line: number;
  /** The role before the text, and the role and underscores after it. */
  readonly role?: string;
  readonly ending: Readonly<Record<string, string | undefined>>;
}

interface Delimited {
  readonly description: string;
  readonly end: () => RegExp;
  build(enclosed: Enclosed): Node;
}

const endingIn = (mark: string): (() => RegExp) => lazyPattern(`(?<![\\s\\0])${mark}${MAY_END}`);

function interpreted({ document, text, line, role, ending }: Enclosed): Node {
  if ([role, ending.role, ending.underscores].filter(Boolean).length > 1) {
    throw new MarkupError('Text in backquotes takes one role or a closing underscore, not more.');
  }
  if (ending.underscores) return phraseReference(document, text, ending.underscores, line);
  return roleNamed(document, role ?? ending.role ?? document.defaultRole)({ document, text, line });
}

function inlineTarget({ document, text, line }: Enclosed): Node {
  const target = element('target', line, [text]);
  document.names.register(target, normalizeName(dropEscapes(text)), true);
  return target;
}

function substitution({ text, line, ending }: Enclosed): Node {
  const reference = element('substitution-reference', line, [text], { refName: collapseSpace(dropEscapes(text)) });
  return ending.underscores ? namedReference(reference, text, ending.underscores, line) : reference;
}

const DELIMITED: Readonly<Record<string, Delimited>> = {
  '*': { description: 'emphasis', end: endingIn('\\*'), build: ({ text, line }) => element('emphasis', line, [text]) },
  '**': {
    description: 'strong emphasis',
    end: endingIn('\\*\\*'),
    build: ({ text, line }) => element('strong', line, [text]),
  },
  '``': {
    description: 'a literal',
    end: lazyPattern(`(?<!\\s)\`\`${MAY_END}`),
    build: ({ text, line }) => element('literal', line, [restoreEscapes(text)]),
  },
  '_`': { description: 'a target', end: endingIn('`'), build: inlineTarget },
  '|': { description: 'a substitution', end: endingIn('\\|(?<underscores>_{0,2})'), build: substitution },
  '`': {
    description: 'a link or role',
    end: lazyPattern(`(?<!(?<!\\0)[\\s\\0])\`(?::(?<role>${SIMPLE_NAME}):)?(?<underscores>__?)?${MAY_END}`),
    build: interpreted,
  },
};

class InlineParser {
  private readonly nodes: Node[] = [];
  /** Marks with no end in the rest of the text. Remembering them keeps a row of open marks linear. */
  private readonly unclosed = new Set<string>();
  private plain = '';

  constructor(
    private readonly document: Document,
    private rest: string,
    private line: number,
  ) {}

  parse(): Node[] {
    while (/[*`_|]/.test(this.rest)) {
      const start = markupStart().exec(this.rest);
      if (!start) break;
      const before = this.rest[start.index - 1] ?? '';
      this.plain += this.take(start.index);
      this.readMarkup(this.take(start[0].length), start.groups ?? {}, before);
    }
    addLinkedText(this.nodes, this.plain + this.rest, this.line);
    return this.nodes;
  }

  private take(length: number): string {
    const taken = this.rest.slice(0, length);
    this.rest = this.rest.slice(length);
    if (this.document.including.length > 0) return taken;
    for (let at = taken.indexOf('\n'); at >= 0; at = taken.indexOf('\n', at + 1)) this.line++;
    return taken;
  }

  private add(node: Node): void {
    addLinkedText(this.nodes, this.plain, this.line);
    this.plain = '';
    this.nodes.push(node);
  }

  private readMarkup(opening: string, groups: Enclosed['ending'], before: string): void {
    const { mark = '`', name, underscores = '', label, role } = groups;
    if (name) this.add(namedReference(name, name, underscores, this.line));
    else if (label) this.readNoteReference(label);
    else if (!role && before && (this.rest === '' || isPair(before, this.rest[0]))) this.plain += opening;
    else this.add(this.readDelimited(opening, mark, role));
  }

  private readNoteReference(label: string): void {
    const reference = noteReference(this.document, label, this.line);
    const isRaised =
      reference.type === 'footnote-reference' && this.document.settings.footnote_references === 'superscript';
    if (isRaised) this.plain = this.plain.trimEnd();
    this.add(reference);
  }

  private readDelimited(opening: string, mark: string, role: string | undefined): Node {
    const { document, line } = this;
    const { description, end, build } = DELIMITED[mark];
    const found = this.unclosed.has(mark) ? null : end().exec(this.rest);
    if (!found) this.unclosed.add(mark);
    if (!found?.index) {
      const message = `"${mark}" starts ${description} that never ends. Close it, or put a backslash before it.`;
      return document.problematic(WARNING, line, opening, message);
    }
    const text = this.take(found.index);
    const closing = this.take(found[0].length);
    try {
      return build({ document, text, line, role, ending: found.groups ?? {} });
    } catch (error) {
      document.reportCaught(error, line);
      return element('problematic', line, [opening + restoreEscapes(text) + closing]);
    }
  }
}

export function parseInline(document: Document, text: string, line: number): Node[] {
  countMatches(text, /[*`_|\\]/g, SMALL_PIECE);
  return new InlineParser(document, markEscapes(text), line).parse();
}
