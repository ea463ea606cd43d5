import type { FileFilter } from "electron";
import { basename } from "node:path";
import { READ_EXTENSIONS } from "../../core/formats/catalogue";
import type { Send } from "../contract/channels";
import type { Dialogs } from "./dialogs";
import type { Engine } from "../engine/engine";

const GRAPH_FILTER: FileFilter = {
  name: "Graphs",
  extensions: READ_EXTENSIONS,
};
const TABLE_FILTER: FileFilter = {
  name: "Tables",
  extensions: ["csv", "tsv", "txt", "json", "xlsx", "gz"],
};

/** Gets a graph file or a tag table into a worker, which holds it while the page asks about it. */
export class Imports {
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
    await this.engine.runVisibly("loadImport", { path });
    this.send("importLoaded", { name: basename(path) });
  }

  async importText(text: string): Promise<void> {
    await this.engine.runVisibly("loadImport", { text });
    this.send("importLoaded", { name: "the pasted text" });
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
