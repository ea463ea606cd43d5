import { MEASURES, type Measure } from "./measures";
import { wilsonInterval, type Interval } from "./tallies";

export interface Spread {
  readonly min: number;
  readonly mean: number;
  readonly max: number;
}

/** Each measure is over the feasible configurations, and null if there are none. */
export interface SurveyRow extends Readonly<Record<Measure, Spread | null>> {
  readonly nodes: number;
  /** The σ of the taggings in this row; null in the total for a node count. */
  readonly span: number | null;
  /** All those with this many nodes. */
  readonly graphs: number;
  readonly configurations: number;
  readonly feasible: number;
  readonly share: number;
  /** Wilson's 95% interval for the share; null where every tagging was counted. */
  readonly interval: Interval | null;
}

export class RowBuilder {
  private configurations = 0;
  private feasible = 0;
  private readonly sums = MEASURES.map(() => ({ min: Infinity, sum: 0, max: 0 }));

  /** Null for an infeasible configuration. */
  add(measures: Readonly<Record<Measure, number>> | null): void {
    this.configurations++;
    if (measures === null) return;
    this.feasible++;
    this.sums.forEach((sums, index) => {
      const value = measures[MEASURES[index].id];
      sums.min = Math.min(sums.min, value);
      sums.max = Math.max(sums.max, value);
      sums.sum += value;
    });
  }

  finish(key: Pick<SurveyRow, "nodes" | "span" | "graphs">, isSampled: boolean): SurveyRow {
    const { configurations, feasible } = this;
    const spreads = this.sums.map(({ min, sum, max }, index) => [
      MEASURES[index].id,
      feasible === 0 ? null : { min, mean: sum / feasible, max },
    ]);
    return {
      ...key,
      configurations,
      feasible,
      share: feasible / configurations,
      interval: isSampled ? wilsonInterval(feasible, configurations) : null,
      ...(Object.fromEntries(spreads) as Record<Measure, Spread | null>),
    };
  }
}
