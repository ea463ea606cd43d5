// What a valid project is, whether it comes from a file or from another process.
import * as z from "zod";
import { InputError, messageOf } from "../errors";
import { quoted } from "../formats/bytes";
import { adjacencyOf, TAG_RULE } from "../graph/configuration";
import type { Graph } from "../graph/graph";
import { checkGraphSize } from "../limits";
import { lowerBound } from "../support/arrays";
import {
  CLOCKS,
  COLOURINGS,
  PROTOCOL_KINDS,
  ROW_ORDERS,
  type Experiment,
  type Project,
  type ProtocolChoice,
  type ViewState,
} from "./project";

/** Throws an InputError unless `value` keeps every promise of `Graph`. Near-linear time. */
export function checkGraph(value: unknown): asserts value is Graph {
  const { names, tags, edges, positions } = (value ?? {}) as Record<keyof Graph, unknown>;
  if (!Array.isArray(names) || !(tags instanceof Int32Array) || !(edges instanceof Int32Array)) {
    throw new InputError("a graph needs names, tags and edges");
  }
  checkGraphSize(names.length, edges.length >> 1);
  checkNames(names);
  if (tags.length !== names.length) {
    throw new InputError(`expected ${names.length} tags, but found ${tags.length}`);
  }
  const negative = tags.findIndex((tag) => tag < 0);
  if (negative >= 0) {
    throw new InputError(
      `node ${quoted(names[negative])} has the tag ${tags[negative]}; ${TAG_RULE}`,
    );
  }
  checkEdges(names, edges);
  if (positions === null) return;
  if (!(positions instanceof Float64Array) || positions.length !== 2 * names.length) {
    throw new InputError(`expected positions for ${names.length} nodes, or none`);
  }
  const lost = positions.findIndex((coordinate) => !Number.isFinite(coordinate));
  if (lost >= 0) throw new InputError(`node ${quoted(names[lost >> 1])} has no finite position`);
}

function checkNames(names: readonly unknown[]): void {
  const seen = new Set<string>();
  for (const name of names) {
    if (typeof name !== "string" || name === "") {
      throw new InputError(`node ${seen.size + 1} has no name`);
    }
    if (seen.size === seen.add(name).size) {
      throw new InputError(`two nodes are named ${quoted(name)}`);
    }
  }
}

export function checkEdges(names: readonly string[], edges: Int32Array): void {
  if (edges.length % 2 !== 0) throw new InputError("the last edge has only one end");
  for (let end = 0; end < edges.length; end++) {
    if (edges[end] < 0 || edges[end] >= names.length) {
      throw new InputError(`edge ${(end >> 1) + 1} ends at a node that does not exist`);
    }
  }
  const { edgeCount, offsets, neighbours } = adjacencyOf(names.length, edges);
  if (2 * edgeCount === edges.length) return;

  const isSeen = new Uint8Array(neighbours.length);
  for (let end = 0; end < edges.length; end += 2) {
    const low = Math.min(edges[end], edges[end + 1]);
    const high = Math.max(edges[end], edges[end + 1]);
    const slot = lowerBound(neighbours, high, offsets[low], offsets[low + 1]);
    if (low !== high && isSeen[slot]++ === 0) continue;
    const fault = low === high ? "is a loop" : "is there twice";
    throw new InputError(`the edge from ${quoted(names[low])} to ${quoted(names[high])} ${fault}`);
  }
}

const graphSchema: z.ZodType<Graph> = z.custom<Graph>().check(({ value, issues }) => {
  try {
    checkGraph(value);
  } catch (error) {
    issues.push({ code: "custom", input: value, message: messageOf(error) });
  }
});

export const protocolSchema: z.ZodType<ProtocolChoice> = z.object({
  kind: z.enum(PROTOCOL_KINDS),
  patient: z.boolean(),
  script: z.string(),
  madeFor: graphSchema.nullable(),
});

export const viewSchema: z.ZodType<ViewState> = z.object({
  colouring: z.enum(COLOURINGS),
  iteration: z.int().nonnegative().nullable(),
  round: z.int().nonnegative(),
  camera: z.object({ x: z.number(), y: z.number(), scale: z.number().positive() }).nullable(),
  clock: z.enum(CLOCKS),
  folded: z.boolean(),
  rowOrder: z.enum(ROW_ORDERS),
  pinned: z.array(z.string()),
  range: z
    .object({ from: z.number(), to: z.number() })
    .refine(({ from, to }) => from <= to, "it ends before it starts")
    .nullable(),
});

const experimentSchema: z.ZodType<Experiment> = z.object({
  name: z.string(),
  notes: z.string(),
  graph: graphSchema,
  protocol: protocolSchema,
  view: viewSchema,
});

export const projectSchema: z.ZodType<Project> = z
  .object({ experiments: z.array(experimentSchema).min(1), active: z.int().nonnegative() })
  .refine(({ experiments, active }) => active < experiments.length, {
    path: ["active"],
    error: "there is no such experiment",
  });

/** The value as `schema` reads it, or an InputError that names the first faulty field. */
export function parsed<T>(schema: z.ZodType<T>, value: unknown, name: string): T {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const [{ path, message }] = result.error.issues;
  const cause = message.replace(/^Invalid \w+: /, "").replace(/^Too/, "too");
  throw new InputError(`${[name, ...path].join(".")}: ${cause}`);
}
