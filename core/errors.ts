/** A fault in what the user gave us. Its message is one line, fit to show as it is. */
export class InputError extends Error {
  override name = "InputError";
}

/** The job is past one of the limits. The message names the limit and the way round it. */
export class LimitError extends InputError {
  override name = "LimitError";
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
