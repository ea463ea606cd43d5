// What the main process and its workers say to each other.
import type { Graph } from "../../core/graph/graph";
import type { Project } from "../../core/project/project";
import type { JobProgress, Outcome } from "../contract/channels";
import type { ExportRequest } from "../contract/export-request";
import type { JobInput, JobName, JobOutput } from "../contract/jobs";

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

export type AnyJobName = JobProgress["job"];
export type InputOf<Name> = Name extends JobName
  ? JobInput<Name>
  : Name extends keyof FileJobs
    ? FileJobs[Name]["input"]
    : never;
export type OutputOf<Name> = Name extends JobName
  ? JobOutput<Name>
  : Name extends keyof FileJobs
    ? FileJobs[Name]["output"]
    : never;

export interface WorkerData {
  /** Its one item is the last job id that is cancelled. Shared, since a busy worker reads no messages. */
  readonly cancelledUpTo: Int32Array;
}

export interface Order {
  readonly id: number;
  readonly name: AnyJobName;
  readonly input: unknown;
  /** Given when it is not the one that the worker has already. */
  readonly graph?: Graph;
}

export type Report =
  | { readonly id: number; readonly outcome: Outcome<unknown> }
  | { readonly id: number; readonly progress: JobProgress };
