/** Shiki on 25-line blocks, with pylight and without: warm, and in a new Node process. */

import { createHighlighter } from "shiki";
import pylight from "pylight/shiki";
import { coldTimes, inProject, TIMER } from "./cold.ts";
import { blocksOf } from "./corpus.ts";
import { consume, interleave, reportTable } from "./measure.ts";

const BLOCKS = blocksOf(25, 100);
const shiki = await createHighlighter({
  langs: ["python"],
  themes: ["github-light", "github-dark"],
});

const THEMES = {
  "one theme": { theme: "github-dark" },
  "two themes": { themes: { light: "github-light", dark: "github-dark" } },
};

const rows = [];
for (const [name, choice] of Object.entries(THEMES)) {
  const jobOf = (transformers) => () => {
    for (const code of BLOCKS) {
      consume(shiki.codeToHtml(code, { lang: "python", ...choice, transformers }));
    }
  };
  const { grammar, ours } = await interleave({ grammar: jobOf([]), ours: jobOf([pylight()]) });
  rows.push([name, grammar / BLOCKS.length, ours / BLOCKS.length, grammar / ours]);
}
reportTable("Shiki on a 25-line block", [
  "",
  "its grammar, ms",
  "with pylight, ms",
  "times as fast",
], rows);

const THEME = 'import theme from "shiki/themes/github-dark.mjs";';
const CORE = `${THEME} import python from "shiki/langs/python.mjs";
  import { createHighlighterCoreSync } from "shiki/core";
  import { createJavaScriptRegexEngine } from "shiki/engine/javascript";
  const shiki = createHighlighterCoreSync({ langs: [python], themes: [theme], engine: createJavaScriptRegexEngine() });
  const options = { lang: "python", theme: "github-dark" };`;

const FILES = {
  "blocks.json": JSON.stringify(BLOCKS),
  "time.mjs": TIMER,
  "their_tokens.mjs":
    `${CORE} export const highlight = (code) => shiki.codeToTokens(code, options);`,
  "our_tokens.mjs": `${THEME} import { codeToTokens } from "pylight/shiki";
    export const highlight = (code) => codeToTokens(code, { lang: "python", theme });`,
  "their_html.mjs": `${CORE} export const highlight = (code) => shiki.codeToHtml(code, options);`,
  "our_html.mjs": `${CORE} import pylight from "pylight/shiki"; options.transformers = [pylight()];
    export const highlight = (code) => shiki.codeToHtml(code, options);`,
};

await inProject(FILES, ["shiki"], (cwd) => {
  const cases = [["codeToTokens, a first block", "tokens", 1], [
    "the transformer, 20 blocks",
    "html",
    20,
  ]];
  reportTable(
    "Shiki's core and JavaScript engine in a new process, import included",
    ["", "Shiki, ms", "pylight, ms", "times as fast"],
    cases.map(([name, kind, count]) => {
      const [theirs, ours] = coldTimes(cwd, [`their_${kind}.mjs`, `our_${kind}.mjs`], count, 11);
      return [name, theirs, ours, theirs / ours];
    }),
  );
});
