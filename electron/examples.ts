import { InputError } from "../core/errors";

/** By file name. The first opens at start-up. */
const TITLES: Record<string, string> = {
  "start-here": "Start here",
  "equal-tags": "Why equal tags fail",
  "size-bound": "Gₘ and the Ω(n) bound",
  "span-bound": "Hₘ and the Ω(σ) bound",
  "s-against-h": "Sₘ against Hₘ",
  "sensor-field": "A sensor field",
  "two-protocols": "Canonical against compact",
};

const TEXTS = import.meta.glob<string>("../assets/examples/*.wakelab", {
  query: "?raw",
  import: "default",
  eager: true,
});

export const EXAMPLE_TITLES = Object.values(TITLES);

export function exampleText(index: number): string {
  const text = TEXTS[`../assets/examples/${Object.keys(TITLES)[index]}.wakelab`] as
    string | undefined;
  if (text === undefined) throw new InputError(`there is no example ${index + 1}`);
  return text;
}
