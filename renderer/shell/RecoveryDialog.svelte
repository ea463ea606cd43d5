<script lang="ts">
  import Dialog from "../shared/Dialog.svelte";
  import { bridge } from "../state/bridge";
  import { notices } from "../state/notices.svelte";
  import { ui } from "../state/ui.svelte";

  const { name }: { name: string } = $props();

  function answer(choice: "restore" | "discard"): void {
    ui.dialog = null;
    void notices.unwrap(bridge.recover(choice));
  }
</script>

<Dialog title="Restore your unsaved work?" widthPx={460} submit={() => answer("restore")}>
  <p class="prose">
    WakeLab ended before the changes to <strong>{name}</strong> were saved. It has kept them.
  </p>
  <p class="muted">If you close this, it asks again at the next start.</p>
  {#snippet actions()}
    <button type="button" class="button" onclick={() => answer("discard")}>Discard</button>
    <button type="submit" class="button primary">Restore</button>
  {/snippet}
</Dialog>
