import { surveyCensus, type NamedGraph } from "../../core/census/survey";
import { InputError, withinAsync } from "../../core/errors";
import { importedExperiment } from "../../core/formats/import";
import { readContent, type GraphFile } from "../../core/formats/read";
import { applyTags } from "../../core/formats/tags/apply";
import { nameOfRequest } from "../../core/generators/catalogue";
import { generateGraph } from "../../core/generators/generate";
import type { Graph } from "../../core/graph/graph";
import { withPositions } from "../../core/layout/layouts";
import type { Progress } from "../../core/progress";
import type { JobInput } from "../contract/job-table";
import { loadSource } from "./loaded-source";
import type { Handlers } from "./handlers";

/** Up to this many nodes and edges in all, graphs are made up front, which gives exact progress. */
const MOST_HELD_ITEMS = 2_000_000;

let loaded: { readonly name: string; readonly file: GraphFile } | undefined;

function* graphsOf(source: JobInput<"census">["source"], current: Graph): Generator<NamedGraph> {
  if (source.kind === "current") {
    yield { name: "this graph", graph: current };
  } else if (source.kind === "family") {
    const [first = source.last, ...others] = source.parameters;
    if (source.last < first)
      throw new InputError(`the range ends at ${source.last}, before it starts at ${first}`);
    for (let value = first; value <= source.last; value++) {
      const request = {
        ...source,
        parameters: source.parameters.length > 0 ? [value, ...others] : [],
      };
      yield { name: nameOfRequest(request), graph: generateGraph(request) };
    }
  } else {
    if (!loaded) throw new InputError("choose a file of graphs first");
    for (let index = 0; index < loaded.file.count; index++) {
      const graph = loaded.file.graphAt(index);
      yield importedExperiment(
        graph,
        applyTags(graph, { kind: "none" }).configuration,
        `${loaded.name} ${index + 1}`,
      );
    }
  }
}

function heldIfFew(graphs: () => Iterable<NamedGraph>, progress: Progress): Iterable<NamedGraph> {
  const held: NamedGraph[] = [];
  let items = 0;
  for (const named of graphs()) {
    progress("Reading the graphs", null);
    items += named.graph.names.length + named.graph.edges.length / 2;
    if (items > MOST_HELD_ITEMS) return graphs();
    held.push(named);
  }
  return held;
}

export const censusJobs = {
  async loadCensusFile(source, { progress }) {
    const { name, place, content } = await loadSource(source, progress);
    const file = await withinAsync(place, readContent(content, {}, progress));
    // There is no dialog here in which a doubt could be seen or settled.
    if (file.doubts.length > 0)
      throw new InputError(`${place}: ${file.doubts[0]}; import it first, and count on that graph`);
    loaded = { name, file };
    return undefined;
  },

  async census({ source, plan }, { given, progress }) {
    const survey = surveyCensus(
      heldIfFew(() => graphsOf(source, given.graph), progress),
      plan,
      progress,
    );
    const extremes = survey.extremes.map(async (extreme) => ({
      ...extreme,
      graph: await withPositions(extreme.graph, progress),
    }));
    return { ...survey, extremes: await Promise.all(extremes) };
  },
} satisfies Partial<Handlers>;
