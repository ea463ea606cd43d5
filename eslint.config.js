import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import svelte from "eslint-plugin-svelte";
import globals from "globals";
import ts from "typescript-eslint";

const TESTS = ["**/*.test.ts", "**/testing/**"];

/** Keeps one layer from importing what belongs to another. Types may cross. */
function forbid(files, patterns) {
  const rule = [
    "error",
    { patterns: patterns.map((pattern) => ({ ...pattern, allowTypeImports: true })) },
  ];
  return { files, ignores: TESTS, rules: { "@typescript-eslint/no-restricted-imports": rule } };
}

export default defineConfig(
  { ignores: ["dist", "release", "test-results", "playwright-report", "**/fixtures"] },
  js.configs.recommended,
  ts.configs.strict,
  svelte.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: "error" } },
  // State here is immutable and replaced whole, so a Set is never the reactive thing.
  { rules: { "svelte/prefer-svelte-reactivity": "off" } },
  {
    files: ["renderer/**", "e2e/**", "tools/bench/**"],
    languageOptions: { globals: globals.browser },
  },
  {
    files: ["**/*.svelte", "**/*.svelte.ts"],
    languageOptions: { parserOptions: { parser: ts.parser } },
  },
  {
    files: ["assets/scripts/*.js"],
    languageOptions: {
      sourceType: "script",
      globals: Object.fromEntries(
        ["SILENCE", "NOISE", "LISTEN", "TERMINATE", "transmit"].map((name) => [name, "readonly"]),
      ),
    },
    rules: {
      "@typescript-eslint/no-unused-vars": ["error", { varsIgnorePattern: "^(step|decide)$" }],
      // This rule crashes on files that are not modules.
      "svelte/no-inner-declarations": "off",
    },
  },
  forbid(
    ["core/**"],
    [
      {
        regex: "^(node:|electron|svelte)|/(electron|renderer|cli)/",
        message: "core is pure: no Node, Electron or DOM.",
      },
    ],
  ),
  forbid(
    ["cli/**"],
    [{ regex: "^electron|/renderer/", message: "The command line runs on plain Node." }],
  ),
  forbid(
    ["renderer/**"],
    [
      {
        regex: "^(node:|electron)|/cli/|/electron/(?!contract)",
        message: "The renderer reaches the main process through the contract alone.",
      },
      {
        regex:
          "/core/(classifier/(fast|reference)|radio/simulator|protocols/|census/(?!survey-csv)|formats/(?!catalogue|choices|writers/catalogue)|generators/(?!catalogue)|layout/)",
        message: "The renderer never runs an algorithm: ask the worker.",
      },
    ],
  ),
);
