import { writeSync } from "node:fs";
import { isatty } from "node:tty";
import type { Progress } from "../core/progress";
import type { Chunks } from "../host/files/batches";
import { writeStandardOutput } from "../host/files/write-output";

const STDERR = 2;
const QUIET_START_MS = 500;
const REFRESH_MS = 100;
const CLEAR_LINE = "\r\x1b[K";

let nextRefresh = QUIET_START_MS;
let isShowingProgress = false;

/** One line that rewrites itself, in a terminal only. Written directly: the event loop is busy. */
export const showProgress: Progress = (stage, fraction) => {
  const now = performance.now();
  if (now < nextRefresh) return;
  nextRefresh = isatty(STDERR) ? now + REFRESH_MS : Infinity;
  if (nextRefresh === Infinity) return;
  const amount =
    fraction === null ? `${(now / 1000).toFixed(1)} s` : `${Math.floor(100 * fraction)}%`;
  writeSync(STDERR, `${CLEAR_LINE}${stage}… ${amount} (Ctrl+C cancels)`);
  isShowingProgress = true;
};

/** Call before anything else is printed. */
export function clearProgress(): void {
  if (isShowingProgress) writeSync(STDERR, CLEAR_LINE);
  isShowingProgress = false;
}

/** To standard output, which may be the terminal that shows the progress. */
export function print(chunks: Chunks): Promise<void> {
  return writeStandardOutput(chunks, clearProgress);
}

export function warn(message: string): void {
  complain(`warning: ${message}`);
}

export function complain(message: string): void {
  clearProgress();
  process.stderr.write(`wakelab: ${printable(message)}\n`);
}

/** Names come from other people's files, and must not move the cursor or break the line. */
export function printable(text: string): string {
  return text.replace(
    /\p{Cc}/gu,
    (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, "0")}`,
  );
}
