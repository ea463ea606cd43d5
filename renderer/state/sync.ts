import { untrack } from "svelte";
import type { Graph } from "../../core/graph/graph";
import type { OpenDocument } from "../../electron/contract/channels";
import type { ExperimentPatch } from "../../electron/contract/schemas";
import { bridge } from "./bridge";
import { doc, type Entry } from "./document.svelte";
import { notices } from "./notices.svelte";

/** What the main process's copy of the document holds. */
let sent = { entries: new Map<string, Entry>(), revision: "", activeId: "" };

function markAsSent(): void {
  const { entries, revision, activeId } = doc;
  sent = { entries: new Map(entries.map((entry) => [entry.id, entry])), revision, activeId };
}

export function loadDocument(opened: OpenDocument): void {
  doc.load(opened);
  markAsSent();
}

function changedColumns(graph: Graph, before: Graph | undefined): Partial<Graph> {
  const columns = Object.keys(graph) as (keyof Graph)[];
  return Object.fromEntries(
    columns.filter((key) => graph[key] !== before?.[key]).map((key) => [key, graph[key]]),
  );
}

function patchOf({ id, name, notes, protocol, graph, view }: Entry): ExperimentPatch {
  const before = sent.entries.get(id);
  const mayHaveChanged = !before || id === doc.activeId || id === sent.activeId;
  return {
    id,
    name,
    notes: notes === before?.notes ? undefined : notes,
    protocol: protocol === before?.protocol ? undefined : protocol,
    view: mayHaveChanged ? view.snapshot() : undefined,
    graph: changedColumns(graph, before?.graph),
  };
}

/**
 * Sends what has changed to the main process, whose copy is the one that is classified, saved and
 * backed up. Requests arrive in order, so the next one needs not wait for this.
 */
export function syncDocument({ withView = false } = {}): void {
  untrack(() => {
    const { id: documentId, revision, activeId } = doc;
    if (!withView && revision === sent.revision && activeId === sent.activeId) return;
    const experiments = doc.entries.map(patchOf);
    markAsSent();
    void bridge.syncDocument({ documentId, revision, activeId, experiments }).then((outcome) => {
      if (outcome.status !== "failed") return;
      sent = { entries: new Map(), revision: "", activeId: "" };
      notices.show({ tone: "error", text: `the last change cannot be kept: ${outcome.message}` });
    });
  });
}
