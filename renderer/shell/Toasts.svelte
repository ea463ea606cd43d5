<script lang="ts">
  import X from "@lucide/svelte/icons/x";
  import type { Events } from "../../electron/contract/channels";
  import Callout from "../controls/Callout.svelte";
  import IconButton from "../controls/IconButton.svelte";
  import Working from "../shared/Working.svelte";
  import { bridge } from "../state/bridge";
  import { forgetProgress } from "../state/job.svelte";
  import { notices } from "../state/notices.svelte";
  import { asSentence } from "../state/wording";

  const LABELS = { open: "Opening", loadImport: "Reading", export: "Exporting" };

  let busyJobs = $state<Events["busy"]["job"][]>([]);
  bridge.on.busy(({ job, isBusy }) => {
    forgetProgress(job);
    busyJobs = isBusy ? [...busyJobs, job] : busyJobs.toSpliced(busyJobs.indexOf(job), 1);
  });
</script>

<div class="stack toasts" role="log" aria-label="Messages">
  {#each new Set(busyJobs) as job (job)}
    <div class="toast busy">
      <Working {job} label={LABELS[job]} cancel={() => bridge.cancelJob(job)} />
    </div>
  {/each}
  {#each notices.shown as notice (notice)}
    <div class="toast">
      <Callout tone={notice.tone}>
        <div class="message">
          <p class="grow">{asSentence(notice.text)}</p>
          <IconButton icon={X} label="Dismiss" onclick={() => notices.dismiss(notice)} />
        </div>
      </Callout>
    </div>
  {/each}
</div>

<style>
  .toasts {
    position: fixed;
    z-index: 20;
    top: 88px;
    left: 50%;
    align-items: center;
    gap: 6px;
    width: max-content;
    max-width: 540px;
    translate: -50%;
  }
  .toast {
    border: 1px solid var(--line);
    border-radius: 9px;
    background: var(--paper);
    box-shadow: var(--shadow);
  }
  .busy {
    width: 340px;
    padding: 8px 10px 8px 14px;
  }
  .busy:not(:has(:global(.working))) {
    display: none;
  }
  .message {
    display: flex;
    gap: 8px;
  }
  .message :global(.button) {
    margin: -5px -6px;
  }
</style>
