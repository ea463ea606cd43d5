import { classifyConfiguration } from "../classifier/fast";
import type { Configuration } from "../graph/configuration";
import type { Progress } from "../progress";
import type { Protocol } from "../radio/protocol";
import { canonicalCost, canonicalProtocol, type Cost } from "./canonical";
import { planCompact } from "./compact/plan";
import { compactProtocol } from "./compact/protocol";

export type DedicatedKind = "canonical" | "compact";

export interface DedicatedProtocol {
  readonly protocol: Protocol;
  /** On the configuration that it was made for. */
  readonly cost: Cost;
}

export function dedicatedProtocol(
  kind: DedicatedKind,
  madeFor: Configuration,
  progress?: Progress,
): DedicatedProtocol {
  const classification = classifyConfiguration(madeFor, progress);
  if (kind === "canonical") {
    return {
      protocol: canonicalProtocol(madeFor, classification),
      cost: canonicalCost(madeFor, classification),
    };
  }
  const plan = planCompact(madeFor, classification, progress);
  return { protocol: compactProtocol(plan), cost: plan.cost };
}
