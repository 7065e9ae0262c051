import { noteInRender } from '../../jinja/index.ts';

/** The code of every stand-in's notice in a render's trace. */
export const STAND_IN = 'stand-in';

/** Says what the template needs, and what the preview does without it. */
export function noteStandIn(need: string, instead: string): void {
  noteInRender(STAND_IN, `Pelican would fail here: ${need}. The preview ${instead}.`);
}
