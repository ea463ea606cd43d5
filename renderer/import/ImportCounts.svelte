<!-- The counts of the graph that would be imported, and what was changed on the way. -->
<script lang="ts">
  import { countOf } from "../../core/support/text";
  import type { PreviewedGraph } from "../../electron/contract/jobs";
  import { asSentence } from "../state/wording";

  const { graph, showsFormat }: { graph: PreviewedGraph; showsFormat: boolean } = $props();
  const { nodes, edges, components } = $derived(graph.summary);
</script>

<div>
  <p class="figures" role="status">
    <strong>
      {countOf(nodes, "node")}, {countOf(edges, "edge")}, {countOf(components, "component")}
    </strong>
    {#if showsFormat}<span class="muted">· {graph.format}</span>{/if}
  </p>
  {#if graph.notes.length > 0}
    <ul class="muted prose" aria-label="What was changed">
      {#each graph.notes as note, index (index)}<li>{asSentence(note)}</li>{/each}
    </ul>
  {/if}
</div>

<style>
  strong {
    font-size: 15px;
    font-weight: 600;
  }
  ul {
    margin-top: 6px;
    padding-left: 16px;
    list-style: disc;
    overflow-wrap: anywhere;
  }
</style>
