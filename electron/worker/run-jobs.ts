import { timelineFigure } from "../../core/export/figures";
import { PALETTES } from "../../core/figures/palette";
import { runChoice } from "../../core/protocols/run-choice";
import { groupsWithEqualHistories } from "../../core/radio/equal-histories";
import { historyOf } from "../../core/radio/history";
import { summariseRun, type Run } from "../../core/radio/run";
import { OverBudget } from "../../core/radio/simulator";
import { activitiesAt } from "../../core/timeline/activity";
import { timeAxisOf, type TimeAxis } from "../../core/timeline/axis";
import { EventList, nextActiveRound, type EventFilter } from "../../core/timeline/event-list";
import { historyExcerptOf } from "../../core/timeline/history-excerpt";
import { marksOf } from "../../core/timeline/marks";
import { describeCell } from "../../core/timeline/narration";
import { Cancelled } from "../engine/outcome";
import type { Handlers } from "./handlers";

const LEADERS_NAMED = 8;
const GROUPS_NAMED = 12;

/** The last run, and the last views of it. */
let held: { run?: Run; axis?: TimeAxis; list?: { key: string; events: EventList } } = {};

/** A question about a run that has since gone is as good as cancelled. */
function present<Value>(value: Value | undefined): Value {
  if (value === undefined) throw new Cancelled();
  return value;
}

function runWith(nodes: readonly number[]): Run {
  const run = present(held.run);
  return present(nodes.every((node) => node < run.configuration.nodeCount) ? run : undefined);
}

function listFor(filter: EventFilter): EventList {
  const key = JSON.stringify(filter);
  if (held.list?.key !== key) held.list = { key, events: new EventList(present(held.run), filter) };
  return held.list.events;
}

export const runJobs = {
  async run({ protocol, eventBudget }, { given, progress }) {
    held = {};
    const run = await runChoice(given.configuration, protocol, progress, eventBudget).catch(
      (error: unknown) => {
        if (error instanceof OverBudget) return null;
        throw error;
      },
    );
    if (!run) return null;
    held.run = run;
    const { schedule, wakeRounds, doneRounds, elected, trace } = run;
    const summary = summariseRun(run);
    return {
      summary: { ...summary, leaders: summary.leaders.slice(0, LEADERS_NAMED) },
      leaderCount: summary.leaders.length,
      firstRound: trace.activeRounds[0],
      schedule,
      wakeRounds,
      doneRounds,
      elected,
    };
  },

  axis: ({ clock, folded }) => (held.axis = timeAxisOf(present(held.run), clock, folded)),

  marks({ nodes, columns, columnPx }) {
    const run = runWith(nodes);
    return nodes.map((node) => marksOf(run, present(held.axis), node, columns, columnPx));
  },

  activities: ({ round }) => activitiesAt(present(held.run), round),

  cell: ({ node, globalRound }) => describeCell(runWith([node]), node, globalRound),

  events({ filter, from, count }) {
    const events = listFor(filter);
    return { total: events.length, cells: events.slice(from, count) };
  },

  eventPosition: ({ filter, round }) => listFor(filter).positionOf(round),

  nextEvent: ({ round, direction }) => nextActiveRound(present(held.run), round, direction),

  history: ({ node, around }) => historyExcerptOf(historyOf(runWith([node]), node), around),

  lookalikes() {
    const run = present(held.run);
    const groups = groupsWithEqualHistories(run);
    // Leaders that cannot be told apart are the likeliest cause of a failed election.
    groups.sort((one, other) => run.elected[other[0]] - run.elected[one[0]]);
    return { total: groups.length, groups: groups.slice(0, GROUPS_NAMED) };
  },

  timelineFigure: ({ selection, palette }) =>
    timelineFigure(runWith(selection.nodes ?? []), selection, PALETTES[palette]),
} satisfies Partial<Handlers>;
