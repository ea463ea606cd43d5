<script lang="ts">
  import { layoutGraph } from "../../core/figures/graph-figure";
  import type { Graph } from "../../core/graph/graph";
  import { countOf } from "../../core/support/text";
  import FigureView from "../controls/FigureView.svelte";
  import { theme } from "../state/theme.svelte";
  import { asSentence } from "../state/wording";

  const MOST_NODES = 600;
  const MOST_EDGES = 3000;

  const { graph, problem }: { graph: Graph | undefined; problem: string | undefined } = $props();
  const [widthPx, heightPx] = [340, 330];
</script>

<figure class="stack">
  <div class="preview muted" style:width="{widthPx + 14}px" style:height="{heightPx + 14}px">
    {#if problem}
      <p role="alert">{asSentence(problem)}</p>
    {:else if graph && graph.names.length <= MOST_NODES && graph.edges.length / 2 <= MOST_EDGES}
      <FigureView
        figure={layoutGraph(graph, { show: "plain" }, theme.palette)}
        label="Preview"
        {widthPx}
        {heightPx}
      />
    {:else if graph}
      <p>Too large for a preview.</p>
    {/if}
  </div>
  <figcaption class="small muted figures">
    {#if graph}{countOf(graph.names.length, "node")}, {countOf(graph.edges.length / 2, "edge")}{/if}
  </figcaption>
</figure>

<style>
  figure {
    gap: 4px;
    text-align: center;
  }
  p {
    padding: 20px;
  }
  [role="alert"] {
    color: var(--collision);
  }
  figcaption {
    height: 17px;
  }
</style>
