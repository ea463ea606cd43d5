import { readInputFile } from "../../host/files/read-input";
import { writeAtomically } from "../../host/files/write-output";
import { within } from "../../core/errors";
import { withPositions } from "../../core/layout/layouts";
import type { Experiment } from "../../core/project/project";
import { exampleText } from "./examples";
import type { Handlers } from "./handlers";

// Loaded on demand, so that the workers that never touch a file start quickly.
const projectFile = () => import("../../core/formats/project/project-file");

export const fileJobs = {
  async open(source, { progress }) {
    const { readProject } = await projectFile();
    const bytes =
      "path" in source
        ? await readInputFile(source.path)
        : new TextEncoder().encode(exampleText(source.example));
    const project = within("path" in source ? source.path : "the example", () =>
      readProject(bytes),
    );
    const experiments: Experiment[] = [];
    for (const experiment of project.experiments)
      experiments.push({ ...experiment, graph: await withPositions(experiment.graph, progress) });
    return { ...project, experiments };
  },

  async save({ path, project }) {
    await writeAtomically(path, (await projectFile()).writeProject(project));
    return undefined;
  },
} satisfies Partial<Handlers>;
