/** A JSON list with one item a line, from its opening bracket to its closing one. */
export function* jsonList(
  length: number,
  indent: string,
  itemAt: (index: number) => string,
): Generator<string> {
  for (let index = 0; index < length; index++) {
    yield `${index === 0 ? "[" : ","}\n${indent}  ${itemAt(index)}`;
  }
  yield length === 0 ? "[]" : `\n${indent}]`;
}
