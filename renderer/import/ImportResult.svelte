<!-- What the choices make of the file: a picture, the counts, and what was changed on the way. -->
<script lang="ts">
  import { untrack } from "svelte";
  import type { Graph } from "../../core/graph/graph";
  import { countOf, formatCount } from "../../core/support/text";
  import type { PreviewedGraph } from "../../electron/contract/jobs";
  import GraphPreview from "../generate/GraphPreview.svelte";
  import { Job } from "../state/job.svelte";
  import { asSentence } from "../state/wording";

  const { graph, isWaiting }: { graph: PreviewedGraph | null; isWaiting: boolean } = $props();
  const layout = new Job<"layoutPreview", { picture: Graph; shape: string }>("layoutPreview");

  const picture = $derived(graph?.picture);
  /** New tags need no new layout. */
  const shape = $derived(
    picture && !picture.positions ? `${picture.names.length} ${picture.edges.join()}` : null,
  );
  /** The last picture stays until the next is laid out. */
  const shown = $derived.by(() => {
    if (!picture || picture.positions) return picture;
    const { context, value: positions } = layout.answer ?? {};
    return (
      context &&
      positions && { ...(context.shape === shape ? picture : context.picture), positions }
    );
  });
  const hint = $derived(
    isWaiting || picture ? "Drawing…" : "The graph shows here once the file can be read.",
  );

  $effect(() => {
    if (shape === null) return;
    untrack(
      () =>
        picture &&
        void layout.start(
          { nodeCount: picture.names.length, edges: picture.edges },
          { picture, shape },
        ),
    );
  });
  $effect(() => () => layout.cancel());
</script>

<div class="stack">
  <GraphPreview
    graph={shown}
    {hint}
    heightPx={270}
    caption={graph && !graph.isPictureWhole
      ? `The first ${formatCount(graph.picture.names.length)} nodes that a search reaches`
      : null}
  />
  {#if graph}
    {@const { nodes, edges, components } = graph.summary}
    <p class="counts figures" role="status">
      <strong>
        {countOf(nodes, "node")}, {countOf(edges, "edge")}, {countOf(components, "component")}
      </strong>
      <span class="muted small">{graph.format}</span>
    </p>
    {#if graph.notes.length > 0}
      <ul class="muted prose" aria-label="What was changed">
        {#each graph.notes as note, index (index)}<li>{asSentence(note)}</li>{/each}
      </ul>
    {/if}
  {/if}
</div>

<style>
  .stack {
    gap: 8px;
  }
  .counts {
    display: flex;
    flex-direction: column;
  }
  .counts strong {
    font-size: 15px;
    font-weight: 600;
  }
  ul {
    padding-left: 16px;
    list-style: disc;
    overflow-wrap: anywhere;
  }
</style>
