import { untrack } from "svelte";
import type { RowHead } from "../../core/figures/timeline-rows";
import type { ProtocolChoice } from "../../core/project/project";
import { analysis, type Subject } from "./analysis.svelte";
import { doc } from "./document.svelte";
import { Job } from "./job.svelte";
import { nodesNow } from "./selection.svelte";

/** A longer run takes seconds and much memory, so it waits to be asked for. */
const MOST_UNASKED_EVENTS = 3_000_000;

interface RunContext {
  readonly subject: Subject;
  readonly protocol: ProtocolChoice;
}

/** The run of the active experiment's protocol. Its trace stays in the worker. */
class Simulation {
  readonly job = new Job<"run", RunContext>("run");
  readonly activities = new Job<"activities", object>("activities");

  /** The last run of this experiment, which may be an edit behind. */
  readonly latest = $derived(
    this.job.answer?.context.subject.experiment === doc.activeId ? this.job.answer : null,
  );
  /** The run that the worker can be asked about. */
  readonly ready = $derived(this.job.status === "done" ? this.latest : null);
  readonly isCurrent = $derived(
    this.ready?.context.subject === analysis.subject &&
      this.ready.context.protocol === doc.protocol,
  );
  readonly firstRound = $derived(this.latest?.value.firstRound ?? 0);
  readonly lastRound = $derived(this.latest?.value.summary.lastRound ?? 0);
  /** The cursor, within the run. */
  readonly round = $derived(Math.min(this.lastRound, Math.max(this.firstRound, doc.view.round)));

  private asked = $state.raw<ProtocolChoice | null>(null);
  /** Of the protocol as it is now. */
  readonly failure = $derived(this.asked === doc.protocol ? this.job.failure : null);

  private readonly scriptInUse = $derived(doc.protocol.kind === "script");
  /** The events of a built-in protocol's run; undefined until they have been worked out. */
  readonly expectedEvents = $derived.by(() => {
    const { kind, madeFor } = doc.protocol;
    const costs = analysis.costs.answer;
    if (kind === "script" || costs?.context !== analysis.subject) return undefined;
    return madeFor ? 0 : costs.value[kind].events;
  });

  /** For an effect: a built-in protocol follows every edit, and a script runs only when asked. */
  followEdits(): void {
    if (this.scriptInUse) {
      void analysis.subject;
      this.stop();
      return;
    }
    void doc.protocol;
    if (this.expectedEvents !== undefined && this.expectedEvents <= MOST_UNASKED_EVENTS)
      untrack(() => this.run());
    else if (this.expectedEvents !== undefined || analysis.costs.status !== "running") this.stop();
  }

  run(): void {
    const { subject } = analysis;
    if (subject.names.length === 0) return;
    const protocol = (this.asked = doc.protocol);
    void this.job.start({ experiment: subject.experiment, protocol }, { subject, protocol });
  }

  /** After its worker has died. */
  replaceLostRun(): void {
    if (this.scriptInUse) this.stop();
    else if (this.latest) this.run();
  }

  /** For an effect: keeps `activities` at the cursor. */
  followCursor(): void {
    if (this.ready && doc.view.colouring === "round")
      this.activities.follow({ round: this.round }, this.ready);
  }

  /** Nodes of the last run, as the graph numbers them now. */
  nodesNow(nodes: readonly number[]): number[] {
    return this.latest ? nodesNow(this.latest.context.subject, nodes) : [];
  }

  headOf(node: number): RowHead | null {
    if (!this.latest || node >= this.latest.value.elected.length) return null;
    const { names, tags } = this.latest.context.subject;
    const { wakeRounds, doneRounds, elected } = this.latest.value;
    return {
      name: names[node],
      tag: tags[node],
      wakeRound: wakeRounds[node],
      doneRound: doneRounds[node],
      isLeader: elected[node] === 1,
    };
  }

  private stop(): void {
    this.job.cancel();
    this.job.reset();
  }
}

export const simulation = new Simulation();
