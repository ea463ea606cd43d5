import { join } from "node:path";
import { ROOT } from "../setup/project.mjs";

export const WAKELAB = [process.execPath, join(ROOT, "dist/node/wakelab.cjs")];

/**
 * A job that passes if the command's JSON has these fields.
 * @param {string[]} args
 * @param {Record<string, unknown>} expected
 * @param {number} [runs]
 * @returns {import("./measure.mjs").Job}
 */
export function wakelab(args, expected, runs) {
  const isRight = (/** @type {string} */ output) => {
    const answer = JSON.parse(output);
    return Object.entries(expected).every(
      ([key, value]) => JSON.stringify(answer[key]) === JSON.stringify(value),
    );
  };
  return { command: [...WAKELAB, ...args, "--json"], isRight, runs };
}
