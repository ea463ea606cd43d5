import { configurationOf, type Configuration } from "../graph/configuration";
import type { Progress } from "../progress";
import type { ProtocolChoice } from "../project/project";
import type { Run } from "../radio/run";
import { runProtocol } from "../radio/simulator";
import { dedicatedProtocol } from "./dedicated";

/** Runs the protocol that an experiment or a command line asks for. */
export async function runChoice(
  configuration: Configuration,
  choice: ProtocolChoice,
  progress?: Progress,
): Promise<Run> {
  const madeFor = choice.madeFor ? configurationOf(choice.madeFor) : configuration;
  const { protocol, cost } = dedicatedProtocol(
    choice.kind === "compact" ? "compact" : "canonical",
    madeFor,
    progress,
  );
  return runProtocol(configuration, protocol, {
    progress,
    expectedEvents: choice.madeFor ? undefined : cost.events,
  });
}
