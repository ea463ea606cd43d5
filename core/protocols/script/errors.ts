import { InputError } from "../../errors";
import { ProgramError } from "../../radio/protocol";
import { RunError } from "../../radio/simulator";

/** A script's fault that is not tied to a node: all that can go wrong while it loads. */
export class ScriptError extends InputError {
  override name = "ScriptError";

  constructor(
    readonly reason: string,
    readonly line: number | null = null,
  ) {
    super(line === null ? reason : `line ${line}: ${reason}`);
  }
}

/** A node reached the last local round that a script may have, and went on. */
export class EndlessError extends ProgramError {}

export interface FaultPlace {
  readonly line: number | null;
  readonly nodeName: string | null;
  readonly localRound: number | null;
}

/** What is known of where any error arose, as plain data. */
export function placeOfFault(error: unknown): FaultPlace {
  if (error instanceof RunError) {
    return { line: error.cause.line, nodeName: error.nodeName, localRound: error.cause.localRound };
  }
  const line = error instanceof ScriptError ? error.line : null;
  return { line, nodeName: null, localRound: null };
}
