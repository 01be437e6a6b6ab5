/** Tokenizing, beside a native CPython: `python3`, or the one that PYTHON names. */

import { tokenize } from "../../mod.ts";
import { bytesIn, FILES } from "./corpus.ts";
import { consume, interleave, MB, nativePython, reportTable } from "./measure.ts";

function ours() {
  let sum = 0;
  for (const file of FILES) {
    for (const { type, string, start, end } of tokenize(file)) {
      sum += type.length + string.length + start[0] + start[1] + end[0] + end[1];
    }
  }
  consume(String(sum));
}

const cpython = nativePython(
  "import io, tokenize",
  "for token in tokenize.generate_tokens(io.StringIO(file).readline): token.type, token.string, token.start, token.end",
  FILES,
);
const { pylight } = await interleave({ pylight: ours, native: cpython.job }, { rounds: 21 });
reportTable(
  "Tokenizing the files",
  ["", "MB/s", "pylight is faster by"],
  Object.entries({ pylight, ...cpython.times() }).map((
    [name, time],
  ) => [name, bytesIn(FILES) / MB / time * 1000, time / pylight]),
);
