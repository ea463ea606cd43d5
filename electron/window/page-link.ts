import type { BrowserWindow } from "electron";
import type { Notice, Send } from "../contract/channels";
import { outcomeOf } from "../engine/outcome";

const HAND_OVER_MS = 2000;

/** What the main process says to the page unasked. Until the page has started, it cannot listen. */
export class PageLink {
  /** Null once the page has started, and can be told things as they happen. */
  private heldNotices: Notice[] | null = [];
  private endHandOver = () => {};
  private announceStart = () => {};
  readonly whenStarted = new Promise<void>((resolve) => (this.announceStart = resolve));

  constructor(private readonly window: BrowserWindow) {}

  readonly send: Send = (name, payload) => {
    if (this.heldNotices === null && !this.window.isDestroyed())
      this.window.webContents.send(name, payload);
  };

  /** Gives the notices that the page has missed. */
  start(): Notice[] {
    const notices = this.heldNotices ?? [];
    this.heldNotices = null;
    // After the answer to the page, so that what opens next reaches a page that has a document.
    setImmediate(this.announceStart);
    return notices;
  }

  notify(notice: Notice): void {
    this.heldNotices?.push(notice);
    this.send("notice", notice);
  }

  retract(text: string): void {
    this.heldNotices &&= this.heldNotices.filter((notice) => notice.text !== text);
    this.send("retract", text);
  }

  /** For work that the page did not ask for, and so cannot report the failure of. */
  async attempt(work: () => Promise<unknown>): Promise<void> {
    const outcome = await outcomeOf(work);
    if (outcome.status === "failed") this.notify({ tone: "error", text: outcome.message });
  }

  /** Waits for the page's last edits, but a page that has hung must not keep the user from leaving. */
  async catchUp(): Promise<void> {
    if (this.heldNotices !== null) return;
    await new Promise<void>((resolve) => {
      this.endHandOver = resolve;
      setTimeout(resolve, HAND_OVER_MS);
      this.send("handOver", null);
    });
  }

  handedOver(): void {
    this.endHandOver();
  }
}
