<script lang="ts">
  import FoldHorizontal from "@lucide/svelte/icons/fold-horizontal";
  import MoveHorizontal from "@lucide/svelte/icons/move-horizontal";
  import ZoomIn from "@lucide/svelte/icons/zoom-in";
  import ZoomOut from "@lucide/svelte/icons/zoom-out";
  import type { Clock } from "../../core/project/project";
  import IconButton from "../controls/IconButton.svelte";
  import Select from "../controls/Select.svelte";
  import { doc } from "../state/document.svelte";
  import { playback } from "./playback.svelte";

  const CLOCKS = [
    { value: "global", label: "Global clock" },
    { value: "local", label: "Local clocks" },
  ] as const;
  const ORDERS = [
    { value: "order", label: "By order" },
    { value: "tag", label: "By tag" },
    { value: "class", label: "By class" },
  ] as const;

  function setClock(clock: Clock): void {
    doc.view.clock = clock;
    doc.view.range = null;
  }
</script>

<div class="row options">
  <Select bare label="Clock" options={CLOCKS} bind:value={() => doc.view.clock, setClock} />
  <Select bare label="Sort rows" options={ORDERS} bind:value={doc.view.rowOrder} />
  <button
    class="button quiet"
    aria-pressed={doc.view.folded}
    title="Fold silent stretches"
    onclick={() => (doc.view.folded = !doc.view.folded)}
  >
    <FoldHorizontal aria-hidden="true" />Fold
  </button>
  <IconButton icon={ZoomOut} label="Zoom out" keys="S" onclick={() => playback.zoom(1 / 2)} />
  <IconButton icon={ZoomIn} label="Zoom in" keys="W" onclick={() => playback.zoom(2)} />
  <IconButton
    icon={MoveHorizontal}
    label="Fit the run"
    keys="F"
    onclick={() => (doc.view.range = null)}
  />
</div>

<style>
  .options {
    flex: none;
    gap: 0;
  }
  .button {
    font-weight: 400;
  }
</style>
