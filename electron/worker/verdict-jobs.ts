import { verdictOf } from "../../core/classifier/classification";
import { classRows } from "../../core/explain/class-table";
import { compareNodes } from "../../core/explain/comparison";
import { findRepair } from "../../core/explain/repair";
import { edgeSpanOf, maxDegreeOf } from "../../core/graph/measures";
import { canonicalCost } from "../../core/protocols/canonical";
import { planCompact } from "../../core/protocols/compact/plan";
import type { Handlers } from "./subject";

export const verdictJobs = {
  analyse(_, { subject, progress }) {
    const { configuration } = subject;
    const classification = subject.classify(progress);
    return {
      classification,
      verdict: verdictOf(configuration, classification),
      edgeSpan: edgeSpanOf(configuration),
      maxDegree: maxDegreeOf(configuration),
    };
  },

  costs(_, { subject, progress }) {
    const classification = subject.classify(progress);
    return {
      canonical: canonicalCost(subject.configuration, classification),
      compact: planCompact(subject.configuration, classification, progress).cost,
    };
  },

  classes: (page, { subject, progress }) =>
    classRows(subject.configuration, subject.classify(progress), page),

  compare: ({ one, other }, { subject, progress }) =>
    compareNodes(subject.configuration, subject.refineUntilStable(progress), one, other),

  isFeasible: (_, { subject, progress }) => subject.classify(progress).leader !== null,

  repair({ seconds }, { subject, progress }) {
    const deadline = performance.now() + 1000 * seconds;
    return findRepair(subject.configuration, () => performance.now() > deadline, progress);
  },
} satisfies Partial<Handlers>;
