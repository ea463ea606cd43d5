<!-- Rows of a `.form`: every guess about a table, open to change. -->
<script lang="ts">
  import { FORMAT_IDS, FORMATS, isTableFormat, type FormatId } from "../../core/formats/catalogue";
  import type { ReadChoices } from "../../core/formats/choices";
  import type { TableView } from "../../core/formats/tables/read-table";
  import Select from "../controls/Select.svelte";
  import { columnOptionsOf } from "./column-options";
  import SliderField from "./SliderField.svelte";

  interface Props {
    table: TableView;
    sheets: readonly string[];
    /** Whether `table` is what these choices give, and not what earlier ones did. */
    isCurrent: boolean;
    choices: ReadChoices;
  }

  const READINGS = FORMAT_IDS.filter((id) => isTableFormat(id) && id !== "csv").map((value) => ({
    value,
    label: FORMATS[value].title,
  }));
  /** These formats say themselves what their first row is. */
  const WITHOUT_HEADER: readonly (FormatId | undefined)[] = ["metis", "tgf", "neighbours"];
  /** The slider reaches this many times the range that connects the nodes. */
  const REACH = 3;

  let { table, sheets, isCurrent, choices = $bindable() }: Props = $props();

  const chosen = $derived(table.chosen?.choices);
  const format = $derived(chosen?.format ?? choices.format);
  const isPositions = $derived(format === "positions");
  const columnOptions = $derived(columnOptionsOf(table));
  /** The columns in use, numbered from 1, each with the name of its field. */
  const columns = $derived.by(() => {
    const isGlobe = table.roles.includes("latitude");
    const roles = !isPositions
      ? (["from", "to"] as const)
      : isGlobe
        ? (["longitude", "latitude"] as const)
        : (["x", "y", "z"] as const);
    // A large table is slow to answer, and the next choice must build on the last one.
    const awaited = isCurrent ? undefined : choices.columns;
    const fields = roles.map((role, at) => ({
      role,
      column:
        awaited?.[at] ?? String(table.roles.indexOf(role) + 1 || (choices.columns?.[at] ?? at + 1)),
    }));
    return fields.filter(({ role }) => role !== "z" || table.roles.includes("z"));
  });
  const hasColumns = $derived(
    (isPositions || format === "edgelist") &&
      columnOptions.length > 1 &&
      !table.roles.includes("edge"),
  );

  /** Choosing a column that the other field has swaps the two. */
  function chooseColumn(index: number, column: string): void {
    const old = columns[index].column;
    const picked = columns.map((field, at) =>
      at === index ? column : field.column === column ? old : field.column,
    );
    choices = { format, ...chosen, ...choices, columns: picked, range: undefined };
  }

  // The picture should show a graph at once, so the range starts at the suggestion.
  $effect(() => {
    const connecting = table.range?.connecting ?? undefined;
    if (isCurrent && choices.range === undefined && connecting !== undefined)
      choices = { ...choices, range: connecting };
  });
</script>

{#if sheets.length > 1}
  <span>Sheet</span>
  <Select
    label="Sheet"
    options={sheets.map((value) => ({ value, label: value }))}
    bind:value={() => table.sheet ?? sheets[0], (sheet) => (choices = { sheet })}
  />
{/if}
<span>Read as</span>
<div class="row fields">
  <Select
    label="Read as"
    options={format ? READINGS : [{ value: undefined, label: "Choose…" }, ...READINGS]}
    bind:value={
      () => format, (picked) => (choices = { sheet: table.sheet ?? undefined, format: picked })
    }
  />
  {#if !WITHOUT_HEADER.includes(format)}
    <label class="row">
      <input
        type="checkbox"
        bind:checked={
          () => choices.header ?? table.first > 0, (header) => (choices = { ...choices, header })
        }
      />
      The first row is a heading
    </label>
  {/if}
</div>
{#if hasColumns}
  <span>Columns</span>
  <div class="row fields">
    {#each columns as { role, column }, index (role)}
      <span class="row">
        <span class="muted">{role}</span>
        <Select
          label="Column for {role}"
          options={columnOptions}
          bind:value={() => column, (picked) => chooseColumn(index, picked)}
        />
      </span>
    {/each}
  </div>
{/if}
{#if table.range}
  {@const { connecting, isInMetres } = table.range}
  <SliderField
    label={isInMetres ? "Range in metres" : "Range"}
    bounds={connecting ? { least: 0, most: REACH * connecting } : null}
    min={0}
    bind:value={
      () => choices.range, (range) => (choices = { ...choices, range: range ?? choices.range })
    }
  />
  <span></span>
  {#if connecting === null}
    <p class="small muted">Nodes at most this far apart hear each other.</p>
  {:else}
    <p class="small muted">
      The smallest range that connects all nodes is
      <button
        type="button"
        class="link figures"
        onclick={() => (choices = { ...choices, range: connecting })}
      >
        {connecting}
      </button>.
    </p>
  {/if}
{/if}

<style>
  .fields {
    gap: 14px;
  }
  .fields > span {
    min-width: 0;
  }
  label {
    flex: none;
  }
  p {
    margin-top: -4px;
  }
</style>
