import { generateGraph } from "../../core/generators/generate";
import { applyTagPattern } from "../../core/generators/tag-patterns";
import { computeLayout } from "../../core/layout/layouts";
import { refute } from "../../core/protocols/adversary";
import type { Handlers } from "./subject";

export const labJobs = {
  layout: ({ kind }, { subject, progress }) => computeLayout(subject.graph, kind, progress),

  layoutPreview: ({ nodeCount, edges }, { progress }) =>
    computeLayout({ names: Array<string>(nodeCount), edges }, "force", progress),

  generate: generateGraph,

  retag: ({ pattern }, { subject }) => applyTagPattern(subject.graph, pattern).tags,

  refute: ({ protocol }, { subject, progress }) =>
    refute(protocol, subject.configuration, progress),
} satisfies Partial<Handlers>;
