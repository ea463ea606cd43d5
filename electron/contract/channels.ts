// Every channel between the window and the main process. The preload script exposes these by
// name and nothing else, and the window never names a path.
import type { Experiment } from "../../core/project/project";
import type { CommandId } from "./commands";
import type { JobName } from "./jobs";
import type { Parcel } from "./parcel";
import type { RequestInput } from "./schemas";

export interface Failure {
  readonly status: "failed";
  readonly message: string;
  /** In the user's script, if that is at fault. */
  readonly line?: number;
}

export type Outcome<Value> =
  { readonly status: "done"; readonly value: Value } | { readonly status: "cancelled" } | Failure;

export interface OpenDocument {
  readonly id: string;
  readonly revision: string;
  readonly activeId: string;
  readonly experiments: readonly (Experiment & { readonly id: string })[];
}

export interface FileStatus {
  readonly name: string;
  readonly isDirty: boolean;
}

export interface Notice {
  readonly tone: "error" | "warning" | "hint" | "done";
  readonly text: string;
}

/** Jobs that only the main process starts, since they touch files. */
export type FileJobName = CancellableFileJob | "save" | "loadTagTable" | "loadCensusFile";
export type CancellableFileJob = "open" | "loadImport" | "export";

export interface JobProgress {
  readonly job: JobName | FileJobName;
  readonly stage: string;
  readonly fraction: number | null;
}

export interface Startup {
  readonly document: OpenDocument;
  readonly status: FileStatus;
  readonly exampleTitles: readonly string[];
  /** The name of a project whose unsaved changes outlived a crash. */
  readonly recoverable: string | null;
  readonly notices: readonly Notice[];
}

/** What each request answers with; those that are not listed answer with nothing. */
interface Answers {
  start: Startup;
  runJob: unknown;
  /** The chosen file's name. */
  chooseTagTable: string | null;
  chooseCensusFile: string | null;
  /** False if the user chose no file. */
  exportFile: boolean;
}

export const REQUESTS = [
  "start",
  "syncDocument",
  "handedOver",
  "runJob",
  "cancelJob",
  "newProject",
  "openProject",
  "openExample",
  "save",
  "saveAs",
  "recover",
  "importFile",
  "importText",
  "chooseTagTable",
  "chooseCensusFile",
  "exportFile",
  "setTheme",
  "clipboard",
] as const;
export type RequestName = (typeof REQUESTS)[number];
export type Answer<Name> = Name extends keyof Answers ? Answers[Name] : undefined;

/** Carries the path of a dropped file, which only the preload script can know. */
export const DROP_CHANNEL = "drop";

export interface Events {
  command: CommandId;
  document: OpenDocument;
  status: FileStatus;
  notice: Notice;
  progress: JobProgress;
  /** A file job has begun or ended. */
  busy: { readonly job: CancellableFileJob; readonly isBusy: boolean };
  /** A file or pasted text, by this name, is ready for the import dialog. */
  importLoaded: { readonly name: string };
  /** A worker has died, and with it the results that it held. */
  resultsLost: null;
  /** The project may be about to close: send what is still being typed, then `handedOver`. */
  handOver: null;
}

export const EVENTS = [
  "command",
  "document",
  "status",
  "notice",
  "progress",
  "busy",
  "importLoaded",
  "resultsLost",
  "handOver",
] as const satisfies (keyof Events)[];

export type Send = <Name extends keyof Events>(name: Name, payload: Events[Name]) => void;

/** What the preload script puts in the page. */
export type Exposed = Record<RequestName, (input: Parcel) => Promise<Parcel>> & {
  readonly drop: Bridge["drop"];
  readonly on: Record<keyof Events, (listener: (payload: Parcel) => void) => void>;
};

/** The same, without the parcels. */
export type Bridge = {
  readonly [Name in RequestName]: (input: RequestInput<Name>) => Promise<Outcome<Answer<Name>>>;
} & {
  readonly drop: (file: File) => Promise<Outcome<undefined>>;
  readonly on: {
    readonly [Name in keyof Events]: (listener: (payload: Events[Name]) => void) => void;
  };
};
