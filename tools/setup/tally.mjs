/** @typedef {{ passed: number, failed: number, skipped: number }} Tally */

/** What a runner that could not start, or left no report, counts for. */
export const BROKEN_RUN = { passed: 0, failed: 1, skipped: 0 };

/**
 * @param {{ numPassedTests: number, numFailedTests: number, numTotalTests: number }} report
 * @returns {Tally}
 */
export function vitestTally({ numPassedTests: passed, numFailedTests: failed, numTotalTests }) {
  return { passed, failed, skipped: numTotalTests - passed - failed };
}

/**
 * @param {{ stats: { expected: number, unexpected: number, flaky: number, skipped: number } }} report
 * @returns {Tally}
 */
export function playwrightTally({ stats }) {
  return { passed: stats.expected, failed: stats.unexpected + stats.flaky, skipped: stats.skipped };
}

/**
 * A runner also fails outside any test, as on a file that does not load. That counts as one failure,
 * so that the last line never says "0 failed" of a failed run.
 * @param {Tally} tally
 * @param {number} exitStatus
 * @returns {Tally}
 */
export function withExitStatus(tally, exitStatus) {
  return exitStatus === 0 ? tally : { ...tally, failed: Math.max(1, tally.failed) };
}

/** @param {readonly Tally[]} tallies */
export function closingLine(tallies) {
  /** @param {keyof Tally} key */
  const sum = (key) => tallies.reduce((total, tally) => total + tally[key], 0);
  const skipped = sum("skipped") > 0 ? `, ${sum("skipped")} skipped` : "";
  return `${sum("passed")} passed, ${sum("failed")} failed${skipped}`;
}
