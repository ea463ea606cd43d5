// Prints figures as Markdown table rows, ready for docs/performance.md.

let misses = 0;

export function missCount() {
  return misses;
}

/** @param {string} title */
export function startTable(title) {
  console.log(`\n### ${title}\n\n| work | measured | target | |\n|---|---|---|---|`);
}

/**
 * @param {string} work
 * @param {string} measured
 * @param {string} [target]
 * @param {boolean} [isMet]
 */
export function row(work, measured, target = "", isMet) {
  if (isMet === false) misses++;
  console.log(
    `| ${work} | ${measured} | ${target} | ${isMet === undefined ? "" : isMet ? "met" : "MISSED"} |`,
  );
}

/** @param {import("./measure.mjs").Measurement} measurement */
export function cost({ seconds, megabytes }) {
  return `${seconds.toFixed(2)} s, ${Math.round(megabytes)} MB`;
}

/** @param {number} ratio */
export function times(ratio) {
  return `${ratio.toFixed(ratio < 2 ? 2 : 1)}×`;
}
