export interface FrameTask {
  /** However often this is called, the task is done once, before the next frame. */
  request(): void;
  cancel(): void;
}

export function oncePerFrame(task: () => void): FrameTask {
  let frame = 0;
  return {
    request() {
      frame ||= requestAnimationFrame(() => {
        frame = 0;
        task();
      });
    },
    cancel() {
      cancelAnimationFrame(frame);
      frame = 0;
    },
  };
}

/** Lets the window draw and take input between two heavy steps. Unlike a frame, it comes while hidden too. */
export function breather(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, 20));
}
