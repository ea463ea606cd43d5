import type { FileFilter } from "electron";
import { basename } from "node:path";
import { discardUnfinishedWrite } from "../cli/files/write-output";
import { FORMATS } from "../core/formats/catalogue";
import { FORMATS_WITHOUT_TAGS, tagTablePathOf } from "../core/formats/write";
import type { Experiment } from "../core/project/project";
import type { Send } from "./contract/channels";
import type { ExportRequest } from "./contract/export-request";
import type { Dialogs } from "./dialogs";
import type { Engine } from "./engine/engine";

const GRAPH_FILTER: FileFilter = {
  name: "Graphs",
  extensions: Object.values(FORMATS).flatMap(({ extensions }) => extensions),
};
const TABLE_FILTER: FileFilter = { name: "Tables", extensions: ["csv", "tsv", "txt"] };

function filterFor(request: ExportRequest): FileFilter {
  if (request.subject === "graph")
    return {
      name: FORMATS[request.format].title,
      extensions: [...FORMATS[request.format].extensions],
    };
  const extension =
    request.subject === "rendered"
      ? request.extension
      : { handout: "pdf", csv: "csv", lists: "json" }[request.subject];
  return { name: extension.toUpperCase(), extensions: [extension] };
}

/** Imports and exports: a dialog gives the path, and a worker does the work. */
export class Transfers {
  private readonly exports = new Set<Promise<unknown>>();

  constructor(
    private readonly engine: Engine,
    private readonly dialogs: Dialogs,
    private readonly send: Send,
  ) {}

  async chooseImport(): Promise<void> {
    const path = await this.dialogs.chooseFile("Import a graph", GRAPH_FILTER);
    if (path !== null) await this.importFile(path);
  }

  async importFile(path: string): Promise<void> {
    const graphCount = await this.engine.runVisibly("loadImport", { path });
    this.send("importLoaded", { name: basename(path), graphCount });
  }

  async importText(text: string): Promise<void> {
    const graphCount = await this.engine.runVisibly("loadImport", { text });
    this.send("importLoaded", { name: "the pasted text", graphCount });
  }

  chooseTagTable(): Promise<string | null> {
    return this.chooseAndLoad("Choose a table of nodes and tags", TABLE_FILTER, (path) =>
      this.engine.run("loadTagTable", { path }),
    );
  }

  chooseCensusFile(): Promise<string | null> {
    return this.chooseAndLoad("Choose a file of graphs", GRAPH_FILTER, (path) =>
      this.engine.run("loadCensusFile", { path }),
    );
  }

  async export(request: ExportRequest, { name, notes, graph }: Experiment): Promise<boolean> {
    const path = await this.dialogs.chooseTarget(
      "Export",
      request.subject === "rendered" ? request.name : name,
      filterFor(request),
    );
    if (path === null) return false;
    const hasTagTable =
      request.subject === "graph" && FORMATS_WITHOUT_TAGS.includes(request.format);
    if (hasTagTable && !(await this.dialogs.mayReplace(tagTablePathOf(path)))) return false;
    const writing = this.engine
      .runVisibly("export", { path, request, title: name, notes }, graph)
      .catch(async (error: unknown) => {
        await discardUnfinishedWrite(path);
        throw error;
      });
    this.exports.add(writing);
    const warnings = await writing.finally(() => this.exports.delete(writing));
    this.send("notice", { tone: "done", text: `exported ${basename(path)}` });
    for (const text of warnings) this.send("notice", { tone: "warning", text });
    return true;
  }

  /** Whether the app may end: no export is running, or the user has had it stopped. */
  async mayStop(): Promise<boolean> {
    if (this.exports.size === 0) return true;
    if (
      !(await this.dialogs.ask(
        "An export is still running.",
        "If you stop it, its file is not written.",
        ["Stop It"],
      ))
    )
      return false;
    this.engine.cancel("export");
    await Promise.allSettled(this.exports);
    return true;
  }

  /** The name of the file, once a worker holds it. */
  private async chooseAndLoad(
    title: string,
    filter: FileFilter,
    load: (path: string) => Promise<unknown>,
  ): Promise<string | null> {
    const path = await this.dialogs.chooseFile(title, filter);
    if (path !== null) await load(path);
    return path && basename(path);
  }
}
