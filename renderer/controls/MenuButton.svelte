<script lang="ts">
  import type { LucideIcon } from "@lucide/svelte";
  import Menu, { type MenuItem } from "./Menu.svelte";

  interface Props {
    icon: LucideIcon;
    label: string;
    items: readonly MenuItem[];
    iconOnly?: boolean;
  }

  const { icon: Icon, label, items, iconOnly = false }: Props = $props();
  let anchor = $state<HTMLElement | null>(null);
</script>

<button
  type="button"
  class={["button", iconOnly ? "icon" : "quiet"]}
  aria-label={label}
  title={iconOnly ? label : undefined}
  aria-haspopup="menu"
  aria-expanded={anchor !== null}
  onclick={({ currentTarget }) => (anchor = currentTarget)}
>
  <Icon aria-hidden="true" />{iconOnly ? "" : label}
</button>
<Menu {label} {items} bind:anchor />
