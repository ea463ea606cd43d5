// The census of the window: slower than the counts, because it also plans every built-in protocol.
import { classifyConfiguration } from "../classifier/fast";
import { InputError, LimitError } from "../errors";
import { configurationOf, type Configuration } from "../graph/configuration";
import type { Graph } from "../graph/graph";
import { componentsOf, spanOf } from "../graph/measures";
import { ignoreProgress, type Progress } from "../progress";
import { BUILT_IN_KINDS } from "../project/built-ins";
import { PLANNERS } from "../protocols/dedicated";
import { countOf } from "../support/text";
import { MEASURES, roundsOf, type Measure } from "./measures";
import { RowBuilder, type SurveyRow } from "./survey-rows";
import { checkPlan, countTaggings, isSampled, Taggings, type CensusPlan } from "./taggings";
import { describeTaggingCount } from "./tallies";

export interface NamedGraph {
  readonly name: string;
  readonly graph: Graph;
}

/** Over all its graphs: about an hour. */
const MAX_SURVEY_TAGGINGS = 100_000_000;
const TAGS_BETWEEN_REPORTS = 1024;

export type ExtremeKind = Measure | "gap" | "infeasible";

const EXTREME_TITLES = new Map<ExtremeKind, string>([
  ...MEASURES.map(({ id, title }) => [id, `Most ${title.toLowerCase()}`] as const),
  ["gap", "Most rounds saved by the compact protocol"],
  ["infeasible", "Most iterations while infeasible"],
]);
const ROUNDS = BUILT_IN_KINDS.map((kind) => ({ measure: roundsOf(kind), plan: PLANNERS[kind] }));

/** The first configuration to reach the largest value. `name` is that of its graph. */
export interface Extreme extends NamedGraph {
  readonly kind: ExtremeKind;
  readonly title: string;
  readonly value: number;
}

export interface Survey {
  readonly plan: CensusPlan;
  /** By node count and then σ; only those that occurred. */
  readonly rows: readonly SurveyRow[];
  /** By node count. */
  readonly totals: readonly SurveyRow[];
  /** A kind is left out when no configuration qualifies for it. */
  readonly extremes: readonly Extreme[];
  readonly disconnectedGraphs: number;
}

/** Given an array, it refuses a hopeless job before it starts, and knows its fraction done. */
export function surveyCensus(
  graphs: Iterable<NamedGraph>,
  plan: CensusPlan,
  progress: Progress = ignoreProgress,
): Survey {
  checkPlan(plan);
  const total = Array.isArray(graphs)
    ? graphs.reduce(
        (sum, { graph }: NamedGraph) => sum + countTaggings(graph.names.length, plan),
        0,
      )
    : null;
  if (total !== null) checkSize(total);
  const surveyor = new Surveyor(plan, (done) =>
    progress(`Census: ${countOf(done, "configuration")}`, total && done / total),
  );
  for (const named of graphs) surveyor.add(named);
  return surveyor.finish();
}

function checkSize(taggingCount: number): void {
  if (taggingCount <= MAX_SURVEY_TAGGINGS) return;
  throw new LimitError(
    `the census takes ${describeTaggingCount(taggingCount)} or more, and the limit is ${describeTaggingCount(MAX_SURVEY_TAGGINGS)}; take a sample or a smaller span, or get the counts alone from "wakelab census"`,
  );
}

interface NodeCountRows {
  graphs: number;
  readonly total: RowBuilder;
  readonly bySpan: Map<number, RowBuilder>;
}

class Surveyor {
  private readonly byNodes = new Map<number, NodeCountRows>();
  private readonly extremes = new Map<ExtremeKind, Omit<Extreme, "title">>();
  private graphIndex = 0;
  private disconnectedGraphs = 0;
  private done = 0;
  private unreportedTags = 0;

  constructor(
    private readonly plan: CensusPlan,
    private readonly report: (done: number) => void,
  ) {}

  add(named: NamedGraph): void {
    const nodeCount = named.graph.names.length;
    if (nodeCount === 0)
      throw new InputError(`"${named.name}" has no nodes, so it has no taggings`);
    const taggings = new Taggings(nodeCount, this.plan);
    checkSize(this.done + taggings.count);
    const tagged = { ...named, graph: { ...named.graph, tags: taggings.tags } };
    const configuration = configurationOf(tagged.graph);
    if (componentsOf(configuration).count > 1) this.disconnectedGraphs++;

    const rows = this.byNodes.get(nodeCount) ?? {
      graphs: 0,
      total: new RowBuilder(),
      bySpan: new Map(),
    };
    this.byNodes.set(nodeCount, rows);
    rows.graphs++;
    for (let piece = 0; piece < taggings.pieceCount; piece++) {
      taggings.open(this.graphIndex, piece);
      for (let left = taggings.sizeOf(piece); left > 0; left--, taggings.advance()) {
        const measures = this.measure(tagged, configuration);
        const span = spanOf(configuration);
        const row = rows.bySpan.get(span) ?? new RowBuilder();
        rows.bySpan.set(span, row);
        row.add(measures);
        rows.total.add(measures);
        this.done++;
        if ((this.unreportedTags += nodeCount) >= TAGS_BETWEEN_REPORTS) this.showProgress();
      }
    }
    this.graphIndex++;
  }

  finish(): Survey {
    const { plan, disconnectedGraphs } = this;
    const rows: SurveyRow[] = [];
    const totals: SurveyRow[] = [];
    for (const [nodes, { graphs, total, bySpan }] of inKeyOrder(this.byNodes)) {
      const sampled = isSampled(nodes, plan);
      for (const [span, row] of inKeyOrder(bySpan))
        rows.push(row.finish({ nodes, span, graphs }, sampled));
      totals.push(total.finish({ nodes, span: null, graphs }, sampled));
    }
    const extremes = [...EXTREME_TITLES].flatMap(([kind, title]) => {
      const extreme = this.extremes.get(kind);
      return extreme ? [{ ...extreme, title }] : [];
    });
    return { plan, rows, totals, extremes, disconnectedGraphs };
  }

  private readonly showProgress = (): void => {
    this.unreportedTags = 0;
    this.report(this.done);
  };

  private measure(tagged: NamedGraph, configuration: Configuration) {
    const classification = classifyConfiguration(configuration, this.showProgress);
    const { leader, iterations } = classification;
    if (leader === null) {
      this.offer("infeasible", iterations, tagged);
      return null;
    }
    const measures = { iterations } as Record<Measure, number>;
    for (const { measure, plan } of ROUNDS)
      measures[measure] = plan(configuration, classification, this.showProgress).cost.rounds;
    for (const { id } of MEASURES) this.offer(id, measures[id], tagged);
    this.offer("gap", measures.canonicalRounds - measures.compactRounds, tagged);
    return measures;
  }

  private offer(kind: ExtremeKind, value: number, { name, graph }: NamedGraph): void {
    if (value <= (this.extremes.get(kind)?.value ?? -1)) return;
    const kept = { ...graph, tags: graph.tags.slice() };
    this.extremes.set(kind, { kind, value, name, graph: kept });
  }
}

function inKeyOrder<T>(map: Map<number, T>): [number, T][] {
  return [...map].sort(([one], [other]) => one - other);
}
