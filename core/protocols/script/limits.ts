import { LIMITS } from "../../limits";

export const SCRIPT_LIMITS = {
  localRounds: LIMITS.scriptLocalRounds as number,
  callMs: LIMITS.scriptCallMs as number,
  runMs: LIMITS.scriptRunMs as number,
  bytes: LIMITS.scriptBytes as number,
  sourceLength: 4_000_000,
  messageLength: 100_000,
  /** Of all different messages together: the trace keeps them, outside the sandbox. */
  totalMessageLength: 32_000_000,
};

export type ScriptLimits = Readonly<typeof SCRIPT_LIMITS>;
