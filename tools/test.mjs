// `npm test` runs everything. `node tools/test.mjs unit|e2e [ARGUMENT...]` runs one half, and passes
// the arguments on to Vitest or Playwright.
import { existsSync } from "node:fs";
import { mkdtemp, readFile, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { outputOf } from "../host/runtime/linux.mjs";
import { say, SetupError } from "../host/runtime/system.mjs";
import { ensureBuild, ensurePackages, main, ROOT, runNode } from "./setup/project.mjs";
import {
  BROKEN_RUN,
  closingLine,
  playwrightTally,
  vitestTally,
  withExitStatus,
} from "./setup/tally.mjs";

/** @typedef {import("./setup/tally.mjs").Tally} Tally */

const [half, ...runnerArgs] = process.argv.slice(2);
const HALVES = { unit: runUnitTests, e2e: runWindowTests };

main(async () => {
  const halves = Object.entries(HALVES).filter(([name]) => half === undefined || name === half);
  if (halves.length === 0)
    throw new SetupError("usage: node tools/test.mjs [unit|e2e [ARGUMENT...]]");
  const reports = await mkdtemp(join(tmpdir(), "wakelab-reports-"));
  const tallies = [];
  try {
    await setUp(half !== "unit");
    for (const [name, runTests] of halves)
      tallies.push(await runTests(join(reports, `${name}.json`)));
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    say(error.message);
    tallies.push(BROKEN_RUN);
  } finally {
    await rm(reports, { recursive: true });
  }
  console.log(`\n${closingLine(tallies)}`);
  return tallies.some(({ failed }) => failed > 0) ? 1 : 0;
});

/** @param {boolean} needsWindow */
async function setUp(needsWindow) {
  await ensurePackages();
  await ensureBuild();
  if (!needsWindow) return;
  const lacks = [];
  if (process.platform === "linux" && outputOf("Xvfb", ["-help"]) === null) {
    lacks.push({ what: "a virtual display", packages: "xvfb" });
  }
  // Imported only now, because it needs the packages.
  const { prepareLaunch } = await import("../host/runtime/launch.mjs");
  await prepareLaunch(ROOT, { alsoLacking: lacks });
}

/** @param {string} report */
async function runUnitTests(report) {
  const reporters = ["--reporter=default", "--reporter=json", `--outputFile.json=${report}`];
  const status = await runNode([
    "node_modules/vitest/vitest.mjs",
    "run",
    ...reporters,
    ...runnerArgs,
  ]);
  return readTally(report, vitestTally, status);
}

/** @param {string} report */
async function runWindowTests(report) {
  const status = await runNode(
    ["node_modules/@playwright/test/cli.js", "test", "--reporter=list,json", ...runnerArgs],
    { env: { ...process.env, PLAYWRIGHT_JSON_OUTPUT_FILE: report } },
  );
  return readTally(report, playwrightTally, status);
}

/**
 * @template Report
 * @param {string} report
 * @param {(report: Report) => Tally} tallyOf
 * @param {number} status
 */
async function readTally(report, tallyOf, status) {
  if (!existsSync(report)) return BROKEN_RUN;
  return withExitStatus(tallyOf(JSON.parse(await readFile(report, "utf8"))), status);
}
