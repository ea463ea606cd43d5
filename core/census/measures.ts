// What the window's census measures of each feasible configuration. Light, for the table and the plots.
import { BUILT_IN_KINDS, BUILT_INS, type BuiltInKind } from "../project/built-ins";

export type Measure = "iterations" | `${BuiltInKind}Rounds`;

export const roundsOf = (kind: BuiltInKind): Measure => `${kind}Rounds`;

/** In the order of their columns. `column` is the CSV's name for it. */
export const MEASURES: readonly {
  readonly id: Measure;
  readonly title: string;
  readonly column: string;
}[] = [
  { id: "iterations", title: "Iterations", column: "iterations" },
  ...BUILT_IN_KINDS.map((kind) => ({
    id: roundsOf(kind),
    title: `${BUILT_INS[kind].title} rounds`,
    column: `${kind}_rounds`,
  })),
];
