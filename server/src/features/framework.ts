import type { Analysis } from '../analysis/analysis.ts';
import type { Completion, ContentCompletions } from './completion/completion.ts';
import type { Cursor } from './cursor.ts';

// The part of the Framework interface whose types belong to this layer.
declare module '../project/framework.ts' {
  interface Framework {
    /** For a template's text or strings, where no static reference is at the cursor. */
    completeInText?(cursor: Cursor): Completion[];
    /** For a file of its projects that is no template. */
    completeInContent?(analysis: Analysis, path: string, text: string, offset: number): ContentCompletions;
  }
}
