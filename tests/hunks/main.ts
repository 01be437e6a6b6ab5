/** `deno task hunks [--count N] [--show] REPOSITORY...`: how many hunks have string and code swapped. */

import { resolve } from "node:path";
import { parseArgs } from "node:util";
import Prism from "prismjs";
import loadLanguages from "prismjs/components/index.js";
import { createHighlighter } from "shiki";
import { printTable } from "../bench/measure.ts";
import { hunksOf } from "./history.ts";
import { isSwapped, misreads } from "./truth.ts";

const { values, positionals } = parseArgs({
  args: Deno.args,
  allowPositionals: true,
  options: { count: { type: "string", default: "1000" }, show: { type: "boolean" } },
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

const rows = positionals.map((path) => {
  const hunks = hunksOf(resolve(Deno.env.get("INIT_CWD") ?? ".", path), Number(values.count));
  const misread = hunks.filter(misreads);
  for (const { commit, header, lines } of values.show ? misread : []) {
    console.log([`\n${commit}`, header, ...lines.map(({ text }) => text)].join("\n"));
  }
  const byPeers = Object.values(PEERS).map((peer) =>
    hunks.filter((hunk) => peerMisreads(peer, hunk)).length
  );
  return [path, hunks.length, misread.length, ...byPeers];
});
rows.push([
  "all",
  ...[1, 2, 3, 4].map((column) => rows.reduce((sum, row) => sum + row[column], 0)),
]);
printTable(
  "Misread hunks",
  ["", "hunks", "pylight", ...Object.keys(PEERS)],
  rows.map(([name, all, ...misread]) => [
    name,
    String(all),
    ...misread.map((count) => `${count}, ${(100 * count / all).toFixed(2)}%`),
  ]),
);
