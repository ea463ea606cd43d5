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
