/** `variables` and `outline` beside `classify`, and what decorations add to a large file's HTML. */

import { classify, highlight, outline, variables } from "../../mod.ts";
import { FILES } from "./corpus.ts";
import { consume, interleave, reportTable } from "./measure.ts";

const onFiles = (read) => () => FILES.forEach(read);
const reading = await interleave({
  classify: onFiles((file) => classify(file, { detail: "fine", semantic: true })),
  variables: onFiles((file) => variables(file)),
  outline: onFiles((file) => outline(file)),
});
reportTable("Speed, as a share of classify's with semantic", ["variables", "outline"], [[
  reading.classify / reading.variables,
  reading.classify / reading.outline,
]]);

const large = FILES.join("");
const places = variables(large).flatMap(({ occurrences }) => occurrences).sort((a, b) =>
  a.start - b.start
);
const ranges = Array.from(
  { length: 10_000 },
  (_, at) => places[Math.floor(at * places.length / 10_000)],
);
const decorated = (more) => {
  const decorations = ranges.map(({ start, end }, at) => ({ start, end, ...more(at) }));
  return () => consume(highlight(large, { decorations }));
};
const writing = await interleave({
  none: () => consume(highlight(large)),
  marks: decorated(() => ({ class: "hit" })),
  links: decorated((at) => ({ href: `#L${at}` })),
});
reportTable(
  `The time for ${
    (large.length / 1e6).toFixed(1)
  } MB with 10,000 decorations, as a multiple of that with none`,
  ["marks", "links"],
  [[
    writing.marks / writing.none,
    writing.links / writing.none,
  ]],
);
