import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { wakelab } from "./commands.mjs";
import { measure } from "./measure.mjs";
import { cost, row, startTable, times } from "./report.mjs";

const CONNECTED_GRAPHS = { 7: 853, 8: 11_117, 9: 261_080 };

/** @param {string} folder */
export function benchCensus(folder) {
  const census = (
    /** @type {7 | 8 | 9} */ nodes,
    /** @type {number} */ span,
    /** @type {number} */ threads,
    more = {},
  ) => {
    const path = join(folder, `connected-${nodes}.g6`);
    execFileSync("nauty-geng", ["-cq", String(nodes), path]);
    const graphs = CONNECTED_GRAPHS[nodes];
    const configurations = graphs * ((span + 1) ** nodes - span ** nodes);
    return wakelab(
      ["census", path, "--span", String(span), "--threads", String(threads)],
      { graphs, configurations, ...more },
      3,
    );
  };
  startTable("Census");

  const [seven, one, two, nine] = measure(
    census(7, 1, 2, { feasible: 100_906 }),
    census(8, 2, 1),
    census(8, 2, 2),
    { ...census(9, 1, 2), runs: 1 },
  );
  const { configurations } = JSON.parse(one.output);
  const rate = configurations / 1e6 / one.seconds;
  const speedUp = one.seconds / two.seconds;
  row(
    `connected graphs on 8 nodes, span 2: ${configurations.toLocaleString("en")} configurations, one thread`,
    `${cost(one)}: ${rate.toFixed(1)} million a second`,
    "1 million a second",
    rate >= 1,
  );
  row(
    "… two threads",
    `${cost(two)}: ${times(speedUp)} as fast`,
    "at least 1.7×, with the same counts",
    speedUp >= 1.7 && one.output === two.output,
  );
  row("853 graphs on 7 nodes, span 1, two threads", cost(seven));
  row(
    "261,080 graphs on 9 nodes, likewise",
    cost(nine),
    "flat memory: at most 1.5× that for 8 nodes",
    nine.megabytes <= 1.5 * two.megabytes,
  );
}
