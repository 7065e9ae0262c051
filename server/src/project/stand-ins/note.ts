import type { TagDefinition } from '../../jinja/index.ts';
import { noteInRender } from '../../jinja/index.ts';

/** The code of every stand-in's notice in a render's trace. */
export const STAND_IN = 'stand-in';

export interface StandInOptions {
  /** What would fail without a stand-in. */
  readonly program: string;
  /** A tag that the framework has built in, with what must be switched on to have it. */
  borrowTag?(name: string): { tag: TagDefinition; supplier: string } | undefined;
}

/** Says what the template needs, and what the preview does without it. */
export function noteStandIn({ program }: StandInOptions, need: string, instead: string): void {
  noteInRender(STAND_IN, `${program} would fail here: ${need}. The preview ${instead}.`);
}
