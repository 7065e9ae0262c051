/** fast-check parameters: seeded and quick by default; PREEN_FUZZ=n runs n times as many cases from a new seed. */
export function propertyRuns(quick = 200) {
  const factor = Number(process.env.PREEN_FUZZ ?? 0);
  return factor > 0 ? { numRuns: quick * factor } : { numRuns: quick, seed: 20_261_220 };
}
