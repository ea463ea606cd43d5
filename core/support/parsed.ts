import type * as z from "zod";
import { InputError } from "../errors";

/** The value as `schema` reads it, or an InputError that names the first faulty field. */
export function parsed<T>(schema: z.ZodType<T>, value: unknown, name: string): T {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const [{ path, message }] = result.error.issues;
  const cause = message.replace(/^Invalid \w+: /, "").replace(/^Too/, "too");
  throw new InputError(`${[name, ...path].join(".")}: ${cause}`);
}
