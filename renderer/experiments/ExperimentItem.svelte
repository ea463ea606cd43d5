<script lang="ts">
  import Ellipsis from "@lucide/svelte/icons/ellipsis";
  import { tick } from "svelte";
  import type { Point } from "../../core/graph/positions";
  import DraftField from "../controls/DraftField.svelte";
  import IconButton from "../controls/IconButton.svelte";
  import { doc, type Entry } from "../state/document.svelte";
  import { ui } from "../state/ui.svelte";
  import { withSubscripts } from "../state/wording";
  import VerdictMark from "./VerdictMark.svelte";

  const DRAG_TYPE = "application/x-wakelab-experiment";

  interface Props {
    entry: Entry;
    index: number;
    openMenu: (anchor: HTMLElement | Point) => void;
  }

  const { entry, index, openMenu }: Props = $props();
  const isActive = $derived(entry.id === doc.activeId);
  const isRenaming = $derived(isActive && ui.renaming === "experiment");
  let item: HTMLElement;
  let isDropTarget = $state(false);

  function oncontextmenu(event: MouseEvent): void {
    event.preventDefault();
    doc.activate(entry.id);
    openMenu({ x: event.clientX, y: event.clientY });
  }

  function ondragstart({ dataTransfer }: DragEvent): void {
    doc.activate(entry.id);
    dataTransfer?.setData(DRAG_TYPE, entry.id);
  }

  function ondragover(event: DragEvent): void {
    isDropTarget = event.dataTransfer?.types.includes(DRAG_TYPE) ?? false;
    if (isDropTarget) event.preventDefault();
  }

  function ondrop(): void {
    if (isDropTarget) doc.moveActiveTo(index);
    isDropTarget = false;
  }

  async function finishRenaming(): Promise<void> {
    ui.renaming = null;
    await tick();
    if (document.activeElement === document.body) item.querySelector("button")?.focus();
  }

  $effect(() => {
    if (isActive) item.scrollIntoView({ block: "nearest" });
  });
</script>

<li
  bind:this={item}
  class="row"
  class:active={isActive}
  class:target={isDropTarget}
  draggable={!isRenaming}
  {oncontextmenu}
  {ondragstart}
  {ondragover}
  {ondrop}
  ondragleave={() => (isDropTarget = false)}
>
  {#if isRenaming}
    <DraftField
      class="grow"
      label="Experiment name"
      value={entry.name}
      commit={(name) => name && doc.update({ name })}
      finish={finishRenaming}
    />
  {:else}
    <button
      class="row grow name"
      aria-current={isActive}
      title={entry.name}
      onclick={() => doc.activate(entry.id)}
      ondblclick={() => (ui.renaming = "experiment")}
    >
      <VerdictMark {entry} /><span class="clip">{withSubscripts(entry.name)}</span>
    </button>
    {#if isActive}<IconButton
        icon={Ellipsis}
        label="Experiment actions"
        aria-haspopup="menu"
        onclick={({ currentTarget }) => openMenu(currentTarget)}
      />{/if}
  {/if}
</li>

<style>
  li {
    gap: 0;
    border-radius: var(--radius);
  }
  li:hover {
    background: var(--hover);
  }
  li.active {
    background: var(--accentSoft);
    font-weight: 600;
  }
  .target {
    box-shadow: inset 0 0 0 1.5px var(--accent);
  }
  .name {
    gap: 7px;
    height: 28px;
    padding-left: 7px;
    border-radius: inherit;
  }
</style>
