<!-- The first rows of a table, with the columns that are in use marked. -->
<script lang="ts">
  import type { TableView } from "../../core/formats/tables/read-table";
  import { formatCount } from "../../core/support/text";

  const { table }: { table: TableView } = $props();
  const hiddenCount = $derived(table.columnCount - table.roles.length);
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls) -->
<div class="rows scroll" role="region" aria-label="The first rows" tabindex="0">
  <table class="figures">
    <thead>
      <tr>
        {#each table.roles as role, column (column)}
          <th scope="col" class:used={role}>
            <span class="number">{column + 1}</span>
            {role !== table.roles[column - 1] ? role : ""}
          </th>
        {/each}
        <td class="rest">{hiddenCount > 0 ? `${formatCount(hiddenCount)} more` : ""}</td>
      </tr>
    </thead>
    <tbody>
      {#each table.rows as cells, row (row)}
        {@const isData = row >= table.first}
        <tr class:skipped={!isData}>
          {#each table.roles as role, column (column)}
            <td class:used={isData && role && cells[column]}>{cells[column] ?? ""}</td>
          {/each}
          <td class="rest">{isData ? "" : "heading"}</td>
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  .rows {
    flex: none;
    height: 186px;
    overflow: auto;
    border: 1px solid var(--line);
    border-radius: 8px;
  }
  table {
    width: 100%;
    border-spacing: 0;
  }
  th,
  td {
    height: 23px;
    padding: 0 10px;
    color: var(--muted);
    text-align: left;
    white-space: nowrap;
  }
  thead > tr > * {
    position: sticky;
    top: 0;
    border-bottom: 1px solid var(--line);
    background: var(--panel);
    font-size: 11.5px;
    font-weight: 600;
  }
  .number {
    color: var(--muted);
    font-weight: 400;
  }
  thead th.used {
    border-bottom: 2px solid var(--accent);
    color: var(--accent);
  }
  td.used {
    background: var(--accentSoft);
    color: var(--ink);
  }
  .skipped td {
    font-style: italic;
  }
  .rest {
    width: 100%;
    font-size: 11.5px;
    text-align: right;
  }
</style>
