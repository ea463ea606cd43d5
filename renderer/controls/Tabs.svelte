<script lang="ts" generics="Value extends string">
  import { Tabs } from "bits-ui";
  import type { Snippet } from "svelte";

  interface Props {
    label: string;
    tabs: readonly { value: Value; label: string }[];
    value: Value;
    /** The panel of the chosen tab. */
    children: Snippet;
  }

  let { label, tabs, value = $bindable(), children }: Props = $props();
</script>

<Tabs.Root class="column grow tabs" {value} onValueChange={(chosen) => (value = chosen as Value)}>
  <Tabs.List aria-label={label}>
    {#each tabs as tab (tab.value)}<Tabs.Trigger value={tab.value}>{tab.label}</Tabs.Trigger>{/each}
  </Tabs.List>
  <Tabs.Content {value} class="column grow" tabindex={-1}>{@render children()}</Tabs.Content>
</Tabs.Root>

<style>
  :global(.tabs > [role="tablist"]) {
    display: flex;
    flex: none;
    gap: 4px;
    padding: 0 8px;
    box-shadow: inset 0 -1px var(--line);
  }
  :global(.tabs [role="tab"]) {
    padding: 6px 7px 5px;
    border-bottom: 2px solid transparent;
    color: var(--muted);
    font-weight: 500;
  }
  :global(.tabs [role="tab"][aria-selected="true"]) {
    border-color: var(--accent);
    color: var(--ink);
  }
</style>
