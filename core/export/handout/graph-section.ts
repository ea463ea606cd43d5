import type { Classification } from "../../classifier/classification";
import { layoutGraph } from "../../figures/graph-figure";
import { NAME_SIZE, nameOnGraph } from "../../figures/node-names";
import { textWidth, translated } from "../../figures/shapes";
import { adjacencyOf } from "../../graph/configuration";
import type { Graph } from "../../graph/graph";
import { componentsOf, maxDegreeOf } from "../../graph/measures";
import { computeLayout, withPositions } from "../../layout/layouts";
import type { Progress } from "../../progress";
import { countOf } from "../../support/text";
import { positionsForPage } from "./graph-fit";
import type { Block } from "./pages";
import { STYLES, type Typesetter } from "./typesetter";

const MOST_NODES = 600;
const MOST_EDGES = 6_000;
/** In points to a pixel. Below the least, names are too small even for a magnifying glass. */
const BEST_SCALE = 0.75;
const LEAST_SCALE = 0.12;

/** The graph, coloured by its last classes, or a sentence if a page cannot show it. */
export async function graphSection(
  graph: Graph,
  { classes, leader }: Classification,
  typesetter: Typesetter,
  progress: Progress,
): Promise<Block[]> {
  const { paper, palette } = typesetter;
  const [nodeCount, edgeCount] = [graph.names.length, graph.edges.length / 2];
  const heading = typesetter.heading("Configuration");
  const apology = [
    heading,
    ...typesetter.paragraph(
      `The graph, with ${countOf(nodeCount, "node")} and ${countOf(edgeCount, "edge")}, is too large to draw on a page.`,
      STYLES.body,
      6,
    ),
  ];
  if (nodeCount > MOST_NODES || edgeCount > MOST_EDGES) return apology;

  // A small graph leaves room for the verdict on the first page.
  const mostHeight = paper.bodyHeight * (nodeCount <= 40 ? 0.4 : 0.72);
  const nameWidths = graph.names.map((name) => textWidth(nameOnGraph(name), NAME_SIZE));
  const positions = positionsForPage(await laidOut(graph, progress), nameWidths, {
    width: paper.bodyWidth / BEST_SCALE,
    height: mostHeight / BEST_SCALE,
  });
  const figure = layoutGraph({ ...graph, positions }, { show: "class", classes, leader }, palette);
  const scale = Math.min(BEST_SCALE, paper.bodyWidth / figure.width, mostHeight / figure.height);
  if (scale < LEAST_SCALE) return apology;

  const star = leader === null ? "" : " The star marks the Classifier’s leader.";
  return [
    heading,
    {
      height: scale * figure.height,
      scale,
      spaceAbove: 8,
      keepsWithNext: true,
      shapes: () =>
        translated(
          typesetter.fitted(figure.shapes),
          (paper.bodyWidth / scale - figure.width) / 2,
          0,
        ),
    },
    ...typesetter.paragraph(
      `Each node shows its wake-up tag, and in the small circle its last class.${star}`,
      STYLES.caption,
    ),
  ];
}

/** A path goes on a line, where forces would leave it wandering across the page. */
async function laidOut(graph: Graph, progress: Progress): Promise<Graph> {
  if (graph.positions) return graph;
  const adjacency = adjacencyOf(graph.names.length, graph.edges);
  const isTree =
    adjacency.edgeCount === adjacency.nodeCount - 1 && componentsOf(adjacency).count === 1;
  return isTree && maxDegreeOf(adjacency) <= 2
    ? { ...graph, positions: await computeLayout(graph, "line") }
    : withPositions(graph, progress);
}
