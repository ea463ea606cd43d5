import { untrack } from "svelte";
import type { Graph } from "../../core/graph/graph";
import type { OpenDocument } from "../../electron/contract/channels";
import type { ExperimentPatch, RequestInput } from "../../electron/contract/schemas";
import { breather } from "../controls/frames";
import { bridge } from "./bridge";
import { doc, type Entry } from "./document.svelte";
import { notices } from "./notices.svelte";

/** Copying this many takes long enough to be a task of its own. */
const MANY_NAMES = 20_000;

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

/** Settles when all changes so far are on their way. */
let posted: Promise<void> = Promise.resolve();
let accepted = Promise.resolve(true);

/**
 * Sends what has changed to the main process, whose copy is the one that is classified, saved and
 * backed up. A request that is made once this has settled finds the changes there.
 */
export function syncDocument({ withView = false } = {}): Promise<void> {
  return untrack(() => {
    const { id: documentId, revision, activeId } = doc;
    if (!withView && revision === sent.revision && activeId === sent.activeId) return posted;
    const experiments = doc.entries.map(patchOf);
    markAsSent();
    if (experiments.some(({ graph }) => (graph.names?.length ?? 0) > MANY_NAMES))
      posted = posted.then(breather);
    return (posted = posted.then(
      () => void (accepted = post({ documentId, revision, activeId, experiments })),
    ));
  });
}

/** Whether the main process now has the whole document, view and all. */
export async function handOverDocument(): Promise<boolean> {
  await syncDocument({ withView: true });
  return accepted;
}

async function post(changes: RequestInput<"syncDocument">): Promise<boolean> {
  const outcome = await bridge.syncDocument(changes);
  if (outcome.status !== "failed") return true;
  sent = { entries: new Map(), revision: "", activeId: "" };
  notices.show({
    tone: "error",
    text: `the last change cannot be kept: ${outcome.message}; undo it`,
  });
  return false;
}
