import type { Survey } from "./survey";
import { MEASURES, type SurveyRow } from "./survey-rows";

const HEADER = [
  "nodes,span,graphs,configurations,feasible,share,share_low,share_high",
  ...["iterations", "canonical_rounds", "compact_rounds"].map(
    (measure) => `${measure}_min,${measure}_mean,${measure}_max`,
  ),
].join();

/** Each node count's rows, and then its total with an empty span. All fields are numbers or empty. */
export function surveyCsv({ rows, totals }: Survey): string {
  // The sort is stable, which keeps each total after its rows.
  const ordered = [...rows, ...totals].sort((one, other) => one.nodes - other.nodes);
  return [HEADER, ...ordered.map(lineOf), ""].join("\r\n");
}

function lineOf(row: SurveyRow): string {
  const { nodes, span, graphs, configurations, feasible, share, interval } = row;
  const spreads = MEASURES.flatMap((name) => [row[name]?.min, row[name]?.mean, row[name]?.max]);
  const bounds = interval ?? [null, null];
  return [nodes, span, graphs, configurations, feasible, share, ...bounds, ...spreads].join();
}
