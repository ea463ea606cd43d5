<!-- One choice from a list that shows in full, down the side of a dialog. -->
<script lang="ts" generics="Value extends string">
  interface Props {
    label: string;
    options: readonly { value: Value; label: string }[];
    value: Value;
  }

  let { label, options, value = $bindable() }: Props = $props();
  const group = $props.id();
</script>

<div role="radiogroup" aria-label={label}>
  {#each options as option (option.value)}
    <label class="choice" class:chosen={option.value === value}>
      <input
        type="radio"
        name={group}
        checked={option.value === value}
        onchange={() => (value = option.value)}
      />{option.label}
    </label>
  {/each}
</div>

<style>
  label {
    display: block;
    padding: 4px 10px;
    border-radius: var(--radius);
  }
  label:hover {
    background: var(--hover);
  }
  label.chosen {
    background: var(--accentSoft);
    color: var(--accent);
    font-weight: 600;
  }
</style>
