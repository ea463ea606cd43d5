// What the main process and its workers say to each other.
import type { Graph } from "../../core/graph/graph";
import type { Project } from "../../core/project/project";
import type { JobProgress, Outcome } from "../contract/channels";
import type { ExportRequest } from "../contract/export-request";
import type { AnyJobName, JobInput, JobName } from "../contract/job-table";
import type { JobOutput } from "../contract/jobs";

interface FileJobs {
  open: { input: { path: string } | { example: number }; output: Project };
  save: { input: { path: string; project: Project }; output: undefined };
  loadImport: { input: { path: string } | { text: string }; output: undefined };
  loadTagTable: { input: { path: string }; output: undefined };
  loadCensusFile: { input: { path: string }; output: undefined };
  /** Answers with warnings. */
  export: {
    input: { path: string; request: ExportRequest; title: string; notes: string };
    output: readonly string[];
  };
}

export type InputOf<Name extends AnyJobName> = Name extends JobName
  ? JobInput<Name>
  : FileJobs[Exclude<Name, JobName>]["input"];
export type OutputOf<Name extends AnyJobName> = Name extends JobName
  ? JobOutput<Name>
  : FileJobs[Exclude<Name, JobName>]["output"];

export interface Call {
  readonly name: AnyJobName;
  readonly input: unknown;
}

export interface Order extends Call {
  readonly id: number;
  /** Given when it is not the one that the worker has already. */
  readonly graph?: Graph;
  /** The loads of files that an earlier worker held. They come first, and are cancelled with the job. */
  readonly reloads: readonly Call[];
}

export type ToWorker = Order | { readonly cancel: number };
export type Report = { readonly outcome: Outcome<unknown> } | { readonly progress: JobProgress };

export interface WorkerListener {
  readonly onReport: (report: Report) => void;
  /** It has ended without being stopped. */
  readonly onDeath: (cause: string) => void;
}

export interface WorkerLink {
  post(message: ToWorker): void;
  /** Settles once the worker is gone. Its listener hears no more. */
  stop(): Promise<void>;
}

/** `isApart` gives the worker a process, and so a heap, of its own. */
export type StartWorker = (listener: WorkerListener, isApart: boolean) => WorkerLink;

export interface ToRelay {
  readonly worker: number;
  readonly message: ToWorker | "start" | "stop";
}

/** A worker's report, or the cause of its end. */
export type FromRelay = { readonly worker: number } & (
  { readonly report: Report } | { readonly cause: string }
);
