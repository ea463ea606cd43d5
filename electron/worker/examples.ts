import { InputError } from "../../core/errors";
import { EXAMPLES } from "../contract/examples";

const TEXTS = import.meta.glob<string>("../../assets/examples/*.wakelab", {
  query: "?raw",
  import: "default",
  eager: true,
});

export function exampleText(index: number): string {
  const text = TEXTS[`../../assets/examples/${Object.keys(EXAMPLES)[index]}.wakelab`] as
    string | undefined;
  if (text === undefined) throw new InputError(`there is no example ${index + 1}`);
  return text;
}
