import { basename, parse } from "node:path";
import { readInputFile } from "../../cli/files/read-input";
import { InputError, within, withPlace } from "../../core/errors";
import { FORMATS } from "../../core/formats/catalogue";
import {
  importedExperiment,
  largestComponent,
  summaryOf,
  type GraphSummary,
} from "../../core/formats/import";
import { readGraphFile, type GraphFile } from "../../core/formats/read";
import { readTagTable, type TagTable } from "../../core/formats/tags/tag-table";
import { applyTags, tagAttributesOf, type TagSource } from "../../core/formats/tags/apply";
import { withPositions } from "../../core/layout/layouts";
import type { Progress } from "../../core/progress";
import type { Experiment } from "../../core/project/project";
import type { TagChoice } from "../contract/jobs";
import type { Handlers } from "./subject";

export interface NamedFile {
  readonly name: string;
  readonly file: GraphFile;
}

export async function readNamedFile(
  source: { path: string } | { text: string },
  progress: Progress,
): Promise<NamedFile> {
  const isFile = "path" in source;
  const bytes = isFile ? await readInputFile(source.path) : new TextEncoder().encode(source.text);
  const fileName = isFile ? basename(source.path) : undefined;
  try {
    return {
      name: parse(fileName ?? "Pasted graph").name,
      file: await readGraphFile(bytes, { fileName, progress }),
    };
  } catch (error) {
    throw withPlace(error, fileName ?? "the pasted text");
  }
}

/** Parsed once, however often the dialog's choices change. */
let loaded: NamedFile | undefined;
let table: TagTable | undefined;

function loadedFile(): NamedFile {
  if (!loaded) throw new InputError("the file is no longer loaded; import it again");
  return loaded;
}

function tagSourceOf(choice: TagChoice): TagSource {
  if (choice.kind !== "table") return choice;
  if (!table) throw new InputError("choose a tag table first");
  return { kind: "table", table };
}

/** Null for a faulty graph. Its preview says what the fault is. */
function summaryOrNull(file: GraphFile, index: number): GraphSummary | null {
  try {
    return summaryOf(file.graphAt(index));
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

export const importJobs = {
  async loadImport(source, { progress }) {
    loaded = table = undefined;
    loaded = await readNamedFile(source, progress);
    return loaded.file.count;
  },

  async loadTagTable({ path }) {
    const bytes = await readInputFile(path);
    table = within(basename(path), () => readTagTable(bytes));
    return undefined;
  },

  listImport({ from, count }) {
    const { file } = loadedFile();
    return Array.from({ length: Math.max(0, Math.min(count, file.count - from)) }, (_, index) =>
      summaryOrNull(file, from + index),
    );
  },

  previewImport({ index, tags }) {
    const { file } = loadedFile();
    const source = file.graphAt(index);
    const common = {
      format: FORMATS[file.format].title,

      attributes: tagAttributesOf(source),
    };
    const notes = [...file.notes, ...source.notes];
    try {
      const {
        configuration,
        attribute,
        hasTags,
        notes: tagNotes,
      } = applyTags(source, tagSourceOf(tags));
      const summary = summaryOf({ ...source, adjacency: configuration });
      return {
        ...common,
        summary,
        notes: [...notes, ...tagNotes],
        attribute,
        hasTags,
        problem: null,
      };
    } catch (error) {
      // The other ways to get tags are still open, so this is no failure of the preview.
      if (!(error instanceof InputError)) throw error;
      return {
        ...common,
        summary: summaryOf(source),
        notes,
        attribute: null,
        hasTags: false,
        problem: error.message,
      };
    }
  },

  async finishImport({ indices, tags, largestOnly }, { progress }) {
    const { name, file } = loadedFile();
    const experiments: Experiment[] = [];
    for (const index of indices) {
      progress("Importing", experiments.length / indices.length);
      const source = file.graphAt(index);
      const title = file.count > 1 ? `${name} ${index + 1}` : name;
      const { configuration } = within(title, () => applyTags(source, tagSourceOf(tags)));
      const experiment = importedExperiment(source, configuration, title);
      const graph = largestOnly ? largestComponent(experiment.graph) : experiment.graph;
      experiments.push({ ...experiment, graph: await withPositions(graph, progress) });
    }
    return experiments;
  },
} satisfies Partial<Handlers>;
