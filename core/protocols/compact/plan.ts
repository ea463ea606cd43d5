import type { Classification } from "../../classifier/classification";
import type { Configuration } from "../../graph/configuration";
import { distancesFrom, edgeSpanOf } from "../../graph/measures";
import { ignoreProgress, type Progress } from "../../progress";
import { lastLocalRound, type Schedule } from "../../radio/schedule";
import { canonicalCost, EVENTS_PER_NODE, type Cost } from "../canonical";
import { planByPhases, planTowardsLeader } from "./block-orders";
import { BlockPlanner, type BlockPlan } from "./block-planner";

export interface CompactPlan extends BlockPlan {
  readonly schedule: Schedule;
  readonly cost: Cost;
}

/** Going by phases can be quadratic, so as a mere second opinion it gets a linear budget of work. */
const LEAST_WORK = 100_000;
const WORK_PER_NODE_OR_EDGE = 4;

/**
 * The shorter of the two block orders, and never longer than the canonical protocol: Theorem 4 and
 * "The order of blocks" in docs/algorithms.md. On G_100 it keeps 101 blocks, which take 304 rounds.
 */
export function planCompact(
  configuration: Configuration,
  classification: Classification,
  progress: Progress = ignoreProgress,
): CompactPlan {
  const { nodeCount, edgeCount } = configuration;
  const { leader } = classification;
  const blockLength = 2 * edgeSpanOf(configuration) + 1;
  const planner = () => new BlockPlanner(configuration, leader, progress);

  const affordableBlocks = Math.floor(
    (canonicalCost(configuration, classification).rounds - 1) / blockLength,
  );
  const greedy = planTowardsLeader(
    planner(),
    distancesFrom(configuration, leader ?? 0),
    affordableBlocks,
  );
  const maxWork = LEAST_WORK + WORK_PER_NODE_OR_EDGE * (nodeCount + edgeCount);
  const plan = greedy
    ? (planByPhases(planner(), greedy.blockCount - 1, maxWork) ?? greedy)
    : planByPhases(planner(), affordableBlocks, Infinity);
  if (!plan) throw new Error("the canonical phases took more blocks than the canonical protocol");

  const phaseEnds = Float64Array.from(plan.blocksByPhase).map((blocks) => blocks * blockLength);
  const schedule = { phaseEnds, blockLength, padding: 0 };
  const { transmissions, heardCount } = plan;
  const events = EVENTS_PER_NODE * nodeCount + transmissions + heardCount;
  return { ...plan, schedule, cost: { rounds: lastLocalRound(schedule), transmissions, events } };
}
