import { basename } from 'pathe';
import { LineIndex, type Span } from '../../core/lines.ts';
import { InputError } from '../../core/notice.ts';
import { readText } from '../../core/text.ts';
import { type AnyNode, type Block, type Environment, type Token, walk } from '../../jinja/index.ts';
import type { Project } from '../../project/index.ts';
import type { TemplateDocument } from '../model.ts';

type NodeOf<Type extends AnyNode['type']> = Extract<AnyNode, { type: Type }>;

const nodeIndexes = new WeakMap<TemplateDocument, Map<string, AnyNode[]>>();

/** Every node of one type, in source order. */
export function nodesOf<Type extends AnyNode['type']>(document: TemplateDocument, type: Type): NodeOf<Type>[] {
  let index = nodeIndexes.get(document);
  if (!index) {
    const byType = new Map<string, AnyNode[]>();
    walk(document.tree, (node) => {
      if (!byType.get(node.type)?.push(node)) byType.set(node.type, [node]);
    });
    index = byType;
    nodeIndexes.set(document, index);
  }
  return (index.get(type) ?? []) as NodeOf<Type>[];
}

export function blocksIn(document: TemplateDocument): Map<string, Block> {
  return new Map(nodesOf(document, 'Block').map((block) => [block.name.text, block]));
}

/** The tokens that lie within a span. */
export function tokensIn({ tree: { tokens } }: TemplateDocument, span: Span): Token[] {
  let [first, high] = [0, tokens.length];
  while (first < high) {
    const middle = (first + high) >> 1;
    if (tokens[middle].start < span.start) first = middle + 1;
    else high = middle;
  }
  let end = first;
  while (end < tokens.length && tokens[end].end <= span.end && tokens[end].type !== 'eof') end++;
  return tokens.slice(first, end);
}

/** File systems keep times coarsely, so a file saved this recently can change again without a new time. */
const SETTLING_TIME = 2000;

interface Held {
  readonly document: TemplateDocument;
  readonly environment: Environment;
  /** The file's time and size, once they can be trusted to change with its text. */
  readonly stamp?: string;
}

/** Parsed templates. A file is parsed again only when its text has changed. */
export class DocumentStore {
  private readonly held = new Map<string, Held>();

  constructor(private readonly project: Project) {}

  get(path: string): TemplateDocument | undefined {
    const { host, environment, templates } = this.project;
    const stat = host.files.stat(path);
    const stamp = stat && Date.now() - stat.modified > SETTLING_TIME ? `${stat.modified} ${stat.size}` : undefined;
    const known = this.held.get(path);
    if (stamp && known?.stamp === stamp && known.environment === environment) return known.document;
    const text = this.read(path);
    if (text === undefined) {
      this.held.delete(path);
      return undefined;
    }
    const isUnchanged = known?.document.text === text && known.environment === environment;
    const document = isUnchanged
      ? known.document
      : {
          path,
          name: templates.nameOf(path) ?? basename(path),
          text,
          tree: environment.parse(text),
          lines: new LineIndex(text),
        };
    this.held.set(path, { document, environment, stamp });
    return document;
  }

  private read(path: string): string | undefined {
    try {
      return readText(this.project.host.files, path)?.text;
    } catch (error) {
      // The rule `unreadable-file` reports a file that is too large.
      if (error instanceof InputError) return '';
      throw error;
    }
  }
}
