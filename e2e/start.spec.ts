import { openSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { runNpm } from "../host/runtime/system.mjs";
import { ROOT } from "../tools/setup/project.mjs";
import { expect, test } from "./support/fixtures";
import { reportingWindow } from "./support/launch";

test("npm start opens the window", async ({ folder }) => {
  const log = join(folder, "output");
  const env = { ...process.env, ...reportingWindow(join(folder, "profile")) };
  expect(
    await runNpm(["start"], { cwd: ROOT, env, stdio: ["ignore", openSync(log, "w"), "ignore"] }),
  ).toBe(0);
  expect(await readFile(log, "utf8")).toContain(`{"appPath":${JSON.stringify(ROOT)}`);
});
