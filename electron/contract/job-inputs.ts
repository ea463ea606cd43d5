import * as z from "zod";
import { PALETTE_NAMES } from "../../core/figures/palette";
import { FORMAT_IDS } from "../../core/formats/catalogue";
import type { ReadChoices } from "../../core/formats/choices";
import { FAMILY_IDS } from "../../core/generators/catalogue";
import { LAYOUT_KINDS } from "../../core/layout/catalogue";
import { LIMITS } from "../../core/limits";
import { CLOCKS } from "../../core/project/project";
import { protocolSchema } from "../../core/project/schema";
import { EventKind } from "../../core/radio/trace";

const natural = z.int().nonnegative();
const pageSize = natural.max(1000);

/** The main process adds the graph of the experiment that a job names. */
const about = <Shape extends z.ZodRawShape>(shape: Shape) =>
  z.object({ experiment: z.string(), ...shape });

const eventFilter = z.object({
  nodes: z.array(natural).nullable(),
  kind: z.enum(EventKind).nullable(),
});

export const rangeSchema = z.object({ from: natural, to: natural }).nullable();

export const timelineSelection = z.object({
  range: rangeSchema,
  clock: z.enum(CLOCKS),
  folded: z.boolean(),
  nodes: z.array(natural).nullable(),
});

const tagPattern = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("equal") }),
  z.object({ kind: z.literal("random"), span: natural, seed: natural }),
  z.object({ kind: z.literal("distance"), from: z.string().optional() }),
]);

const tagChoice = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("automatic") }),
  z.object({ kind: z.literal("attribute"), name: z.string() }),
  z.object({ kind: z.literal("table") }),
  z.object({ kind: z.literal("pattern"), pattern: tagPattern }),
]);

const readChoices = z
  .object({
    format: z.enum(FORMAT_IDS),
    columns: z.array(z.string()).readonly(),
    header: z.boolean(),
    minWeight: z.number(),
    weight: z.string(),
    range: z.number().nonnegative(),
    sheet: z.string(),
  } satisfies Record<keyof ReadChoices, z.ZodType>)
  .partial();

const importing = { choices: readChoices, tags: tagChoice, largestOnly: z.boolean() };

const generated = z.object({
  family: z.enum(FAMILY_IDS),
  parameters: z.array(natural),
  seed: natural,
});

const censusSource = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("current") }),
  // The family's first parameter goes from its value up to `last`.
  generated.extend({ kind: z.literal("family"), last: natural }),
  // The one that the main process last loaded for a census.
  z.object({ kind: z.literal("file") }),
]);

export const JOB_INPUTS = {
  analyse: about({}),
  costs: about({}),
  classes: about({ iteration: natural, from: natural, count: pageSize, detail: pageSize }),
  compare: about({ one: natural, other: natural }),
  isFeasible: about({}),
  repair: about({ seconds: z.number().positive() }),
  layout: about({ kind: z.enum(LAYOUT_KINDS) }),

  run: about({ protocol: protocolSchema }),
  // These are about the last run; marks are on the last axis.
  axis: z.object({ clock: z.enum(CLOCKS), folded: z.boolean() }),
  marks: z.object({
    nodes: z.array(natural).max(1000),
    columns: z.object({ from: z.number(), to: z.number() }),
    columnPx: z.number().positive(),
  }),
  activities: z.object({ round: natural }),
  cell: z.object({ node: natural, globalRound: natural }),
  events: z.object({ filter: eventFilter, from: natural, count: pageSize }),
  eventPosition: z.object({ filter: eventFilter, round: natural }),
  nextEvent: z.object({ round: natural, direction: z.literal([1, -1]) }),
  history: z.object({ node: natural, around: natural }),
  lookalikes: z.object({}),
  timelineFigure: z.object({ selection: timelineSelection, palette: z.enum(PALETTE_NAMES) }),

  // These are about the file that the main process last loaded for importing.
  listImport: z.object({ choices: readChoices, from: natural, count: pageSize }),
  previewImport: z.object({ ...importing, index: natural }),
  finishImport: z.object({ ...importing, indices: z.array(natural).min(1) }),
  // In a lane of its own, so that the counts of the next preview do not wait for the last picture.
  layoutPreview: z
    .object({
      nodeCount: natural.max(LIMITS.drawnNodes),
      edges: z.custom<Int32Array>((ends) => ends instanceof Int32Array),
    })
    .refine(
      ({ nodeCount, edges }) =>
        edges.length % 2 === 0 && edges.every((end) => end >= 0 && end < nodeCount),
    ),

  generate: generated.extend({ tags: tagPattern.optional() }),
  retag: about({ pattern: tagPattern }),
  refute: about({ protocol: protocolSchema }),
  census: about({
    source: censusSource,
    plan: z.object({
      span: natural,
      sample: z.object({ size: natural, seed: natural }).optional(),
    }),
  }),
};
