<script lang="ts">
  import type { ImportPreview, TagChoice } from "../../electron/contract/jobs";
  import Select from "../controls/Select.svelte";
  import { bridge } from "../state/bridge";

  interface Props {
    preview: ImportPreview;
    choice: TagChoice;
    /** Why the table that was just chosen cannot be read, or null if it can. */
    ontable: (problem: string | null) => void;
  }

  let { preview, choice = $bindable(), ontable }: Props = $props();
  let tableName = $state<string | null>(null);

  const keyOf = (tags: TagChoice) =>
    tags.kind === "attribute" ? `attribute ${tags.name}` : tags.kind;
  const choices = $derived<[TagChoice, string][]>([
    ...preview.attributes.map(({ name, problem }): [TagChoice, string] => [
      { kind: "attribute", name },
      `The attribute “${name}”${problem === null ? "" : " (not tags)"}`,
    ]),
    ...(tableName === null
      ? []
      : [[{ kind: "table" }, `The table ${tableName}`] satisfies [TagChoice, string]]),
    [{ kind: "none" }, "Nowhere: every tag is 0"],
  ]);
  // What was found automatically shows as the choice that it amounts to.
  const shown = $derived(
    choice.kind !== "automatic"
      ? keyOf(choice)
      : preview.attribute !== null
        ? `attribute ${preview.attribute}`
        : preview.problem
          ? "automatic"
          : "none",
  );
  const options = $derived([
    ...(shown === "automatic" ? [{ value: shown, label: "The file's own tags" }] : []),
    ...choices.map(([tags, label]) => ({ value: keyOf(tags), label })),
  ]);

  async function chooseTable(): Promise<void> {
    const outcome = await bridge.chooseTagTable();
    ontable(outcome.status === "failed" ? outcome.message : null);
    if (outcome.status !== "done" || outcome.value === null) return;
    tableName = outcome.value;
    choice = { kind: "table" };
  }
</script>

<div class="source">
  <span>Tags from</span>
  <Select
    label="Tags from"
    {options}
    bind:value={
      () => shown, (key) => (choice = choices.find(([tags]) => keyOf(tags) === key)?.[0] ?? choice)
    }
  />
  <button type="button" class="button" onclick={chooseTable}>Tag table…</button>
</div>

<style>
  .source {
    display: grid;
    grid-template-columns: max-content minmax(0, 1fr) max-content;
    align-items: center;
    gap: 10px;
  }
</style>
