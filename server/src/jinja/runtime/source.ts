import type { Span } from '../../core/lines.ts';

export interface TemplateSource {
  readonly name: string;
  readonly path: string;
  readonly text: string;
}

export interface Loader {
  load(name: string): TemplateSource | undefined;
}

export interface SourcePlace {
  readonly source: TemplateSource;
  readonly span: Span;
}
