/** The colours of our transformer, or of our `codeToTokens`, beside those of Shiki's own grammar. */

import { bundledThemes, createHighlighter } from "shiki";
import pylight, { codeToTokens } from "pylight/shiki";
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

/** A tally for each theme, by the transformer or else with no highlighter. */
export async function likenessToShiki(files, themes = THEMES, isTransformer = true) {
  const shiki = await createHighlighter({ langs: ["python"], themes });
  const objects = {};
  for (const theme of themes) objects[theme] = (await bundledThemes[theme]()).default;
  const transformer = pylight();
  const linesOf = (text, theme, transformers) => {
    let lines;
    const spy = { tokens: (tokens) => void (lines = tokens) };
    const options = { lang: "python", theme, tokenizeTimeLimit: 0 };
    shiki.codeToHast(text, { ...options, transformers: [...transformers, spy] });
    return lines;
  };
  const ourLines = (text, theme) =>
    isTransformer
      ? linesOf(text, theme, [transformer])
      : codeToTokens(text, { theme: objects[theme] }).tokens;
  const colorsOf = (text, lines) =>
    byOffset(
      text.length,
      lines.flat().map((
        { offset, content, color },
      ) => [offset, offset + content.length, color?.toLowerCase()]),
    );
  const tallies = Object.fromEntries(themes.map((theme) => [theme, new Tally()]));
  for (const text of files) {
    const spans = classify(text, { detail: "fine" });
    const roles = byOffset(text.length, spans.map(({ start, end, role }) => [start, end, role]));
    for (const theme of themes) {
      const [ours, theirs] = [ourLines(text, theme), linesOf(text, theme, [])].map((lines) =>
        colorsOf(text, lines)
      );
      tallies[theme].add(text, (at) => ours[at], (at) => theirs[at], (at) => roles[at]);
    }
  }
  shiki.dispose();
  return tallies;
}
