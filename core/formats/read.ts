// Reading, in steps that a dialog can repeat from any one on: `contentOf` (content.ts), `readContent`
// here, `applyTags` (tags/apply.ts), then `importedExperiment` (import.ts).
import { InputError } from "../errors";
import { ignoreProgress, type Progress } from "../progress";
import { listInWords, quoted } from "../support/text";
import { FORMATS, isTableFormat, type FormatId, type TableFormat } from "./catalogue";
import { flagOf, TABLE_CHOICES, type ReadChoices } from "./choices";
import { contentOf, sheetNamed, type Content, type ContentOptions } from "./content";
import { detectFormat, isProgramList } from "./detect";
import { readDimacs } from "./readers/dimacs";
import type { Sheet } from "./readers/workbook";
import type { Reader, SourceGraph, SourceGraphs } from "./source-graph";
import { readTable, TableError, type TableGraphs, type TableView } from "./tables/read-table";

/** Loaded when needed, so that reading an edge list pays for no parser library. */
const READERS: Record<Exclude<FormatId, TableFormat | "xlsx">, () => Reader | Promise<Reader>> = {
  dimacs: () => readDimacs,
  "matrix-market": async () => (await import("./readers/matrix-market")).readMatrixMarket,
  graph6: async () => (await import("./readers/graph6")).readGraph6,
  sparse6: async () => (await import("./readers/graph6")).readGraph6,
  "node-link": async () => (await import("./readers/node-link")).readNodeLink,
  graphml: async () => (await import("./readers/graphml")).readGraphml,
  gexf: async () => (await import("./readers/gexf")).readGexf,
  gml: async () => (await import("./readers/gml")).readGml,
  dot: async () => (await import("./readers/dot")).readDot,
  pajek: async () => (await import("./readers/pajek")).readPajek,
  wakelab: async () => (await import("./readers/project-graphs")).readProjectGraphs,
};
const FORMATS_WITHOUT_WEIGHTS: readonly FormatId[] = ["graph6", "sparse6", "wakelab"];

export type ReadOptions = ContentOptions & ReadChoices;

export interface GraphFile {
  readonly format: FormatId;
  /** At least one. */
  readonly count: number;
  /** What a table was taken for, as in "an adjacency list"; null where that goes without saying. */
  readonly reading: string | null;
  /** On the file as a whole; each graph has its own. */
  readonly notes: readonly string[];
  /** What else a table could be, though it was read as an edge list. */
  readonly doubts: readonly string[];
  /** Null unless the file is a table. */
  readonly view: (() => TableView) | null;
  /** From 0. A line of graph6 is decoded only now, so this too may throw an InputError. */
  graphAt(index: number): SourceGraph;
}

/** Errors name the line and the cause. The caller knows the file's name, and adds it. */
export async function readGraphFile(
  file: Uint8Array,
  options: ReadOptions = {},
): Promise<GraphFile> {
  return readContent(await contentOf(file, options), options, options.progress);
}

export async function readContent(
  content: Content,
  choices: ReadChoices,
  progress: Progress = ignoreProgress,
): Promise<GraphFile> {
  if (content.kind === "workbook") return readWorkbook(content.sheets, choices, progress);
  if (choices.sheet !== undefined)
    throw new InputError("this is no workbook, so it has no sheets (--sheet)");
  const { bytes, extension, notes } = content;
  const detected = choices.format ?? detectFormat(bytes, extension);
  // The released name for JSON also covers the lists and dictionaries that JSON can hold.
  const isList =
    (detected === null || detected === "node-link" || isTableFormat(detected)) &&
    isProgramList(bytes);
  if (isList) {
    const { text, implied } = (await import("./readers/program-list")).graphTableOf(
      bytes,
      progress,
      choices,
    );
    const asked = {
      ...implied,
      ...definedOf(choices),
      format: detected && isTableFormat(detected) ? detected : implied.format,
    };
    return fileOfTable(
      renamingLines("item", () => readTable(text, "", asked, progress)),
      notes,
    );
  }
  if (detected === null || detected === "xlsx" || isTableFormat(detected))
    return fileOfTable(readTable({ bytes }, extension, choices, progress), notes);

  const misplaced = [
    ...TABLE_CHOICES,
    ...(FORMATS_WITHOUT_WEIGHTS.includes(detected) ? (["minWeight"] as const) : []),
  ].find((name) => choices[name] !== undefined);
  if (misplaced)
    throw new InputError(
      `this is ${FORMATS[detected].title}, to which ${flagOf(misplaced)} does not apply`,
    );
  const graphs = (await READERS[detected]())(bytes, progress, choices);
  return fileOf(graphs, { format: detected, reading: null, notes, doubts: [], view: null });
}

/** Unless one is chosen, the first sheet that holds a graph. */
function readWorkbook(
  sheets: readonly Sheet[],
  choices: ReadChoices,
  progress: Progress,
): GraphFile {
  const { sheet: which, format } = choices;
  if (format && format !== "xlsx" && !isTableFormat(format))
    throw new InputError(`this is a workbook, not ${FORMATS[format].title}`);
  const asked = { ...choices, format: format === "xlsx" ? undefined : format };
  const faults: TableError[] = [];
  for (const { name, text } of which === undefined ? sheets : [sheetNamed(sheets, which)]) {
    try {
      const table = renamingLines("row", () =>
        readTable({ ...text, sheet: name }, "", asked, progress),
      );
      const others = sheets
        .filter((sheet) => sheet.name !== name)
        .map((sheet) => quoted(sheet.name));
      const isGuess = which === undefined && others.length > 0;
      return fileOfTable(
        table,
        isGuess
          ? [
              `read the sheet ${quoted(name)}; the workbook also has ${listInWords(others)} (--sheet NAME)`,
            ]
          : [],
      );
    } catch (error) {
      if (!(error instanceof TableError)) throw error;
      if (sheets.length > 1) error.message = `sheet ${quoted(name)}: ${error.message}`;
      faults.push(error);
    }
  }
  // A sheet of nodes has nothing to offer, where one of positions only lacks a range.
  throw faults.find((fault) => fault.view().chosen?.choices !== null) ?? faults[0];
}

/** The lines of a table that we made are the rows of a sheet, or the items of a list. */
function renamingLines(word: string, read: () => TableGraphs): TableGraphs {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError)
      error.message = error.message.replace(/^line (?=\d)/, `${word} `);
    throw error;
  }
}

function definedOf(choices: ReadChoices): ReadChoices {
  return Object.fromEntries(Object.entries(choices).filter(([, value]) => value !== undefined));
}

function fileOfTable({ graphs, ...table }: TableGraphs, notes: readonly string[]): GraphFile {
  return fileOf(graphs, { ...table, notes });
}

function fileOf(graphs: SourceGraphs, parts: Omit<GraphFile, "count" | "graphAt">): GraphFile {
  if (graphs.length === 0) throw new InputError("the file holds no graph");
  const graphAt = (index: number) => {
    const graph = graphs.at(index);
    if (!graph) throw new RangeError(`expected a graph below ${graphs.length}, but got ${index}`);
    return graph;
  };
  return { ...parts, count: graphs.length, graphAt };
}
