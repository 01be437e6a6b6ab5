/** The same text in calls of different sizes. Only small buffers are reused: is that a step, or growth? */

import { highlight } from "../../mod.ts";
import { FILES, flatten } from "./corpus.ts";
import { consume, interleave, MB, reportTable } from "./measure.ts";
import { textOf } from "./shapes.ts";

const MEGABYTES = [0.1, 1, 3, 10, 30];

const TEXTS = {
  "the standard library": FILES.filter((file) => !/[^\0-~]/.test(file)).join("").repeat(40),
  "testdata/sample.py": textOf("dense code", 31 * MB),
};

/** At least 3 MB from the start of a text, in pieces that start at a top-level definition. */
function piecesOf(text, size) {
  const pieces = [];
  for (let at = 0; at < 3 * MB;) {
    pieces.push(flatten(text.slice(at, at = text.indexOf("\ndef ", at + size))));
  }
  return pieces;
}

const rows = [];
for (const [name, text] of Object.entries(TEXTS)) {
  const speeds = [];
  for (const megabytes of MEGABYTES) {
    const pieces = piecesOf(text, megabytes * MB);
    const job = () => pieces.forEach((piece) => consume(highlight(piece)));
    const { job: time } = await interleave({ job }, { rounds: 5, warmUps: 2 });
    speeds.push(pieces.join("").length / MB / time * 1000);
  }
  rows.push([name, ...speeds]);
}
reportTable("MB/s, by the size of each call", ["", ...MEGABYTES.map((size) => `${size} MB`)], rows);
