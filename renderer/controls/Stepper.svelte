<!-- Steps through the whole numbers min..max. -->
<script lang="ts">
  import ChevronLeft from "@lucide/svelte/icons/chevron-left";
  import ChevronRight from "@lucide/svelte/icons/chevron-right";
  import IconButton from "./IconButton.svelte";

  interface Props {
    /** What is counted, such as "iteration". */
    noun: string;
    caption: string;
    value: number;
    min: number;
    max: number;
  }

  let { noun, caption, value = $bindable(), min, max }: Props = $props();
</script>

<div class="row stepper">
  <span class="caption figures">{caption}</span>
  <input
    class="grow"
    type="range"
    aria-label={noun}
    {min}
    {max}
    {value}
    oninput={({ currentTarget }) => (value = currentTarget.valueAsNumber)}
  />
  <IconButton
    icon={ChevronLeft}
    label="Previous {noun}"
    disabled={value <= min}
    onclick={() => value--}
  />
  <IconButton
    icon={ChevronRight}
    label="Next {noun}"
    disabled={value >= max}
    onclick={() => value++}
  />
</div>

<style>
  .stepper {
    gap: 0;
  }
  .caption {
    min-width: 104px;
    margin-right: 8px;
    font-weight: 600;
    white-space: nowrap;
  }
  input {
    margin-right: 6px;
  }
</style>
