// Pajek: "*Vertices N" with a line for each node, then sections of edges, lists or a matrix.
import { InputError } from "../../errors";
import { checkGraphCount, checkGraphSize } from "../../limits";
import type { Progress } from "../../progress";
import { countOf, quoted } from "../../support/text";
import type { ReadChoices } from "../choices";
import type { SourceGraph } from "../source-graph";
import { SPACE } from "../text/bytes";
import { isCount } from "../text/numbers";
import { Rows } from "../text/rows";
import { GraphBuilder } from "../graph-builder";
import { nameFromOne, numberedNode } from "./numbered-nodes";

const STAR = "*".charCodeAt(0);
/** The sections of a project file that give each node a value. Each has a "*Vertices" line too. */
const VALUE_SECTIONS = ["*partition", "*vector", "*permutation"];

/** What the rows below a section's first line are read by. */
type Section = () => void;

export function readPajek(
  bytes: Uint8Array,
  progress: Progress,
  choices: ReadChoices,
): SourceGraph[] {
  const rows = new Rows(bytes, SPACE, progress);
  const networks: Network[] = [];
  let title = "";
  let previous = "";
  let section: Section = () => {
    throw rows.fault('expected the Pajek line "*Vertices N"');
  };
  while (rows.next()) {
    if (rows.initial(0) !== STAR) {
      section();
      continue;
    }
    const keyword = rows.text(0).toLowerCase();
    const network = networks.at(-1);
    if (keyword === "*network") {
      title = restOf(rows);
    } else if (keyword === "*vertices") {
      if (!VALUE_SECTIONS.includes(previous)) {
        const opened = new Network(rows, title, choices);
        checkGraphCount(networks.push(opened));
        section = () => opened.readNode();
      }
    } else if (network) {
      section = network.open(keyword);
    } else {
      section();
    }
    previous = keyword;
  }
  return networks.map((network) => network.finish());
}

function restOf(rows: Rows): string {
  return Array.from({ length: rows.count - 1 }, (_, field) => rows.text(field + 1)).join(" ");
}

class Network {
  private readonly builder: GraphBuilder;
  private readonly nodeCount: number;
  /** In a two-mode network, the nodes of the first mode; otherwise 0. */
  private readonly firstModeCount: number;
  /** The entries that an open matrix still lacks. */
  private missingEntries = 0;

  constructor(
    private readonly rows: Rows,
    title: string,
    choices: ReadChoices,
  ) {
    this.nodeCount = rows.number(1);
    this.firstModeCount = rows.number(2) || 0;
    if (!isCount(this.nodeCount) || !isCount(this.nodeCount - this.firstModeCount))
      throw rows.fault('expected the number of nodes after "*Vertices"');
    checkGraphSize(this.nodeCount, 0);
    this.builder = new GraphBuilder(choices);
    this.builder.name = title;
    this.builder.prefersLabels = true;
    for (let node = 0; node < this.nodeCount; node++) this.builder.declare(nameFromOne(node));
  }

  /** Its number, its label, up to three coordinates, a shape, then pairs of a name and a value. */
  readNode(): void {
    const { rows, builder } = this;
    const node = this.nodeAt(0);
    builder.label(node, rows.text(1));
    let field = 2;
    for (; field < 5 && !Number.isNaN(rows.number(field)); field++)
      if (field < 4) builder.setCoordinate(node, field - 2, rows.number(field));
    const hasShape = (rows.count - field) % 2;
    for (field += hasShape; field < rows.count; field += 2)
      builder.describe(node, rows.text(field), rows.text(field + 1));
  }

  open(keyword: string): Section {
    const { rows } = this;
    this.checkMatrixIsWhole();
    const isDirected = keyword.startsWith("*arcs");
    if (keyword === "*edges" || keyword === "*arcs")
      return () => this.join(this.nodeAt(0), this.nodeAt(1), isDirected, rows.number(2));
    if (keyword === "*edgeslist" || keyword === "*arcslist")
      return () => {
        for (let field = 1; field < rows.count; field++)
          this.join(this.nodeAt(0), this.nodeAt(field), isDirected, NaN);
      };
    if (keyword === "*matrix") return this.openMatrix();
    if (VALUE_SECTIONS.includes(keyword)) {
      const name = restOf(rows).replace(/\.(clu|vec|per)$/i, "") || keyword.slice(1);
      let node = 0;
      return () => node < this.nodeCount && this.builder.describe(node++, name, rows.text(0));
    }
    if (keyword === "*cluster" || keyword === "*hierarchy") return () => {};
    throw rows.fault(`Pajek has no section ${quoted(rows.text(0))} that can be read`);
  }

  finish(): SourceGraph {
    this.checkMatrixIsWhole();
    return this.builder.finish();
  }

  /** Square, or with two modes a row for each node of the first and a column for each of the second. */
  private openMatrix(): Section {
    const { rows, nodeCount, firstModeCount } = this;
    const width = nodeCount - firstModeCount;
    this.missingEntries = width * (firstModeCount || nodeCount);
    this.builder.edges.listsBothWays = firstModeCount === 0;
    let entry = 0;
    return () => {
      for (let field = 0; field < rows.count; field++, entry++) {
        const value = rows.number(field);
        if (Number.isNaN(value))
          throw rows.fault(`expected a number, but found ${quoted(rows.text(field))}`);
        if (--this.missingEntries < 0)
          throw rows.fault(`the matrix is too large for ${countOf(nodeCount, "node")}`);
        if (value !== 0)
          this.join(Math.floor(entry / width), firstModeCount + (entry % width), false, value);
      }
    };
  }

  private checkMatrixIsWhole(): void {
    if (this.missingEntries === 0) return;
    throw new InputError(
      `the matrix lacks ${countOf(this.missingEntries, "entry", "entries")}; is it cut short?`,
    );
  }

  private nodeAt(field: number): number {
    return numberedNode(this.rows, field, this.nodeCount);
  }

  private join(one: number, other: number, isDirected: boolean, weight: number): void {
    const { edges } = this.builder;
    if (edges.addWeighted(one, other, weight) && isDirected) edges.directedCount++;
  }
}
