<script lang="ts">
  import type { LucideIcon } from "@lucide/svelte";
  import type { HTMLButtonAttributes } from "svelte/elements";

  interface Props extends HTMLButtonAttributes {
    icon: LucideIcon;
    label: string;
    keys?: string;
  }

  const { icon: Icon, label, keys, ...rest }: Props = $props();
</script>

<button
  type="button"
  class="button icon"
  aria-label={label}
  title={keys ? `${label} (${keys})` : label}
  {...rest}
>
  <Icon aria-hidden="true" />
</button>
