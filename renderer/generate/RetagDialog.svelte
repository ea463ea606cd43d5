<script lang="ts">
  import Dialog from "../shared/Dialog.svelte";
  import { doc } from "../state/document.svelte";
  import { Job } from "../state/job.svelte";
  import { selection } from "../state/selection.svelte";
  import { ui } from "../state/ui.svelte";
  import GraphPreview from "./GraphPreview.svelte";
  import { TagChoices } from "./tag-choices.svelte";
  import TagPatternFields from "./TagPatternFields.svelte";

  const job = new Job("retag");
  const initial = new TagChoices();
  initial.from = selection.nodes.length > 0 ? doc.graph.names[selection.nodes[0]] : "";
  let tags = $state(initial);
  const request = $derived({ experiment: doc.activeId, pattern: tags.pattern });

  async function submit(): Promise<void> {
    const chosen = await job.start(request);
    if (!chosen) return;
    doc.setGraph({ ...doc.graph, tags: chosen });
    ui.dialog = null;
  }

  $effect(() => job.follow(request));
  $effect(() => () => job.cancel());
</script>

<Dialog title="Set all tags" widthPx={740} {submit}>
  <div class="layout">
    <div class="stack">
      <p class="muted">
        Gives every node of this experiment a new tag. The same seed always gives the same tags.
      </p>
      <div class="form"><TagPatternFields bind:tags /></div>
    </div>
    <GraphPreview
      graph={job.value && { ...doc.graph, tags: job.value }}
      problem={job.failure?.message}
    />
  </div>
  {#snippet actions()}
    <button type="submit" class="button primary" disabled={job.failure !== null}>
      Set the tags
    </button>
  {/snippet}
</Dialog>

<style>
  .layout {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    gap: 20px;
  }
</style>
