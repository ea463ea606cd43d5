<script lang="ts" generics="Value">
  import ChevronDown from "@lucide/svelte/icons/chevron-down";

  interface Props {
    label: string;
    options: readonly { value: Value; label: string }[];
    value: Value;
    bare?: boolean;
  }

  let { label, options, value = $bindable(), bare = false }: Props = $props();
</script>

<span class="select">
  <select class="field" class:bare aria-label={label} title={label} bind:value>
    {#each options as option (option.value)}<option value={option.value}>
        {option.label}
      </option>{/each}
  </select>
  <ChevronDown aria-hidden="true" />
</span>

<style>
  .select {
    position: relative;
    display: inline-flex;
    min-width: 0;
  }
  select {
    flex: 1;
    field-sizing: content;
    padding-right: 26px;
    text-overflow: ellipsis;
    appearance: none;
    cursor: pointer;
  }
  option {
    background: var(--paper);
  }
  .select :global(svg) {
    position: absolute;
    top: 6px;
    right: 6px;
    color: var(--muted);
    pointer-events: none;
  }
</style>
