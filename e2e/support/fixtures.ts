import { test as base, expect } from "@playwright/test";
import { mkdtemp, realpath, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Lab } from "./lab";

interface Fixtures {
  /** For this test alone. */
  folder: string;
  /** Starts the app, again and again if need be, with the same settings and backups. */
  start: (...args: string[]) => Promise<Lab>;
  /** The app, open on its first example. */
  lab: Lab;
}

export const test = base.extend<Fixtures>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs off this pattern.
  folder: async ({}, use) => {
    const folder = await realpath(await mkdtemp(join(tmpdir(), "wakelab-")));
    await use(folder);
    await rm(folder, { recursive: true, force: true, maxRetries: 5 });
  },

  start: async ({ folder }, use) => {
    const labs: Lab[] = [];
    await use(async (...args) => {
      const lab = await Lab.start(folder, args);
      labs.push(lab);
      return lab;
    });
    for (const lab of labs) await lab.kill();
    expect(labs.flatMap(({ errors }) => errors)).toEqual([]);
  },

  lab: async ({ start }, use) => {
    const lab = await start();
    await expect(lab.outcome).toContainText("a alone is elected");
    await use(lab);
  },
});

export { expect };
