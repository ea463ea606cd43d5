/**
 * Long jobs call this every few milliseconds of work; the receiver throttles. It cancels the job
 * by throwing. `fraction` is null where the end is not known.
 */
export type Progress = (stage: string, fraction: number | null) => void;

export const ignoreProgress: Progress = () => {};
