import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "vite";
import { ROOT } from "../setup/project.mjs";

const ENTRY = "tools/bench/read-only.ts";

/**
 * Bundles read-only.ts with the readers of the checkout at `root`, and gives the bundle's path.
 * @param {string} root
 * @param {string} outDir
 */
export async function bundleReader(root, outDir) {
  if (root !== ROOT) copyFileSync(join(ROOT, ENTRY), join(root, ENTRY));
  const rolldownOptions = {
    output: {
      format: /** @type {const} */ ("cjs"),
      entryFileNames: "read.cjs",
      chunkFileNames: "[name].cjs",
    },
  };
  await build({
    root,
    configFile: false,
    logLevel: "error",
    ssr: { noExternal: true },
    build: { ssr: ENTRY, outDir, rolldownOptions },
  });
  return join(outDir, "read.cjs");
}
