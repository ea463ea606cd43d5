import { displayName } from "../../core/support/text";

/** Messages from core are written to follow "wakelab: " on a command line. */
export function asSentence(message: string): string {
  const startsWithWord = /^[a-z]+[ ,]/.test(message);
  const sentence = startsWithWord ? message[0].toUpperCase() + message.slice(1) : message;
  return /[.!?…]$/.test(sentence) ? sentence : `${sentence}.`;
}

export const IS_MAC = navigator.userAgent.includes("Macintosh");

/** An Electron accelerator as this platform writes it. */
export function keysInWords(accelerator: string): string {
  return IS_MAC
    ? accelerator.replace("CmdOrCtrl+", "⌘").replace("Shift+", "⇧")
    : accelerator.replace("CmdOrCtrl", "Ctrl");
}

/** H_3 as H₃, wherever it stands in a text. */
export function withSubscripts(text: string): string {
  return text.replace(/\b\p{L}_\d+\b/gu, displayName);
}
