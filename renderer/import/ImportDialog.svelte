<script lang="ts">
  import { countOf } from "../../core/support/text";
  import type { TagChoice } from "../../electron/contract/jobs";
  import Callout from "../controls/Callout.svelte";
  import Dialog from "../controls/Dialog.svelte";
  import { breather } from "../controls/frames";
  import Working from "../controls/Working.svelte";
  import { Job } from "../state/job.svelte";
  import { openExperiments } from "../state/ui.svelte";
  import { asSentence } from "../state/wording";
  import GraphPicker from "./GraphPicker.svelte";
  import TagSourceField from "./TagSourceField.svelte";

  const { name, graphCount }: { name: string; graphCount: number } = $props();
  const previewJob = new Job("previewImport");
  const finishJob = new Job("finishImport");

  let picked = $state.raw([0]);
  let tags = $state.raw<TagChoice>({ kind: "automatic" });
  let largestOnly = $state(false);
  let tableProblem = $state<string | null>(null);

  const preview = $derived(previewJob.value);
  const problem = $derived(
    tableProblem ?? previewJob.failure?.message ?? preview?.problem ?? finishJob.failure?.message,
  );
  const canImport = $derived(
    picked.length > 0 && !previewJob.failure && !preview?.problem && finishJob.status !== "running",
  );

  async function submit(): Promise<void> {
    const experiments = await finishJob.start({
      indices: picked.toSorted((one, other) => one - other),
      tags,
      largestOnly,
    });
    if (!experiments) return;
    await breather();
    openExperiments(experiments);
  }

  $effect(() => previewJob.follow({ index: picked.at(-1) ?? 0, tags }));
  $effect(() => () => finishJob.cancel());
</script>

<Dialog title="Import {name}" widthPx={560} {submit}>
  {#if graphCount > 1}<GraphPicker count={graphCount} bind:picked />{/if}
  {#if preview}
    {@const { nodes, edges, components } = preview.summary}
    <p class="counts figures">
      <strong>
        {countOf(nodes, "node")}, {countOf(edges, "edge")}, {countOf(components, "component")}
      </strong>
      <span class="muted">· {preview.format}</span>
    </p>
    {#if preview.notes.length > 0}
      <ul class="muted prose" aria-label="What was changed">
        {#each preview.notes as note, index (index)}<li>{asSentence(note)}</li>{/each}
      </ul>
    {/if}
    <TagSourceField {preview} bind:choice={tags} ontable={(found) => (tableProblem = found)} />
    {#if components > 1 || graphCount > 1}
      <label class="row">
        <input type="checkbox" bind:checked={largestOnly} />Keep only the largest component
      </label>
    {/if}
    {#if !preview.hasTags && !problem}
      <Callout tone="warning">
        Without tags every node wakes in round 0, which is why the verdict will be “infeasible”. <strong>
          Tags
        </strong>, above the graph, sets them all at once.
      </Callout>
    {/if}
  {/if}
  {#if problem}<Callout tone="error">{asSentence(problem)}</Callout>{/if}
  {#snippet actions()}
    {#if finishJob.status === "running"}
      <div class="grow">
        <Working job="finishImport" label="Importing" cancel={() => finishJob.cancel()} />
      </div>
    {/if}
    <button type="submit" class="button primary" disabled={!canImport}>Import</button>
  {/snippet}
</Dialog>

<style>
  .counts strong {
    font-size: 15px;
    font-weight: 600;
  }
  ul {
    margin-top: -8px;
    padding-left: 16px;
    list-style: disc;
  }
</style>
