<!-- A history in the paper's notation, with runs of silence as powers. -->
<script lang="ts">
  import { formatCount, shortened } from "../../core/support/text";
  import type { HistoryExcerpt } from "../../core/timeline/history-excerpt";

  interface Props {
    history: HistoryExcerpt;
    /** The local round to mark. */
    current?: number;
    pick?: (localRound: number) => void;
  }

  const { history, current = -1, pick }: Props = $props();
</script>

<p class="figures">
  {#each history.stretches as { from, length, kind, message } (from)}
    <svelte:element
      this={pick ? "button" : "span"}
      role={pick ? "button" : undefined}
      class={["entry", kind, current >= from && current < from + length && "current"]}
      title="H[{formatCount(from)}{length > 1 ? `…${formatCount(from + length - 1)}` : ''}]: {kind}"
      onclick={() => pick?.(from)}
    >
      ({kind === "message"
        ? shortened(message, 16)
        : kind === "noise"
          ? "∗"
          : "∅"}){#if length > 1}<sup>{formatCount(length)}</sup>{/if}
    </svelte:element>
  {/each}
</p>

<style>
  p {
    display: flex;
    flex-wrap: wrap;
    gap: 3px 1px;
    font-size: 14px;
  }
  .entry {
    padding: 0 3px;
    border-radius: 4px;
    color: var(--muted);
  }
  .message {
    color: var(--receive);
    font-weight: 600;
  }
  .noise {
    color: var(--collision);
    font-weight: 600;
  }
  .current {
    background: var(--accentSoft);
    box-shadow: inset 0 0 0 1px var(--accent);
  }
  sup {
    font-size: 10px;
    line-height: 0;
  }
</style>
