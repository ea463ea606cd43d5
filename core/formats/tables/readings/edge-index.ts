// An edge list on its side, as numpy and PyTorch keep one: a row of sources over a row of targets.
import { InputError } from "../../../errors";
import { formatCount } from "../../../support/text";
import { spellingNotes } from "../../lookalikes";
import { ListedEdges, sourceGraphOf, type SourceGraph } from "../../source-graph";
import { isGapless, kindOf, overlapOf, shapeOf } from "../cells";
import { NodeNames } from "../node-names";
import { likely, ruledOut, type Candidate, type Evidence } from "../reading";
import type { Table } from "../table";

export function edgeIndex(table: Table): Candidate[] {
  return [
    {
      ...weigh(table),
      title: "an edge list with an edge in each column",
      choices: { format: "edge-index" },
      marks: { first: table.header.first, roles: [], rest: "edge" },
      read: () => [read(table)],
    },
  ];
}

function weigh({ body, sample, header }: Table): Evidence {
  const [sources = [], targets = []] = body;
  if (
    body.length !== 2 ||
    !sample.isWhole ||
    header.row >= 0 ||
    sources.length < 3 ||
    sources.length !== targets.length
  )
    return ruledOut("it is not two rows of the same length");
  const kind = kindOf([...sources, ...targets]);
  const { loopCount, componentCount } = shapeOf(
    sources.map((source, at) => [source, targets[at]]),
    0,
    1,
  );
  const isGraph = componentCount === 1 && (kind === "word" || isGapless([...sources, ...targets]));
  const isLong = sources.length > 4 && (kind === "whole" || overlapOf(sources, targets) > 0);
  const areNames = kind === "whole" || kind === "word";
  return areNames && 2 * loopCount < sources.length && ((isGraph && loopCount === 0) || isLong)
    ? likely("it is two rows of names, of the same length")
    : ruledOut("its columns are not edges");
}

function read(table: Table): SourceGraph {
  const [sources, targets] = [table.rows(), table.rows()];
  if (!sources.next() || !targets.next() || !targets.next())
    throw new InputError("expected a row of sources and a row of targets");
  if (sources.count !== targets.count)
    throw targets.fault(
      `expected ${formatCount(sources.count)} targets, one for each source, but found ${formatCount(targets.count)}`,
    );
  const nodes = new NodeNames(table, () => true);
  const edges = new ListedEdges(sources.count, table.choices);
  for (let field = 0; field < sources.count; field++) {
    if (sources.isEmpty(field) || targets.isEmpty(field))
      throw targets.fault(`the edge in column ${field + 1} lacks an end`);
    edges.addWeighted(nodes.add(sources, field), nodes.add(targets, field), NaN);
  }
  if (targets.next())
    throw targets.fault("expected two rows, of sources and of targets, but there is a third");
  const { names } = nodes;
  return sourceGraphOf(names.count, edges, {
    nameOf: (node) => names.nameOf(node),
    notes: spellingNotes(names),
    declaresNodes: false,
  });
}
