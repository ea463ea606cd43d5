<!-- What else a table could be, each a click away. -->
<script lang="ts">
  import type { ReadChoices } from "../../core/formats/choices";
  import type { TableView } from "../../core/formats/tables/read-table";
  import Callout from "../controls/Callout.svelte";
  import { asSentence } from "../state/wording";

  let { table, choices = $bindable() }: { table: TableView; choices: ReadChoices } = $props();
</script>

{#if table.rivals.length > 0}
  <Callout tone="warning">
    {table.chosen
      ? "Read as an edge list, but it could be something else."
      : "This table can be read in more than one way. Choose one."}
    {#each table.rivals as rival, index (index)}
      <span class="rival">
        {#if rival.choices}
          <button
            type="button"
            class="link"
            onclick={() => (choices = { sheet: choices.sheet, ...rival.choices })}
          >
            Read it as {rival.title}
          </button>
        {:else}
          It may be {rival.title}.
        {/if}
        <span class="muted">{asSentence(rival.because)}</span>
      </span>
    {/each}
  </Callout>
{/if}

<style>
  .rival {
    display: block;
    margin-top: 3px;
  }
  button {
    margin-right: 4px;
  }
</style>
