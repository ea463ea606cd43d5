<!-- The classes after one iteration, a page at a time. -->
<script lang="ts">
  import type { Snippet } from "svelte";
  import type { ClassRow } from "../../core/explain/class-table";
  import { formatCount } from "../../core/support/text";
  import Stepper from "../controls/Stepper.svelte";
  import { analysis } from "../state/analysis.svelte";
  import { Job } from "../state/job.svelte";

  const PAGE_CLASSES = 24;
  const DETAIL = 12;

  interface Props {
    label: string;
    iteration: number;
    item: Snippet<[ClassRow]>;
  }

  const { label, iteration, item }: Props = $props();
  const job = new Job("classes");
  const classCount = $derived(analysis.latest?.value.classification.classCounts[iteration] ?? 0);
  const lastPage = $derived(Math.max(0, Math.ceil(classCount / PAGE_CLASSES) - 1));
  let wantedPage = $state(0);
  const page = $derived(Math.min(wantedPage, lastPage));
  const from = $derived(page * PAGE_CLASSES);

  $effect(() => {
    const { experiment } = analysis.subject;
    if (analysis.isCurrent)
      job.follow({ experiment, iteration, from, count: PAGE_CLASSES, detail: DETAIL });
  });
</script>

{#if lastPage > 0}
  <Stepper
    noun="page of classes"
    caption="{formatCount(from + 1)}–{formatCount(
      Math.min(classCount, from + PAGE_CLASSES),
    )} of {formatCount(classCount)}"
    min={0}
    max={lastPage}
    bind:value={() => page, (chosen) => (wantedPage = chosen)}
  />
{/if}
<ul aria-label={label}>
  {#each job.value ?? [] as row (row.number)}<li>{@render item(row)}</li>{/each}
</ul>

<style>
  li {
    border-top: 1px solid var(--line);
  }
</style>
