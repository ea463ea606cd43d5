<!-- What an empty pane shows: what to do next. -->
<script lang="ts">
  import type { Snippet } from "svelte";

  const { children }: { children: Snippet } = $props();
</script>

<div class="grow scroll empty"><div class="stack">{@render children()}</div></div>

<style>
  .empty {
    display: flex;
    padding: 16px;
  }
  .stack {
    align-items: center;
    max-width: 440px;
    margin: auto;
    color: var(--muted);
    text-align: center;
    text-wrap: balance;
  }
  .stack :global(:is(strong, .button:not(.primary))) {
    color: var(--ink);
  }
</style>
