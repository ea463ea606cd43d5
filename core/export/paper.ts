/** The paper that a handout can be set on. Widths and heights are in points. */
export const PAPERS = {
  A4: { width: 595.28, height: 841.89 },
  Letter: { width: 612, height: 792 },
} as const satisfies Record<string, { width: number; height: number }>;

export type PaperSize = keyof typeof PAPERS;
export const PAPER_SIZES = Object.keys(PAPERS) as PaperSize[];
export const DEFAULT_PAPER: PaperSize = "A4";
