<!-- Keys, the clipboard and dropped files, wherever in the window they come. -->
<script lang="ts">
  import { copySelection, paste } from "../graph/clipboard";
  import { deleteSelection } from "../graph/editing";
  import { bridge } from "../state/bridge";
  import { notices } from "../state/notices.svelte";
  import { isGraphEditable, ui } from "../state/ui.svelte";
  import { focusedTextField } from "./focus";
  import { handleKey, interceptKey, notePointerDown } from "./keyboard";

  let isFileOver = $state(false);

  const endDrag = () => (ui.isDragging = false);

  function onClipboard(event: ClipboardEvent): void {
    const { type, clipboardData } = event;
    const isAboutText =
      focusedTextField() !== null || (type !== "paste" && String(getSelection()) !== "");
    if (isAboutText || !isGraphEditable() || !clipboardData) return;
    if (type === "paste") paste(clipboardData);
    else if (!copySelection(clipboardData)) return;
    if (type === "cut") deleteSelection();
    event.preventDefault();
  }

  function ondragover(event: DragEvent): void {
    isFileOver = !ui.dialog && (event.dataTransfer?.types.includes("Files") ?? false);
    if (isFileOver) event.preventDefault();
  }

  function ondrop(event: DragEvent): void {
    const [file, ...others] = event.dataTransfer?.files ?? [];
    isFileOver = false;
    if (!file) return;
    event.preventDefault();
    if (others.length > 0)
      notices.show({
        tone: "warning",
        text: `files open one at a time, so only ${file.name} was read`,
      });
    void notices.unwrap(bridge.drop(file));
  }
</script>

<svelte:window
  onkeydowncapture={interceptKey}
  onkeydown={handleKey}
  onpointerdowncapture={notePointerDown}
  onpointerupcapture={endDrag}
  onpointercancel={endDrag}
  onblur={endDrag}
  oncopy={onClipboard}
  oncut={onClipboard}
  onpaste={onClipboard}
  {ondragover}
  {ondrop}
  ondragleave={({ relatedTarget }) => (isFileOver &&= relatedTarget !== null)}
/>

{#if isFileOver}<p>Drop a graph file to import it, or a project to open it</p>{/if}

<style>
  p {
    position: fixed;
    z-index: 30;
    inset: 10px;
    display: grid;
    place-items: center;
    border: 2px dashed var(--accent);
    border-radius: 14px;
    background: color-mix(in srgb, var(--paper) 88%, transparent);
    font-size: 18px;
    font-weight: 600;
    pointer-events: none;
  }
</style>
