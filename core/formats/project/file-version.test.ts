import { expect, test, vi } from "vitest";
import { familyH } from "../../graph/paper-families";
import { createExperiment, DEFAULT_PROTOCOL } from "../../project/project";
import { readProject, writeProject } from "./project-file";

// As if the compact protocol had come with version 7.
vi.mock("../../project/built-ins", async (importOriginal) => {
  const original = await importOriginal();
  original.BUILT_INS.compact.fileVersion = 7;
  return original;
});

test.each([
  [["canonical", "script"], 1],
  [["canonical", "compact"], 7],
])("a project with the protocols %j is written as version %i, and opens", (kinds, version) => {
  const experiments = kinds.map((kind) => ({
    ...createExperiment(kind, familyH(3)),
    protocol: { ...DEFAULT_PROTOCOL, kind },
  }));
  const text = [...writeProject({ experiments, active: 0 })].join("");
  expect(JSON.parse(text).version).toBe(version);
  const opened = readProject(new TextEncoder().encode(text));
  expect(opened.experiments.map(({ protocol }) => protocol.kind)).toEqual(kinds);
});
