import { defineCallables } from './callable.ts';
import { htmlFilters } from './html-filters.ts';
import { numberFilters } from './number-filters.ts';
import { orderingFilters } from './ordering-filters.ts';
import { selectionFilters } from './selection-filters.ts';
import { sequenceFilters } from './sequence-filters.ts';
import { textFilters } from './text-filters.ts';

export const builtinFilters = defineCallables(
  textFilters,
  htmlFilters,
  numberFilters,
  sequenceFilters,
  orderingFilters,
  selectionFilters,
);
