export const SCRIPT_LIMITS = {
  localRounds: 100_000,
  callMs: 1_000,
  runMs: 30_000,
  bytes: 256 * 2 ** 20,
  sourceLength: 4_000_000,
  messageLength: 100_000,
  /** Of all different messages together: the trace keeps them, outside the sandbox. */
  totalMessageLength: 32_000_000,
};

export type ScriptLimits = Readonly<typeof SCRIPT_LIMITS>;
