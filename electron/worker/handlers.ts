import type { Progress } from "../../core/progress";
import type { AnyJobName } from "../contract/job-table";
import type { InputOf, OutputOf } from "../engine/messages";
import type { GivenGraph } from "./given-graph";

export interface JobContext {
  readonly given: GivenGraph;
  readonly progress: Progress;
}

export type Handlers = {
  readonly [Name in AnyJobName]: (
    input: InputOf<Name>,
    context: JobContext,
  ) => OutputOf<Name> | Promise<OutputOf<Name>>;
};
