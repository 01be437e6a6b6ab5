/** Source string to output string. Each rival races us alone, so that none pays for another's garbage. */

import { bytesIn } from "./corpus.ts";
import { figure, MB, reportTable, runScript } from "./measure.ts";
import { PEERS } from "./peers.ts";
import { CORPORA, VARIANTS } from "./race.ts";

const names = Object.entries(CORPORA).map(([name, texts]) =>
  `${texts.length} ${name}, ${figure(bytesIn(texts) / MB)} MB`
);

function rowsFor(rivals, ratio) {
  return Object.keys(rivals).map((name) => {
    const speeds = runScript("race", name);
    return [name, ...speeds[0], ...speeds.map(ratio)];
  });
}

const head = ["", "our HTML, MB/s", "this, MB/s", ...names];
reportTable(
  "Our HTML's speed over each peer's",
  head,
  rowsFor(PEERS, ([ours, theirs]) => ours / theirs),
);
reportTable(
  "Each output's speed over plain HTML's",
  head,
  rowsFor(VARIANTS, ([plain, other]) => other / plain),
);
