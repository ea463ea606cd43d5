// Bundles everything into dist/. `node tools/build.mjs node` builds the named targets only.
import { fileURLToPath } from "node:url";
import { build } from "vite";

const root = fileURLToPath(new URL("..", import.meta.url));

/**
 * CommonJS with every library inside, because Electron 33 cannot require an ES module. All files
 * lie in one folder, so each finds the worker scripts beside itself.
 * @param {string} outDir
 * @param {Record<string, string>} input
 * @returns {import("vite").InlineConfig}
 */
function nodeBundle(outDir, input) {
  return {
    root,
    configFile: false,
    logLevel: "warn",
    ssr: { noExternal: true },
    // pdfkit's usual entry reads data files beside itself; this one has them inside.
    resolve: { alias: { pdfkit: `${root}node_modules/pdfkit/js/pdfkit.standalone.js` } },
    build: {
      ssr: true,
      target: "node20",
      outDir,
      rolldownOptions: {
        input,
        external: ["electron"],
        output: {
          format: "cjs",
          entryFileNames: "[name].cjs",
          chunkFileNames: "[name]-[hash].cjs",
        },
      },
    },
  };
}

/** @type {Record<string, import("vite").InlineConfig>} */
const TARGETS = {
  node: nodeBundle("dist/node", {
    wakelab: "cli/main.ts",
    "census-worker": "cli/census/worker.ts",
  }),
};

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(TARGETS);
for (const name of wanted) {
  if (!Object.hasOwn(TARGETS, name)) throw new Error(`unknown target "${name}"`);
  await build(TARGETS[name]);
}
