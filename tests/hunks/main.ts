/**
 * `deno task hunks [--count N] [--show] [--marks] REPOSITORY...`: how many hunks have string and code
 * swapped, and how much is left to compare after the changed tokens are marked.
 */

import { spawnSync } from "node:child_process";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import Prism from "prismjs";
import loadLanguages from "prismjs/components/index.js";
import { createHighlighter } from "shiki";
import { printTable } from "../bench/measure.ts";
import { hunksOf } from "./history.ts";
import { effortOf, listRun, MARKERS, patchOf, runsIn, throughDelta } from "./marks.ts";
import { screenOf } from "../support/screen.ts";
import { CODE, isSwapped, misreads } from "./truth.ts";

const { values, positionals } = parseArgs({
  args: Deno.args,
  allowPositionals: true,
  options: {
    count: { type: "string", default: "1000" },
    show: { type: "boolean" },
    marks: { type: "boolean" },
  },
});
if (positionals.length === 0) {
  console.error("hunks: name one or more git repositories");
  Deno.exit(2);
}

loadLanguages(["python"]);
const shiki = await createHighlighter({ langs: ["python"], themes: ["nord"] });

/** Each gives, for each character of some code, whether it is in a string. */
const PEERS = {
  Shiki(code) {
    const flags = Array(code.length).fill(false);
    const options = { lang: "python", theme: "nord", includeExplanation: "scopeName" };
    for (let { offset, explanation } of shiki.codeToTokens(code, options).tokens.flat()) {
      for (const { content, scopes } of explanation) {
        const isString = scopes.some(({ scopeName }) => /^string|fstring/.test(scopeName));
        flags.fill(isString, offset, offset += content.length);
      }
    }
    return flags;
  },
  Prism: (code) =>
    Prism.tokenize(code, Prism.languages.python).flatMap((token) =>
      Array(token.length).fill(/string/.test(token.type))
    ),
};

/** A peer has no reader of diffs, so it is given each side with no signs, as a diff viewer does. */
function peerMisreads(peer, { lines }) {
  return ["+", "-"].some((other) => {
    const side = lines.filter(({ text }) => text[0] !== other);
    const inString = peer(side.map(({ text }) => text.slice(1)).join("\n"));
    let end = 0;
    return side.some(({ text, truth }) => {
      const start = end;
      end += text.length;
      const isShown = other === "-" || text[0] === "-";
      return isShown && isSwapped(text.slice(1), truth, (column) => inString[start + column]);
    });
  });
}

const hasDelta = spawnSync("delta", ["--version"]).status === 0;
if (!hasDelta) console.log("delta is not on the path, so it is left out.");

/** The colours of strings and of docstrings under Dracula. */
const STRING_INKS = ["#f1fa8c", "#6272a4"];

/** delta reads diffs itself, and tells only by its colours what it took for a string. */
function deltaMisreads(hunks) {
  const styles = ["style=syntax", "emph-style=syntax", "non-emph-style=syntax"];
  const screen = screenOf(throughDelta(patchOf(hunks), "Dracula", styles)).slice(3);
  return hunks.filter(({ lines }) => {
    const [, ...shown] = screen.splice(0, lines.length + 1);
    return lines.some(({ text, truth }, at) => {
      const inks = shown[at].slice(1).flatMap(({ char, ink }) => Array(char.length).fill(ink));
      // Docstrings have the colour of comments, so a comment is left out.
      const code = text.slice(1);
      const comment = [...code.matchAll(/#/g)].find(({ index }) => truth[index] === CODE)?.index;
      return isSwapped(
        code.slice(0, comment),
        truth,
        (column) => STRING_INKS.includes(inks[column]),
      );
    });
  }).length;
}

const [misreadRows, markRows] = [[], []];
for (const path of positionals) {
  const hunks = hunksOf(resolve(Deno.env.get("INIT_CWD") ?? ".", path), Number(values.count));
  const misread = hunks.filter(misreads);
  for (const { commit, header, lines } of values.show ? misread : []) {
    console.log([`\n${commit}`, header, ...lines.map(({ text }) => text)].join("\n"));
  }
  const byPeers = Object.values(PEERS).map((peer) =>
    hunks.filter((hunk) => peerMisreads(peer, hunk)).length
  );
  misreadRows.push([
    path,
    hunks.length,
    misread.length,
    ...byPeers,
    ...hasDelta ? [deltaMisreads(hunks)] : [],
  ]);
  const runs = Object.values(MARKERS).slice(0, hasDelta ? 2 : 1).map((mark) =>
    runsIn(mark(patchOf(hunks)))
  );
  for (const run of values.marks ? runs[0] : []) console.log(`\n${listRun(run)}`);
  const efforts = runs.map((each) => sumsOf(each.map(effortOf)));
  markRows.push([path, runs[0].length, efforts[0][1], ...efforts.map(([left]) => left)]);
}

function sumsOf(rows) {
  return rows[0].map((_, column) => rows.reduce((sum, row) => sum + row[column], 0));
}

const withTotal = (rows) => [...rows, ["all", ...sumsOf(rows).slice(1)]];
const percent = (count, all, digits) => `${(100 * count / all).toFixed(digits)}%`;
const delta = hasDelta ? ["delta"] : [];

printTable(
  "Misread hunks",
  ["", "hunks", "pylight", ...Object.keys(PEERS), ...delta],
  withTotal(misreadRows).map(([name, all, ...misread]) => [
    name,
    String(all),
    ...misread.map((count) => `${count}, ${percent(count, all, 2)}`),
  ]),
);
printTable(
  "The share of the runs' characters that is left to compare",
  ["", "runs", "pylight", ...delta],
  withTotal(markRows).map((
    [name, runs, all, ...left],
  ) => [name, String(runs), ...left.map((count) => percent(count, all, 1))]),
);
