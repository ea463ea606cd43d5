// A process for tests to kill: `writer PATH LETTER [LINES]` fills PATH with lines of LETTER. It
// prints a dot when it is well under way, and without LINES it never finishes.
import { writeSync } from "node:fs";
import { writeAtomically } from "../write-output";

const [path, letter, lineCount = Infinity] = process.argv.slice(2);

function* lines() {
  for (let line = 0; line < Number(lineCount); line++) {
    if (line === 200) writeSync(2, ".");
    yield `${letter.repeat(999)}\n`;
  }
}

writeAtomically(path, lines()).catch((error) => {
  console.error(`${error.name}: ${error.message}`);
  process.exitCode = 2;
});
