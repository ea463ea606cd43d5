import type { Bridge } from "../../electron/contract/channels";

declare global {
  interface Window {
    readonly wakelab: Bridge;
  }
}

/** The main process, as the preload script exposes it. */
export const bridge = window.wakelab;
