<script lang="ts">
  import Callout from "../controls/Callout.svelte";
  import Empty from "../controls/Empty.svelte";
  import { asSentence } from "../state/wording";
  import { census } from "./census.svelte";
  import CensusForm from "./CensusForm.svelte";
  import CensusResults from "./CensusResults.svelte";

  const { job } = census;
</script>

<div class="census">
  <CensusForm />
  {#if job.answer}
    <section
      class="stack scroll"
      class:stale={job.status === "running"}
      aria-label="Census results"
    >
      <CensusResults survey={job.answer.value} scope={job.answer.context} />
    </section>
  {:else}
    <Empty>
      {#if job.failure}
        <Callout tone="error">{asSentence(job.failure.message)}</Callout>
      {:else}
        <strong>
          {job.status === "cancelled"
            ? "The census was cancelled"
            : "How often can a leader be elected?"}
        </strong>
        <p>
          A census tries every way to tag some graphs, with 0 as the smallest tag. It counts the
          feasible ones, measures both protocols on them, and keeps the extreme cases. Choose the
          graphs on the left, and take the census.
        </p>
      {/if}
    </Empty>
  {/if}
</div>

<style>
  .census {
    display: grid;
    grid-template: minmax(0, 1fr) / 284px minmax(0, 1fr);
    height: 100%;
  }
  section {
    gap: 16px;
    padding: 14px 20px 20px;
    overflow-x: hidden;
  }
</style>
