<!-- The graphs of a many-graph file, to pick from. -->
<script lang="ts">
  import type { ReadChoices } from "../../core/formats/choices";
  import { toggled } from "../../core/support/arrays";
  import { formatCount } from "../../core/support/text";
  import { VirtualScroll } from "../controls/virtual-scroll.svelte";
  import VirtualTable, { TABLE_ROW_PX } from "../controls/VirtualTable.svelte";
  import { Job } from "../state/job.svelte";

  /** More would make the list of experiments useless. The census takes whole files. */
  const MOST_AT_ONCE = 200;

  interface Props {
    count: number;
    choices: ReadChoices;
    picked: number[];
  }

  let { count, choices, picked = $bindable() }: Props = $props();
  const page = new Job("listImport");
  const scroll = new VirtualScroll(TABLE_ROW_PX, () => count);

  $effect(() => page.follow({ choices, from: Math.max(0, scroll.first - 10), count: 30 }));
</script>

<div class="row">
  <span class="grow">{formatCount(picked.length)} of {formatCount(count)} graphs picked</span>
  <button
    type="button"
    class="button quiet"
    onclick={() => (picked = [...Array(Math.min(count, MOST_AT_ONCE)).keys()])}
  >
    {count > MOST_AT_ONCE ? `Pick the first ${MOST_AT_ONCE}` : "Pick all"}
  </button>
  <button type="button" class="button quiet" onclick={() => (picked = [])}>Pick none</button>
</div>
<div class="column graphs">
  <VirtualTable
    label="Graphs in the file"
    headers={["Graph", "Nodes", "Edges", "Components"]}
    widths="minmax(0, 2fr) 1fr 1fr 1fr"
    rowCount={count}
    {scroll}
    isMarked={(index) => picked.includes(index)}
  >
    {#snippet cells(index)}
      {@const summary = page.answer?.value[index - page.answer.input.from]}
      <span role="gridcell">
        <label class="row">
          <input
            type="checkbox"
            checked={picked.includes(index)}
            onchange={() => (picked = toggled(picked, index))}
          />
          <span class="clip">{summary?.name || `Graph ${formatCount(index + 1)}`}</span>
        </label>
      </span>
      {#each ["nodes", "edges", "components"] as const as measure (measure)}
        <span role="gridcell" class="figures">
          {summary === null ? "faulty" : summary && formatCount(summary[measure])}
        </span>
      {/each}
    {/snippet}
  </VirtualTable>
</div>

<style>
  .graphs {
    flex: none;
    height: 156px;
    margin-top: -6px;
    overflow: hidden;
    border: 1px solid var(--line);
    border-radius: 8px;
  }
  [role="gridcell"] {
    padding-left: 7px;
  }
</style>
