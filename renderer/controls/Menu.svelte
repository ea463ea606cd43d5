<script lang="ts" module>
  export interface MenuItem {
    readonly label: string;
    readonly keys?: string;
    readonly disabled?: boolean;
    readonly run: () => void;
  }
</script>

<script lang="ts">
  import { DropdownMenu } from "bits-ui";
  import { tick } from "svelte";

  interface Props {
    label: string;
    items: readonly MenuItem[];
    /** What it opens beside: a button, or the point of a right click. Null closes it. */
    anchor: HTMLElement | { readonly x: number; readonly y: number } | null;
  }

  let { label, items, anchor = $bindable() }: Props = $props();
  const target = $derived.by(() => {
    if (anchor === null || anchor instanceof HTMLElement) return anchor;
    const box = new DOMRect(anchor.x, anchor.y);
    return { getBoundingClientRect: () => box };
  });

  let opener: Element | null = null;
  $effect.pre(() => {
    if (anchor !== null) opener = document.activeElement;
  });

  /** An item runs once the focus is back where it was, so that it may move the focus itself. */
  async function close(chosen?: MenuItem): Promise<void> {
    if (anchor === null) return;
    anchor = null;
    await tick();
    if (opener instanceof HTMLElement) opener.focus();
    chosen?.run();
  }
</script>

<DropdownMenu.Root bind:open={() => anchor !== null, () => close()}>
  <DropdownMenu.Portal>
    <DropdownMenu.Content
      class="menu"
      aria-label={label}
      customAnchor={target}
      align="start"
      sideOffset={4}
      preventScroll={false}
      trapFocus={false}
      onCloseAutoFocus={(event) => event.preventDefault()}
    >
      {#each items as item (item.label)}
        <DropdownMenu.Item disabled={item.disabled} onSelect={() => close(item)}>
          {item.label}
          {#if item.keys}<span class="muted" aria-hidden="true">{item.keys}</span>{/if}
        </DropdownMenu.Item>
      {/each}
    </DropdownMenu.Content>
  </DropdownMenu.Portal>
</DropdownMenu.Root>
