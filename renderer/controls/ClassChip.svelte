<script lang="ts">
  import { classFill } from "../../core/figures/palette";
  import { theme } from "./theme.svelte";

  const { number }: { number: number } = $props();
</script>

<span
  class="small figures"
  style:background={classFill(theme.palette, number)}
  title="Class {number}"
>
  {number}
</span>

<style>
  span {
    display: inline-block;
    flex: none;
    min-width: 20px;
    padding: 0 5px;
    border-radius: 10px;
    color: var(--ink);
    font-weight: 600;
    line-height: 20px;
    text-align: center;
  }
</style>
