/** Our transformer's colours beside those of Shiki's own grammar. */

import { createHighlighter } from "shiki";
import pylight from "pylight/shiki";
import { classify } from "../../mod.ts";
import { byOffset, Tally } from "./tally.ts";

export const THEMES = [
  "github-dark",
  "github-light",
  "vitesse-dark",
  "vitesse-light",
  "one-dark-pro",
  "dracula",
  "nord",
  "monokai",
  "dark-plus",
  "catppuccin-mocha",
  "tokyo-night",
  "material-theme-palenight",
];

/** A tally for each theme. */
export async function likenessToShiki(files, themes = THEMES) {
  const shiki = await createHighlighter({ langs: ["python"], themes });
  const transformer = pylight();
  const colorsOf = (text, theme, transformers) => {
    let lines;
    const spy = { tokens: (tokens) => void (lines = tokens) };
    const options = { lang: "python", theme, tokenizeTimeLimit: 0 };
    shiki.codeToHast(text, { ...options, transformers: [...transformers, spy] });
    const pieces = lines.flat().map(({ offset, content, color }) => [
      offset,
      offset + content.length,
      color?.toLowerCase(),
    ]);
    return byOffset(text.length, pieces);
  };
  const tallies = Object.fromEntries(themes.map((theme) => [theme, new Tally()]));
  for (const text of files) {
    const spans = classify(text, { detail: "fine" });
    const roles = byOffset(text.length, spans.map(({ start, end, role }) => [start, end, role]));
    for (const theme of themes) {
      const [ours, theirs] = [[transformer], []].map((list) => colorsOf(text, theme, list));
      tallies[theme].add(text, (at) => ours[at], (at) => theirs[at], (at) => roles[at]);
    }
  }
  shiki.dispose();
  return tallies;
}
