import { remember } from '../../core/maps.ts';
import type { Options } from '../reader.ts';
import type { Dialect } from './dialect.ts';
import type { MarkdownExtension } from './extension.ts';
import { HeldHtml } from './held-html.ts';
import type { Element } from './tree.ts';

export interface LinkTarget {
  readonly url: string;
  readonly title?: string;
}

/** What the stages of converting one text share. */
export class Conversion {
  readonly held = new HeldHtml();
  /** The <pre> elements of indented code, whose text is still as it was written. */
  readonly indentedCode: Element[] = [];
  readonly references = new Map<string, LinkTarget>();
  isTooDeep = false;
  private readonly states = new Map<() => object, object>();

  constructor(
    readonly source: string,
    readonly dialect: Dialect,
  ) {}

  optionsOf<Defaults extends Options>(extension: MarkdownExtension<Defaults>): Defaults & Options {
    return (this.dialect.extensions.get(extension) ?? extension.options ?? {}) as Defaults & Options;
  }

  /** What an extension keeps between its steps. `create` runs once for each text. */
  state<State extends object>(create: () => State): State {
    return remember(this.states, create, create) as State;
  }
}
