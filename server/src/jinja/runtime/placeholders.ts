import { checkString } from '../../python/index.ts';
import { type Captured, shifted } from './origins.ts';
import type { Origin } from './trace.ts';

/** Stretches of output whose text is known only when the render ends. */
export class Placeholders {
  // Digits between non-characters survive escaping and changes of case, and chance keeps content from imitating them.
  private readonly prefix = `\ufdd0${Math.floor(Math.random() * 1e15)}`;
  private readonly fills: (() => Captured)[] = [];

  /** Gives the marker to print. */
  reserve(fill: () => Captured): string {
    return `${this.prefix}${this.fills.push(fill) - 1}\ufdd1`;
  }

  fillIn(output: Captured): Captured {
    const origins: Origin[] = [];
    let text = '';
    let done = 0;
    let nextOrigin = 0;
    const copyUpTo = (end: number): void => {
      for (; nextOrigin < output.origins.length; nextOrigin++) {
        const origin = output.origins[nextOrigin];
        const clipped = { ...origin, start: Math.max(origin.start, done), end: Math.min(origin.end, end) };
        if (clipped.end > clipped.start) origins.push(shifted(clipped, text.length - done));
        if (origin.end > end) break;
      }
      text += output.text.slice(done, end);
    };
    for (const marker of output.text.matchAll(new RegExp(`${this.prefix}(\\d+)\ufdd1`, 'g'))) {
      copyUpTo(marker.index);
      const filling = this.fills[Number(marker[1])]?.() ?? { text: '', origins: [] };
      for (const origin of filling.origins) origins.push(shifted(origin, text.length));
      checkString(text.length + filling.text.length);
      text += filling.text;
      done = marker.index + marker[0].length;
    }
    copyUpTo(output.text.length);
    return { text, origins };
  }
}
