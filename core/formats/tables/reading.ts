// A reading is one thing that a table can be. Each weighs the evidence for itself, and `decide.ts`
// chooses between them.
import { InputError } from "../../errors";
import type { TableFormat } from "../catalogue";
import type { ReadChoices } from "../choices";
import type { SourceGraph } from "../source-graph";
import type { Table } from "./table";

/** From the weakest to the strongest. */
export const STRENGTHS = [
  /** Something in the file contradicts it. It is tried only if the user asks for it. */
  "ruled out",
  /** It fits, but nothing speaks for it. */
  "possible",
  /** Something speaks for it, which could yet be chance. */
  "likely",
  /** For the edge list alone: it is well formed, so what is only likely does not override it. */
  "well-formed",
  /** The cells fit it, and make no sense as an edge list in the first two columns. */
  "strong",
  /** The file says so, or fits it in a way that chance does not explain. */
  "certain",
] as const;

export type Strength = (typeof STRENGTHS)[number];

export interface Evidence {
  readonly strength: Strength;
  /** What speaks for it or rules it out, as a clause: "every neighbour has a row of its own". */
  readonly because: string;
}

export type Role =
  | "from"
  | "to"
  | "edge"
  | "weight"
  | "node"
  | "neighbour"
  | "label, then neighbour"
  | "entry"
  | "x"
  | "y"
  | "z"
  | "longitude"
  | "latitude";

/** What a reading makes of the sampled rows, for the user to see. */
export interface Marks {
  /** The index of the first row of data in the sample. */
  readonly first: number;
  /** By column; a column that is not used has none. */
  readonly roles: readonly (Role | undefined)[];
  /** Of all the columns after those. */
  readonly rest?: Role;
}

export interface RangeHint {
  /** The smallest range that connects the nodes; null if they are too many to work it out. */
  readonly connecting: number | null;
  readonly isInMetres: boolean;
}

export interface Candidate extends Evidence {
  /** As in "read as …". */
  readonly title: string;
  /** What the user can say to get this reading. Null for one that is only recognised, and refused. */
  readonly choices: (ReadChoices & { readonly format: TableFormat }) | null;
  /** For an edge list in the columns where anyone would look for it, which goes without saying. */
  readonly isPlain?: boolean;
  readonly marks: Marks;
  /** Reads the whole table, and checks every row. */
  read(): readonly SourceGraph[];
  rangeHint?(): RangeHint;
}

export type Reading = (table: Table) => readonly Candidate[];

export const ruledOut = (because: string): Evidence => ({ strength: "ruled out", because });
export const possible = (because: string): Evidence => ({ strength: "possible", because });
export const likely = (because: string): Evidence => ({ strength: "likely", because });
export const strong = (because: string): Evidence => ({ strength: "strong", because });
export const certain = (because: string): Evidence => ({ strength: "certain", because });

export function rolesAt(pairs: readonly (readonly [column: number, role: Role])[]): Role[] {
  const roles: Role[] = [];
  for (const [column, role] of pairs) if (column >= 0) roles[column] = role;
  return roles;
}

/** For a reading that has to read the table to weigh it, and should not then read it again. */
export function once<T>(work: () => T): () => T {
  let done: { value: T } | undefined;
  return () => (done ??= { value: work() }).value;
}

/** A fault that is met while weighing is evidence against the reading. */
export function unlessFaulty(weigh: () => Evidence): Evidence {
  try {
    return weigh();
  } catch (error) {
    if (error instanceof InputError) return ruledOut(error.message);
    throw error;
  }
}
