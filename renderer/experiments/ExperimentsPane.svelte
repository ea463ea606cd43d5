<script lang="ts">
  import Plus from "@lucide/svelte/icons/plus";
  import type { Point } from "../../core/graph/positions";
  import IconButton from "../controls/IconButton.svelte";
  import Menu from "../controls/Menu.svelte";
  import { menuItem } from "../state/commands";
  import { doc } from "../state/document.svelte";
  import ExperimentItem from "./ExperimentItem.svelte";

  let menuAnchor = $state<HTMLElement | Point | null>(null);
  const items = $derived([
    menuItem("renameExperiment"),
    menuItem("duplicateExperiment"),
    { ...menuItem("moveExperimentUp"), disabled: doc.activeIndex === 0 },
    { ...menuItem("moveExperimentDown"), disabled: doc.activeIndex === doc.entries.length - 1 },
    menuItem("deleteExperiment"),
  ]);
</script>

<nav class="column" aria-label="Experiments">
  <div class="row title">
    <h2 class="heading grow">Experiments</h2>
    <IconButton icon={Plus} label="New experiment" onclick={() => doc.addBlank()} />
  </div>
  <ul class="scroll">
    {#each doc.entries as entry, index (entry.id)}
      <ExperimentItem {entry} {index} openMenu={(anchor) => (menuAnchor = anchor)} />
    {/each}
  </ul>
  <label class="heading" for="notes">Notes</label>
  <textarea
    id="notes"
    class="grow"
    placeholder="Write down what this experiment shows."
    bind:value={() => doc.active.notes, (notes) => doc.update({ notes }, "notes")}></textarea>
</nav>
<Menu label="Experiment" {items} bind:anchor={menuAnchor} />

<style>
  nav {
    background: var(--panel);
  }
  .title {
    padding: 6px 6px 2px 13px;
  }
  ul {
    flex: none;
    max-height: 45%;
    padding: 0 6px 8px;
  }
  label {
    padding: 8px 13px 2px;
    border-top: 1px solid var(--line);
  }
  textarea {
    margin: 0 4px 6px 6px;
    padding: 2px 4px 2px 7px;
    border: 0;
    border-radius: var(--radius);
    background: none;
    font-size: 12.5px;
    resize: none;
  }
</style>
