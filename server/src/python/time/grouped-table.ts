/** Rows of a recorded table, each under all of the names that share it, which are separated by blanks. */
export function byEachName<Row>(groups: readonly (readonly [string, Row])[]): Map<string, Row> {
  return new Map(groups.flatMap(([names, row]) => names.split(' ').map((name) => [name, row] as const)));
}
