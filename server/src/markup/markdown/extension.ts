import type { Options } from '../reader.ts';
import type { BlockRule } from './blocks/container.ts';
import type { Conversion } from './conversion.ts';
import type { InlinePass } from './inline/scope.ts';
import type { Element } from './tree.ts';

/** The highest priority runs first, on Python-Markdown's scale. A step replaces an earlier one of the same name. */
export type Steps<Step> = Readonly<Record<string, readonly [priority: number, step: Step]>>;

/** The kinds of step, in the order in which a text meets them. */
export interface Stages {
  preprocessors: (lines: readonly string[], conversion: Conversion) => readonly string[];
  blockRules: BlockRule;
  /** A function makes a pass for one text, from what its blocks defined. */
  inlinePasses: InlinePass | ((conversion: Conversion) => InlinePass | undefined);
  treePasses: (root: Element, conversion: Conversion) => void;
  postprocessors: (html: string, conversion: Conversion) => string;
}

export type Syntax = { readonly [Stage in keyof Stages]?: Steps<Stages[Stage]> };

/** An extension of Python-Markdown, which adds its steps to those of `base-syntax.ts`. */
export interface MarkdownExtension<Defaults extends Options = Options> extends Syntax {
  /** As MARKDOWN names it, without `markdown.extensions.`. */
  readonly name: string;
  /** The defaults. A step reads the user's values with `conversion.optionsOf`. */
  readonly options?: Defaults;
  /** Extensions that it switches on. Their options stand among its own, under their names. */
  readonly includes?: readonly string[];
  /** Missing extensions whose place it takes, since a site's code or tables would fall apart without them. */
  readonly standsIn?: { readonly for: readonly string[]; readonly options?: Options };
  /** Further characters that a backslash makes plain. */
  readonly escapable?: string;
  /** Cuts the header off a text that is no content file. */
  withoutHeader?(text: string): string;
}
