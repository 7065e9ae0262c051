import type { default as MarkdownIt, Token } from 'markdown-it';
import { limits } from '../../core/limits.ts';
import { flagOption, textOption } from '../markdown/options.ts';
import { countMatches } from '../pieces.ts';
import type { MarkupProblem, Options, RenderedBody } from '../reader.ts';
import { InlineWriter } from './inline-writer.ts';
import { drawTable } from './table.ts';

interface Block {
  readonly token: Token;
  readonly children: Block[];
}

let parser: InstanceType<typeof MarkdownIt> | undefined;

/** Gemican's Markdown is close to CommonMark, unlike Pelican's. */
function parse(markdown: string): Token[] {
  // The library cannot be stopped on its way, so all that may become an element is counted first.
  countMatches(markdown, /[\n!-+:-@[-`|]|[-.] /g, 1);
  if (!parser) {
    const Parser: typeof MarkdownIt = require('markdown-it');
    parser = new Parser({ html: true, linkify: true, maxNesting: limits.nesting }).disable(['entity', 'strikethrough']);
    parser.linkify.set({ fuzzyLink: false, fuzzyEmail: false });
    // Braces, as in {filename}, must stay as they are.
    parser.normalizeLink = String;
  }
  return parser.parse(markdown, {});
}

function nest(tokens: readonly Token[]): Block[] {
  const open: Block[][] = [[]];
  for (const token of tokens) {
    const children: Block[] = [];
    if (token.nesting < 0) open.pop();
    else open[open.length - 1].push({ token, children });
    if (token.nesting > 0) open.push(children);
  }
  return open[0];
}

function inlineTokens({ children }: Block): Token[] {
  return children[0]?.token.children ?? [];
}

/** Adds `prefix` to each line but links, which count only at the start of a line. */
function prefixLines(text: string, prefix: string): string {
  return text.replace(/^(?!=>)/gm, () => prefix);
}

class BlockWriter {
  readonly inline: InlineWriter;

  constructor(private readonly options: Options) {
    this.inline = new InlineWriter(options);
  }

  write(blocks: readonly Block[], isQuoted = false): string {
    return blocks.map((block) => this.writeBlock(block, isQuoted)).join('');
  }

  private writeBlock(block: Block, isQuoted: boolean): string {
    const { token, children } = block;
    switch (token.type) {
      case 'paragraph_open':
        if (token.hidden) return `${this.inline.write(inlineTokens(block)).trimEnd()}\n`;
        return `${isQuoted ? this.inline.write(inlineTokens(block), '\n').trim() : this.inline.writeParagraph(inlineTokens(block))}\n\n`;
      case 'heading_open':
        return `${'#'.repeat(Number(token.tag[1]))} ${this.inline.write(inlineTokens(block)).trimEnd()}\n\n`;
      case 'blockquote_open':
        return `${prefixLines(this.write(children, true).trim(), '> ')}\n`;
      case 'bullet_list_open':
      case 'ordered_list_open':
        return `${children.map((item, index) => this.writeItem(item, token, index)).join('')}\n`;
      case 'table_open':
        return this.writeTable(block);
      case 'hr':
        return `${'-'.repeat(80)}\n\n`;
      case 'html_block':
        return flagOption(this.options.strip_html) ? '\n' : `${fenced('html', token.content)}\n`;
      default:
        return `${fenced(token.info.trimEnd() || textOption(this.options.code_tag, ''), token.content)}\n`;
    }
  }

  private writeItem({ children }: Block, list: Token, index: number): string {
    const marker = list.tag === 'ol' ? `${Number(list.attrGet('start') ?? 1) + index}.` : '*';
    const parts = children.map((child, position) => {
      const text = this.writeBlock(child, false);
      if (child.token.type.endsWith('list_open')) {
        return `${prefixLines(text.trimEnd(), text.includes('```') ? '' : textOption(this.options.indent, ' '))}\n`;
      }
      return position === 0 && /^(?:=>|```)/.test(text) ? `\n${text}` : text;
    });
    const text = parts.join('') || '\n';
    return `${marker} ${text}${text.endsWith('\n\n') ? '\n' : ''}`;
  }

  private writeTable({ children }: Block): string {
    const cells = children.flatMap((section) => section.children).map((row) => row.children);
    const rows = cells.map((row) =>
      row.map((cell) => this.inline.write(inlineTokens(cell)).replaceAll('\n', ' ').trim()),
    );
    const alignments = cells[0].map(({ token }) => String(token.attrGet('style')).replace('text-align:', ''));
    const drawing = drawTable({ rows, alignments }, flagOption(this.options.ascii_table) ? 'ascii' : 'unicode');
    return fenced(textOption(this.options.table_tag, 'table'), drawing);
  }
}

function fenced(description: string, text: string): string {
  return `\`\`\`${description}\n${text.replace(/\n$/, '')}\n\`\`\`\n`;
}

function nestingProblems(tokens: readonly Token[], firstLine: number): MarkupProblem[] {
  const deepest = tokens.find(
    ({ level, type }) => level >= limits.nesting - 1 && /^(?:blockquote|list_item)_open$/.test(type),
  );
  if (!deepest) return [];
  const message = `Lists and quotes nest more than ${limits.nesting} elements deep here. The deeper ones are left out.`;
  return [{ code: 'content-too-deep', severity: 'error', message, line: firstLine + (deepest.map?.[0] ?? 0) }];
}

function imageProblems(tokens: readonly Token[], firstLine: number): MarkupProblem[] {
  const message =
    'Gemican escapes the marker in the address of an image, so its link will be broken. Write a plain link.';
  const isMarkedImage = (token: Token): boolean => token.type === 'image' && /^[{|]/.test(String(token.attrGet('src')));
  return tokens
    .filter(({ children }) => children?.some(isMarkedImage))
    .map(({ map }) => ({ code: 'broken-link', severity: 'warning', message, line: firstLine + (map?.[0] ?? 0) }));
}

/** `options` are md2gemini's, which Gemican takes from its MARKDOWN setting. Lines end in CRLF, as they do there. */
export function markdownToGemtext(markdown: string, options: Options, firstLine: number): RenderedBody {
  const tokens = parse(markdown);
  const writer = new BlockWriter(options);
  const gemtext = (writer.write(nest(tokens)) + writer.inline.takeLinks()).trim();
  const problems = [...nestingProblems(tokens, firstLine), ...imageProblems(tokens, firstLine)];
  return { content: gemtext && `${gemtext}\n`.replaceAll('\n', '\r\n'), problems };
}
