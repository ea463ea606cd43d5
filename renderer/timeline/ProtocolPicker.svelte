<script lang="ts">
  import type { ProtocolKind } from "../../core/project/project";
  import { countOf } from "../../core/support/text";
  import Segmented from "../controls/Segmented.svelte";
  import { chooseScript } from "../protocol/scripts";
  import { analysis } from "../state/analysis.svelte";
  import { doc } from "../state/document.svelte";
  import { simulation } from "../state/simulation.svelte";

  const brief = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 3 });
  const briefCount = (count: number, noun: string) =>
    count < 1e6 ? countOf(count, noun) : `${brief.format(count)} ${noun}s`;

  function option(
    value: ProtocolKind,
    label: string,
    about: string,
    cost?: { rounds: number; transmissions: number } | null,
  ) {
    if (!cost) return { value, label, detail: value === "script" ? "your own" : "–", title: about };
    return {
      value,
      label,
      detail: `${briefCount(cost.rounds, "round")} · ${briefCount(cost.transmissions, "send")}`,
      title: `${about}: ${countOf(cost.rounds, "round")} and ${countOf(cost.transmissions, "transmission")}`,
    };
  }

  const costs = $derived(
    analysis.costs.answer?.context.experiment === doc.activeId ? analysis.costs.value : undefined,
  );
  const options = $derived([
    option("canonical", "Canonical", "The paper's protocol", costs?.canonical),
    option("compact", "Compact", "Only the blocks that split a class", costs?.compact),
    option(
      "script",
      "Script",
      "A protocol that you write",
      doc.protocol.kind === "script" ? simulation.latest?.value.summary : null,
    ),
  ]);

  function choose(kind: ProtocolKind): void {
    if (kind === "script") chooseScript();
    else doc.setProtocol({ kind });
    doc.view.range = null;
  }
</script>

<Segmented label="Protocol" {options} bind:value={() => doc.protocol.kind, choose} />
<label
  class="row"
  title="Each node first listens for σ rounds, so that nobody is woken by a message"
>
  <input
    type="checkbox"
    bind:checked={() => doc.protocol.patient, (patient) => doc.setProtocol({ patient })}
  />Patient
</label>

<style>
  label {
    flex: none;
    margin-left: 4px;
  }
</style>
