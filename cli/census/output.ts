import type { CensusLine } from "../../core/census/tallies";
import { formatCount } from "../../core/support/text";

/** Never rounds up to 100%, which would deny the infeasible ones. */
const percent = (share: number) => `${Math.min(100 * share, share < 1 ? 99.99 : 100).toFixed(2)}%`;

export function censusAsJson(lines: readonly CensusLine[]): string[] {
  return lines.map((line) => `${JSON.stringify(line)}\n`);
}

export function censusAsTable(lines: readonly CensusLine[]): string[] {
  const header = ["nodes", "span ≤", "graphs", "configurations", "feasible", "share"];
  if (lines.some(({ interval }) => interval)) header.push("95% interval");
  const rows = [header, ...lines.map(cellsOf)];
  const widths = header.map((_, column) =>
    rows.reduce((width, row) => Math.max(width, row[column].length), 0),
  );
  return rows.map(
    (row) => `${widths.map((width, column) => row[column].padStart(width)).join("  ")}\n`,
  );
}

function cellsOf({
  nodes,
  span,
  graphs,
  configurations,
  feasible,
  interval,
}: CensusLine): string[] {
  return [
    ...[nodes, span, graphs, configurations, feasible].map(formatCount),
    configurations > 0 ? percent(feasible / configurations) : "–",
    interval ? interval.map(percent).join(" to ") : "exact",
  ];
}
