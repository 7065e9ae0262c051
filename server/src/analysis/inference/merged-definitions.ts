import { remember, uniqueBy } from '../../core/maps.ts';
import type { Place } from '../../project/index.ts';
import { placeKey } from '../model.ts';

/** Joins lists of definitions. All uses of a variable get the same array, so that many `set`s cost linear time. */
export class MergedDefinitions {
  private readonly listNumbers = new Map<readonly Place[], number>();
  private readonly merged = new Map<string, readonly Place[]>();

  merge(lists: readonly (readonly Place[])[]): readonly Place[] {
    // A list only ever grows, so its length tells its versions apart.
    const key = lists.map((list) => `${remember(this.listNumbers, list, () => this.listNumbers.size)}:${list.length}`);
    return remember(this.merged, key.join(), () => uniqueBy(lists.flat(), placeKey));
  }
}
