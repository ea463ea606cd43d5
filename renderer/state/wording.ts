import { withoutFlags } from "../../core/formats/choices";
import { displayName } from "../../core/support/text";

/** Messages from core are written to follow "wakelab: " on a command line. */
export function asSentence(written: string): string {
  const message = withoutFlags(written);
  const startsWithWord = /^[a-z]+[ ,]/.test(message);
  const sentence = startsWithWord ? message[0].toUpperCase() + message.slice(1) : message;
  return /[.!?…]$/.test(sentence) ? sentence : `${sentence}.`;
}

/** H_3 as H₃, wherever it stands in a text. */
export function withSubscripts(text: string): string {
  return text.replace(/\b\p{L}_\d+\b/gu, displayName);
}
