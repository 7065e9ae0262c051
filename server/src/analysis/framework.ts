import type { StaticReference, TemplateDocument } from './model.ts';
import type { Need } from './names/needs.ts';
import type { Failure } from './rendering/failure.ts';
import type { Verdict } from './rendering/verdict.ts';
import type { Rule } from './rule.ts';
import type { Snapshot } from './snapshot.ts';

// The part of the Framework interface whose types belong to this layer.
declare module '../project/framework.ts' {
  interface Framework {
    /** They run on its projects alone, after those that hold for any Jinja. */
    readonly rules?: readonly Rule[];
    /** What a template needs and lacks, besides tags, filters and tests. */
    needsIn?(snapshot: Snapshot, document: TemplateDocument): Need[];
    /** Softens, rewords or drops the error for a failed render, where it knows better. */
    reviseVerdict?(error: Verdict, failure: Failure, snapshot: Snapshot): Verdict | undefined;
    staticReferencesIn?(snapshot: Snapshot, document: TemplateDocument): StaticReference[];
  }
}
