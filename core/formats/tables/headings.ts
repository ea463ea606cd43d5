// The words that people and programs put over their columns.
import { isTagName, keyOf } from "../attributes";
import { isSerial, type Cells } from "./cells";

/** The headings of the two ends, as `keyOf` gives them, less words such as "node" and "id". */
const END_HEADINGS = [
  [/^(source|src|from)$/, /^(target|tgt|trg|dst|dest|destination|to)$/],
  [/^(start|origin)$/, /^(end|destination|dest)$/],
  [/^(sender|parent|tail)$/, /^(receiver|recipient|child|head)$/],
  [/^(node|vertex)$/, /^neighbou?r$/],
];
/** These are taken in the order of their columns, as unknown headings are. */
const OTHER_END_HEADINGS = [
  [/^(tx|transmitter|sender)$/, /^(rx|receiver)$/],
  [/^(node|mote)$/, /^(peer|neighbou?r)$/],
  [/^u$/, /^v$/],
  [/^i$/, /^j$/],
];
const FILLER = /^(node|vertex)(?=.)|(node|vertex)?(n?id|name|label)?$/g;
const NUMBERED_END = /^(node|vertex|id|end|endpoint|endnodes|mote)([1au]|([2bv]))$/;

/** In order of preference. */
const NODE_HEADINGS = ["node", "nodeid", "id", "vertex", "nodename", "name", "label"];
const DEVICE_HEADING = /^(mote|sensor|station|device|site|mac|address|uid)(id|name)?$/;
const DESCRIPTION = /^(label|name|timeset|type|group|class|colou?r|role|degree|description)$/;

/** A coordinate's heading may have words around it, and a unit after it. */
const axis = (names: string) =>
  new RegExp(
    `^(node|pos(ition)?|coords?|loc(ation)?|gps)?(${names})(pos(ition)?|coord(inate)?s?|loc)?([([].*|k?m|met(er|re)s|deg(rees)?|dd)?$`,
  );
const PLANE_AXES = [
  axis("x|east(ing)?"),
  axis("y|north(ing)?"),
  axis("z|height|alt(itude)?|elev(ation)?"),
];
const GLOBE_AXES = [axis("lon|lng|long(itude)?"), axis("lat(itude)?")];

const keysOf = (cells: Cells) => cells.map((cell) => keyOf(cell).replace(/^#/, ""));

/** So many single letters are the names over a matrix, though u, v, x and y are among them. */
const isAlphabet = (keys: Cells) => keys.filter((key) => key.length === 1).length > 7;

/** The columns that are headed as the two ends of an edge, or null. */
export function endColumnsOf(cells: Cells): readonly [number, number] | null {
  const keys = keysOf(cells);
  const bare = keys.map((key) => key.replace(FILLER, "") || key);
  const columnsOf = (pair: readonly RegExp[]) =>
    pair.map((end) => bare.findIndex((key) => end.test(key)));
  const numbered = keys.map((key) => NUMBERED_END.exec(key));
  const pairs = [
    ...END_HEADINGS.map(columnsOf),
    [numbered.findIndex((match) => match && !match[3]), numbered.findIndex((match) => match?.[3])],
    ...(isAlphabet(keys) ? [] : OTHER_END_HEADINGS).map((pair) =>
      columnsOf(pair).sort((one, other) => one - other),
    ),
  ];
  const ends = pairs.find((pair) => !pair.includes(-1));
  return ends ? [ends[0], ends[1]] : null;
}

/** As in node1 and node2. */
export function isNumberedEnd(heading: string): boolean {
  return NUMBERED_END.test(keyOf(heading));
}

export interface Axes {
  /** x, y and perhaps z; or longitude and latitude. */
  readonly columns: readonly number[];
  readonly isGlobe: boolean;
}

export function axesOf(cells: Cells): Axes | null {
  const keys = keysOf(cells);
  if (isAlphabet(keys)) return null;
  for (const axes of [GLOBE_AXES, PLANE_AXES]) {
    const columns = axes.map((pattern) => keys.findIndex((key) => pattern.test(key)));
    if (columns[0] >= 0 && columns[1] >= 0)
      return { columns: columns.filter((column) => column >= 0), isGlobe: axes === GLOBE_AXES };
  }
  return null;
}

/** The column that is headed as the name of a node, or −1. */
export function nodeColumnOf(cells: Cells): number {
  const keys = keysOf(cells);
  const named = NODE_HEADINGS.map((heading) => keys.indexOf(heading)).find((column) => column >= 0);
  return named ?? keys.findIndex((key) => DEVICE_HEADING.test(key));
}

/** Whether the headings name a node and then say something about it, and not about its edges. */
export function describesNodes(cells: Cells): boolean {
  const column = nodeColumnOf(cells);
  const next = cells[column + 1] ?? "";
  const isFirst = column >= 0 && cells.slice(0, column).every(isIndexHeading);
  return isFirst && (cells.some(isTagName) || DESCRIPTION.test(keyOf(next)));
}

export function headsNeighbours(cells: Cells): boolean {
  return (
    nodeColumnOf(cells) === 0 && /^(neighbou?rs?|adj(acen\w+)?)\d*$/.test(keyOf(cells[1] ?? ""))
  );
}

/** Over a column that only numbers the rows. pandas and R leave it blank, and name it when they reread it. */
export function isIndexHeading(heading: string): boolean {
  return /^(|unnamed:\d+|index|idx|row|no|nr|#|(edge|link)(id|no)?)$/.test(keyOf(heading));
}

/** Over a column of measurements, which is no end of an edge. */
export function isMeasureHeading(heading: string): boolean {
  return /^(time(stamp)?|date(time)?|round|seq(no)?|channel|weight|rssi|prr|pdr|lqi|snr)$/.test(
    keyOf(heading),
  );
}

/** The headings that a program makes up: V1, V2, … in R, Var1, Var2, … in MATLAB. */
export function areMadeUp(cells: Cells): boolean {
  const numbers = cells.map(
    (cell) => /^(?:V|X|Var|[Cc]ol(?:umn)? ?|\[,)(\d+)]?$/.exec(cell)?.[1] ?? "",
  );
  return cells.length > 1 && isSerial(numbers);
}
