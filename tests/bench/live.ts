/** Keystrokes and streaming, beside Lezer's incremental parse and Pierre's LiveTokenizer. */

import { TreeFragment } from "@lezer/common";
import { parser } from "@lezer/python";
import { LiveTokenizer, pierreDark } from "@pierre/highlights";
import { LiveDocument } from "../../mod.ts";
import { seededRandom } from "../support/mutate.ts";
import { FILES } from "./corpus.ts";
import { consume, interleave, reportTable } from "./measure.ts";

const KEYSTROKES = 100;

/** Each opens a text, and gives a function that replaces `removed` units at a place with `added`. */
const EDITORS = {
  pylight(text) {
    const doc = new LiveDocument(text);
    return ({ offset, line }, removed, added) => {
      doc.edit(offset, offset + removed, added);
      consume(doc.html(line));
    };
  },
  Pierre(code) {
    const live = new LiveTokenizer({ code, lang: "python", theme: pierreDark });
    return ({ line, character }, removed, newText) => {
      live.applyEdits([{
        range: { start: { line, character }, end: { line, character: character + removed } },
        newText,
      }]);
      consume(live.getLineHtml(line));
    };
  },
  Lezer(text) {
    let fragments = TreeFragment.addTree(parser.parse(text));
    return ({ offset }, removed, added) => {
      // Lezer reads the edited text through this, so that it does not pay for a new string.
      const input = {
        length: text.length + added.length,
        lineChunks: false,
        chunk: (from) =>
          from > offset
            ? text.slice(from - added.length)
            : from < offset
            ? text.slice(from, offset)
            : added || text.slice(from),
        read: (from, to) => text.slice(from, to),
      };
      const change = {
        fromA: offset,
        toA: offset + removed,
        fromB: offset,
        toB: offset + added.length,
      };
      fragments = TreeFragment.applyChanges(fragments, [change]);
      fragments = TreeFragment.addTree(parser.parse(input, fragments), fragments);
    };
  },
};

function textOfLines(count) {
  return FILES.join("").repeat(4).split("\n", count).join("\n");
}

/** Seeded places all over the text, each at the end of a name. */
function placesIn(text) {
  const random = seededRandom(3);
  const offsets = [...text.matchAll(/[a-z]{4}(?= =|\()/g)].map(({ index }) => index + 4);
  return Array.from({ length: KEYSTROKES / 2 }, () => {
    const offset = offsets[random(offsets.length)];
    const lines = text.slice(0, offset).split("\n");
    return { offset, line: lines.length - 1, character: lines.at(-1).length };
  });
}

const [small, large] = [1000, 100_000].map(textOfLines);
const jobs = {};
for (const [name, open] of Object.entries(EDITORS)) {
  for (const [size, text] of Object.entries({ small, large })) {
    const [edit, places] = [open(text), placesIn(text)];
    jobs[`${name} ${size}`] = () =>
      places.forEach((place) => (edit(place, 0, "x"), edit(place, 1, "")));
  }
}
const times = await interleave(jobs);
reportTable(
  "A keystroke, in µs",
  ["", "1,000 lines", "100,000 lines", "ratio"],
  Object.keys(EDITORS).map((name) => {
    const [few, many] = ["small", "large"].map((size) =>
      times[`${name} ${size}`] / KEYSTROKES * 1000
    );
    return [name, few, many, many / few];
  }),
);

function stream(text) {
  const doc = new LiveDocument();
  for (let at = 0; at < text.length; at += 20) doc.append(text.slice(at, at + 20));
  consume(doc.html(doc.lineCount - 1));
}

const STREAMS = {
  "ordinary code": (size) => large.slice(0, size),
  "one long docstring": (size) => `'''${"some words of prose\n".repeat(size / 20)}'''`,
  "one long line": (size) => `rows = [${'{"id": 1, "a": 2.5},'.repeat(size / 20)}]`,
  "one long doctest": (size) => `'''${">>> def f(id,\n... a): id\n1\n".repeat(size / 27)}'''`,
  "a parameter named id": (size) => "def f(id): return id\n".repeat(size / 21),
  "one long list": (size) => `id = [${"(int, 'a', 123456),\n".repeat(size / 20)}]`,
};
const rows = [];
for (const [name, make] of Object.entries(STREAMS)) {
  const [short, long] = [100_000, 1_000_000].map(make);
  const { few, many } = await interleave(
    { few: () => stream(short), many: () => stream(long) },
    { rounds: 5 },
  );
  rows.push([name, few, many, many / few]);
}
reportTable("Appending in chunks of 20 characters, in ms", ["", "100 KB", "1 MB", "ratio"], rows);
