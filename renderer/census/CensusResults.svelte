<script lang="ts">
  import type { Extreme, Survey } from "../../core/census/survey";
  import { surveyCsv } from "../../core/census/survey-csv";
  import { onPaper } from "../../core/export/figures";
  import { layoutCensus, type CensusAxis } from "../../core/figures/census-figure";
  import { LIGHT } from "../../core/figures/palette";
  import { createExperiment } from "../../core/project/project";
  import { countOf, formatCount } from "../../core/support/text";
  import Callout from "../controls/Callout.svelte";
  import FigureView from "../controls/FigureView.svelte";
  import Segmented from "../controls/Segmented.svelte";
  import { exportFigure, exportRendered } from "../export/requests";
  import { theme } from "../controls/theme.svelte";
  import { openExperiments } from "../state/ui.svelte";
  import { withSubscripts } from "../state/wording";
  import CensusTable from "./CensusTable.svelte";

  const EXPORT_WIDTH = 960;
  const AXES = [
    { value: "nodes", label: "Against n" },
    { value: "span", label: "Against σ" },
  ] as const;

  const { survey, scope }: { survey: Survey; scope: string } = $props();
  let against = $derived<CensusAxis>(survey.totals.length > 1 ? "nodes" : "span");
  let width = $state(0);
  const sum = (count: "feasible" | "configurations") =>
    formatCount(survey.totals.reduce((total, row) => total + row[count], 0));

  function open({ title, value, name, graph }: Extreme): void {
    const notes = `${title} (${formatCount(value)}) in a census of ${scope} with tags up to ${survey.plan.span}. Found on ${name}.`;
    openExperiments([createExperiment(title, graph, notes)]);
  }
</script>

<div class="row">
  <div class="grow">
    <h2 class="figures">{sum("feasible")} of {sum("configurations")} are feasible</h2>
    <p class="muted clip">
      {withSubscripts(scope)}, {survey.plan.sample ? "a sample of the taggings" : "all taggings"} from
      0 to {formatCount(survey.plan.span)}
    </p>
  </div>
  <Segmented label="Plot against" options={AXES} bind:value={against} />
  <button class="button" onclick={() => exportRendered("census", "csv", surveyCsv(survey))}>
    Export CSV…
  </button>
  <button
    class="button"
    onclick={() =>
      exportFigure(
        "census",
        onPaper(layoutCensus(survey.rows, against, EXPORT_WIDTH, LIGHT), LIGHT),
        "svg",
      )}
  >
    Export SVG…
  </button>
</div>
{#if survey.disconnectedGraphs > 0}
  <Callout tone="warning">
    This counts {countOf(survey.disconnectedGraphs, "disconnected graph")}. The paper's networks are
    connected.
  </Callout>
{/if}
<div bind:clientWidth={width}>
  {#if width > 0}
    <FigureView
      figure={layoutCensus(survey.rows, against, width, theme.palette)}
      label="Plots of the feasible share, the iterations and the rounds; the table has their values"
    />
  {/if}
</div>
<ul aria-label="Extreme cases">
  {#each survey.extremes as extreme (extreme.kind)}
    <li>
      <button onclick={() => open(extreme)}>
        <strong class="figures">{formatCount(extreme.value)}</strong>
        <span class="small muted grow">{extreme.title}</span>
        <span class="small link">Open it</span>
      </button>
    </li>
  {/each}
</ul>
<CensusTable {survey} />

<style>
  h2,
  strong {
    font-size: 18px;
    font-weight: 650;
  }
  ul {
    display: grid;
    grid-auto-columns: minmax(0, 1fr);
    grid-auto-flow: column;
    gap: 8px;
  }
  li button {
    display: flex;
    flex-direction: column;
    width: 100%;
    height: 100%;
    padding: 7px 10px;
    border: 1px solid var(--line);
    border-radius: 9px;
  }
  li button:hover {
    background: var(--panel);
  }
</style>
