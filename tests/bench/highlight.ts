/** Source string to output string, beside the peers. */

import { highlight } from "../../mod.ts";
import { bytesIn, FILES, NON_ASCII, SNIPPETS } from "./corpus.ts";
import { consume, figure, interleave, MB, printTable } from "./measure.ts";
import { PEERS } from "./peers.ts";

const CONTENDERS = {
  "pylight": (code) => highlight(code),
  "pylight, tags": (code) => highlight(code, { format: "tags" }),
  "pylight, ANSI": (code) => highlight(code, { format: "ansi" }),
  ...PEERS,
};

const CORPORA = { "files": FILES, "snippets": SNIPPETS, "non-ASCII": NON_ASCII };

const columns = [];
for (const texts of Object.values(CORPORA)) {
  const jobs = Object.entries(CONTENDERS).map(([name, render]) => [name, async () => {
    for (const text of texts) {
      const output = render(text);
      consume(typeof output === "string" ? output : await output);
    }
  }]);
  const times = await interleave(Object.fromEntries(jobs), { rounds: 21 });
  const cell = (time) =>
    `${figure(bytesIn(texts) / MB / time * 1000)} (${figure(time / times.pylight)}x)`;
  columns.push(Object.values(times).map(cell));
}

printTable(
  "Highlighting: MB/s, and in brackets how many times faster pylight's HTML is",
  [
    "",
    ...Object.entries(CORPORA).map(([name, texts]) =>
      `${texts.length} ${name}, ${figure(bytesIn(texts) / MB)} MB`
    ),
  ],
  Object.keys(CONTENDERS).map((name, row) => [name, ...columns.map((column) => column[row])]),
);
