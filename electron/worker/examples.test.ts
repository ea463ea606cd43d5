import { expect, test } from "vitest";
import { readProject } from "../../core/formats/project/project-file";
import { EXAMPLE_TITLES } from "../contract/examples";
import { exampleText } from "./examples";

test.each(EXAMPLE_TITLES.map((title, index) => [title, index]))(
  "the example %s opens, with notes and positions",
  (_, index) => {
    const { experiments } = readProject(new TextEncoder().encode(exampleText(index)));
    expect(experiments.length).toBeGreaterThan(1);
    expect(
      experiments.filter(({ notes, graph }) => notes === "" || graph.positions === null),
    ).toEqual([]);
  },
);
