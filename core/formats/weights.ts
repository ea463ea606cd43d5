// The weights of links: reception rates, signal strengths and the like. They only ever decide
// whether a link is an edge.
import { InputError } from "../errors";
import type { Adjacency } from "../graph/configuration";
import { countOf, quoted } from "../support/text";
import { keyOf } from "./attributes";
import type { ReadChoices } from "./choices";

const SIGNAL = /^(avg|mean)?(rssi?|signal|strength|gain|snr|lqi|dbm|(link)?quality)/;
/** In order of preference, as `keyOf` gives them. Anything may follow, such as a unit. */
const WEIGHT_NAMES = [
  /^(edge|link)?weight|^w$/,
  /^(avg|mean)?(prr|pdr|reception|delivery|success|prob|p$)/,
  SIGNAL,
  /^value$/,
];

/** A table of four nodes or fewer is complete too often to remark on. */
const FEWEST_NODES_FOR_COMPLETE = 5;

export interface WeightRange {
  readonly least: number;
  readonly most: number;
}

/** Which of these columns or attributes is named like a weight; −1 if none is. */
export function weightAmong(names: readonly string[], minWeight = 0): number {
  // A threshold below 0 is meant for a signal strength.
  const patterns = minWeight < 0 ? [SIGNAL, ...WEIGHT_NAMES] : WEIGHT_NAMES;
  const keys = names.map(keyOf);
  const indices = patterns.map((pattern) => keys.findIndex((key) => pattern.test(key)));
  return indices.find((index) => index >= 0) ?? -1;
}

/** Decides link by link whether the weight is enough, and remembers what to report. */
export class Threshold {
  private least = Infinity;
  private most = -Infinity;
  private linkCount = 0;
  private zeroCount = 0;
  private weakCount = 0;
  private unweightedCount = 0;
  private readonly minWeight: number | undefined;
  private readonly name: string | undefined;

  constructor({ minWeight, weight }: ReadChoices = {}) {
    this.minWeight = minWeight;
    this.name = weight;
  }

  get isSet(): boolean {
    return this.minWeight !== undefined;
  }

  /** Null if no link had a weight. */
  get range(): WeightRange | null {
    return this.least <= this.most ? { least: this.least, most: this.most } : null;
  }

  /** Which of a link's attributes is its weight; −1 if none is. */
  indexAmong(names: readonly string[]): number {
    const { name } = this;
    if (name === undefined) return weightAmong(names, this.minWeight);
    return names.findIndex((own) => keyOf(own) === keyOf(name));
  }

  /** Whether the link is an edge. `weight` is NaN if it has none. */
  admits(weight: number): boolean {
    this.linkCount++;
    if (weight < this.least) this.least = weight;
    if (weight > this.most) this.most = weight;
    if (weight === 0) this.zeroCount++;
    if (this.minWeight === undefined || weight >= this.minWeight) return true;
    if (Number.isNaN(weight)) this.unweightedCount++;
    else this.weakCount++;
    return false;
  }

  /** Throws if a threshold was asked for, and no link had a weight to hold against it. */
  notesOn({ nodeCount, edgeCount }: Adjacency): string[] {
    const { minWeight, weakCount, unweightedCount, zeroCount } = this;
    if (minWeight === undefined) {
      const advice = "a least weight keeps only the good ones (--min-weight W)";
      const isComplete =
        nodeCount >= FEWEST_NODES_FOR_COMPLETE && 2 * edgeCount === nodeCount * (nodeCount - 1);
      if (zeroCount > 0) return [`kept ${countOf(zeroCount, "link")} of weight 0; ${advice}`];
      // A survey of rates lists every pair both ways, heard or not; signal strengths are negative.
      const isRadio = this.least < this.most && (this.most < 0 || this.linkCount >= 2 * edgeCount);
      return isComplete && isRadio ? [`every pair of nodes has a link; ${advice}`] : [];
    }
    if (this.linkCount > 0 && !this.range) {
      const named = this.name === undefined ? "" : ` called ${quoted(this.name)}`;
      throw new InputError(
        `the links have no weights${named} to compare with ${minWeight}; name their column or attribute (--weight NAME)`,
      );
    }
    return [
      this.range !== null &&
        minWeight < this.least &&
        `no link is below ${minWeight}: the weights run from ${this.least} to ${this.most}`,
      weakCount > 0 && `dropped ${countOf(weakCount, "link")} of weight below ${minWeight}`,
      unweightedCount > 0 && `dropped ${countOf(unweightedCount, "link")} without a weight`,
    ].filter((note) => note !== false);
  }
}
