/** Shiki's `codeToHtml` on 25-line blocks, with our transformer and without. */

import { createHighlighter } from "shiki";
import pylight from "pylight/shiki";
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
