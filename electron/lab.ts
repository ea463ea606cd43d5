import { app, Menu, nativeTheme, type BrowserWindow } from "electron";
import { extname, join } from "node:path";
import { parsed } from "../core/support/parsed";
import type { Notice, Send, Startup } from "./contract/channels";
import { JOB_INPUTS } from "./contract/job-inputs";
import type { JobInput, JobName } from "./contract/jobs";
import type { Theme } from "./contract/schemas";
import { Dialogs, PROJECT_FILTER } from "./dialogs";
import type { Orphan } from "./documents/backups";
import { ProjectKeeper } from "./documents/keeper";
import { experimentIn } from "./documents/mirror";
import { Engine } from "./engine/engine";
import { EXAMPLE_TITLES } from "./examples";
import { answerRequests, type RequestHandlers } from "./ipc";
import { buildMenu } from "./menu";
import { Cancelled, outcomeOf } from "./outcome";
import { PAGE_URL } from "./security";
import type { Settings } from "./settings";
import { Transfers } from "./transfers";
import { createWindow, showStatus } from "./window";

const MOST_RECENT_FILES = 10;
const HAND_OVER_MS = 2000;

/** The one window, joined to its project, its menus and its workers. */
export class Lab {
  readonly window: BrowserWindow;
  private readonly engine: Engine;
  private readonly dialogs: Dialogs;
  private readonly keeper: ProjectKeeper;
  private readonly transfers: Transfers;
  private orphan: Orphan | null = null;
  /** Null once the page has started, and can be told things as they happen. */
  private heldNotices: Notice[] | null = [];
  private handedOver = () => {};
  private pageStarted = () => {};
  private readonly whenPageStarted = new Promise<void>((resolve) => (this.pageStarted = resolve));
  private readonly whenOpened: Promise<unknown>;

  constructor(private readonly settings: Settings) {
    nativeTheme.themeSource = settings.values.theme;
    this.window = createWindow(settings);
    this.engine = new Engine(this.send);
    this.dialogs = new Dialogs(this.window);
    this.transfers = new Transfers(this.engine, this.dialogs, this.send);
    this.keeper = new ProjectKeeper({
      engine: this.engine,
      dialogs: this.dialogs,
      backupRoot: join(app.getPath("userData"), "backups"),
      catchUp: () => this.catchUp(),
      onDocument: (document) => this.send("document", document),
      onStatus: (status, path) => {
        showStatus(this.window, status, path);
        this.send("status", status);
      },
      onFileUsed: (path) => this.remember(this.dialogs.visit(path)),
      onNotice: (notice) => this.notify(notice),
    });
    this.whenOpened = Promise.all([
      this.attempt(() => this.keeper.openExample(0)),
      this.keeper.backups.findOrphan().then((orphan) => (this.orphan = orphan)),
    ]);
    this.showMenu();
    this.askBeforeClosing();
    answerRequests(this.window.webContents, this.handlers());
    void this.window.loadURL(PAGE_URL);
  }

  /** A path from the command line or the desktop. */
  openWhenReady(path: string): void {
    void this.whenPageStarted.then(() => this.attempt(() => this.openAnything(path)));
  }

  private readonly send: Send = (name, payload) => {
    if (this.heldNotices === null && !this.window.isDestroyed())
      this.window.webContents.send(name, payload);
  };

  private handlers(): RequestHandlers {
    const { keeper, engine, transfers } = this;
    return {
      start: () => this.start(),
      syncDocument: (changes) => keeper.sync(changes),
      handedOver: () => this.handedOver(),
      runJob: ({ name, input }) => this.runJob(name, input),
      cancelJob: (name) => engine.cancel(name),
      newProject: () => keeper.newProject(),
      openProject: async () => {
        const path = await this.dialogs.chooseFile("Open a project", PROJECT_FILTER);
        if (path !== null) await this.openAnything(path);
      },
      openExample: (index) => keeper.openExample(index),
      save: () => keeper.save(),
      saveAs: () => keeper.saveAs(),
      recover: async (choice) => {
        const { orphan } = this;
        this.orphan = null;
        if (orphan)
          await (choice === "restore" ? keeper.restore(orphan) : keeper.backups.remove(orphan));
      },
      importFile: () => transfers.chooseImport(),
      importText: (text) => transfers.importText(text),
      chooseTagTable: () => transfers.chooseTagTable(),
      chooseCensusFile: () => transfers.chooseCensusFile(),
      exportFile: (request) => transfers.export(request, this.experiment(request.experiment)),
      setTheme: (theme) => this.setTheme(theme),
      clipboard: (action) => this.window.webContents[action](),
      drop: (path) => this.openAnything(path),
    };
  }

  private async start(): Promise<Startup> {
    await this.whenOpened;
    const notices = this.heldNotices ?? [];
    this.heldNotices = null;
    // After this answer, so that what opens next reaches a page that has a document.
    setImmediate(this.pageStarted);
    const { document, status } = this.keeper;
    return {
      document,
      status,
      notices,
      exampleTitles: EXAMPLE_TITLES,
      recoverable: this.orphan?.origin.name ?? null,
    };
  }

  /** A page that has hung or crashed must not keep the user from saving and leaving. */
  private async catchUp(): Promise<void> {
    if (this.heldNotices !== null) return;
    await new Promise<void>((resolve) => {
      this.handedOver = resolve;
      setTimeout(resolve, HAND_OVER_MS);
      this.send("handOver", null);
    });
  }

  private runJob(name: JobName, unchecked: unknown): Promise<unknown> {
    const input = parsed<JobInput<JobName>>(JOB_INPUTS[name], unchecked, name);
    return this.engine.run(
      name,
      input,
      "experiment" in input ? this.experiment(input.experiment).graph : undefined,
    );
  }

  /** A job about an experiment that has since gone is as good as cancelled. */
  private experiment(id: string) {
    const experiment = experimentIn(this.keeper.document, id);
    if (!experiment) throw new Cancelled();
    return experiment;
  }

  private openAnything(path: string): Promise<void> {
    return extname(path).toLowerCase() === ".wakelab"
      ? this.keeper.open(path)
      : this.transfers.importFile(path);
  }

  private askBeforeClosing(): void {
    let isAsking = false;
    this.window.on("close", (event) => {
      event.preventDefault();
      if (isAsking) return;
      isAsking = true;
      this.engine.cancel("open");
      void this.attempt(async () => {
        if (!(await this.transfers.mayStop()) || !(await this.keeper.close())) return;
        await this.settings.written;
        this.window.destroy();
      }).then(() => (isAsking = false));
    });
  }

  private showMenu(): void {
    const menu = buildMenu(this.settings.values, {
      command: (id) => this.send("command", id),
      openRecent: (path) => void this.attempt(() => this.keeper.open(path)),
      clearRecent: () => this.setRecentFiles([]),
      openExample: (index) => void this.attempt(() => this.keeper.openExample(index)),
      setTheme: (theme) => this.setTheme(theme),
    });
    Menu.setApplicationMenu(menu);
  }

  private remember(path: string): void {
    const { recentFiles } = this.settings.values;
    app.addRecentDocument(path);
    if (recentFiles[0] !== path)
      this.setRecentFiles([path, ...recentFiles.filter((other) => other !== path)]);
  }

  private setRecentFiles(paths: string[]): void {
    this.settings.change({ recentFiles: paths.slice(0, MOST_RECENT_FILES) });
    this.showMenu();
  }

  private setTheme(theme: Theme): void {
    nativeTheme.themeSource = theme;
    this.settings.change({ theme });
    this.showMenu();
  }

  /** For work that the page did not ask for, and so cannot report the failure of. */
  private async attempt(work: () => Promise<unknown>): Promise<void> {
    const outcome = await outcomeOf(work);
    if (outcome.status === "failed") this.notify({ tone: "error", text: outcome.message });
  }

  private notify(notice: Notice): void {
    this.heldNotices?.push(notice);
    this.send("notice", notice);
  }
}
