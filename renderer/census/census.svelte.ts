import { SEED } from "../../core/generators/catalogue";
import type { JobInput } from "../../electron/contract/job-table";
import { FamilyChoices } from "../generate/family-choices.svelte";
import { bridge } from "../state/bridge";
import { doc } from "../state/document.svelte";
import { Job } from "../state/job.svelte";
import { notices } from "../state/notices.svelte";

type Source = JobInput<"census">["source"];

/** The census and its form. Both outlive the pane, so a census goes on while a graph is edited. */
class Census {
  /** Its context says, in words, what was counted. */
  readonly job = new Job<"census", string>("census");
  source = $state<Source["kind"]>("family");
  family = $state(new FamilyChoices("path"));
  last = $state(8);
  fileName = $state<string | null>(null);
  span = $state(2);
  isSampled = $state(false);
  sampleSize = $state(1000);
  seed = $state(SEED.default);

  constructor() {
    this.family.parameters[0] = 2;
  }

  async chooseFile(): Promise<void> {
    this.fileName = (await notices.unwrap(bridge.chooseCensusFile())) ?? this.fileName;
  }

  start(): void {
    const { source: kind, span } = this;
    const source: Source =
      kind === "family" ? { kind, ...this.family.request, last: this.last } : { kind };
    const sample = this.isSampled ? { size: this.sampleSize, seed: this.seed } : undefined;
    const scope = {
      current: doc.active.name,
      family: this.family.family.title,
      file: this.fileName ?? "",
    }[kind];
    void this.job.start({ experiment: doc.activeId, source, plan: { span, sample } }, scope);
  }
}

export const census = new Census();
