/** The smallest of 1, 2, 5, 10, 20, ... (or of their tenths) that is at least `least`. */
export function tickSpacing(least: number): number {
  const decade = 10 ** Math.floor(Math.log10(least));
  return decade * ([1, 2, 5].find((factor) => factor * decade >= least) ?? 10);
}
