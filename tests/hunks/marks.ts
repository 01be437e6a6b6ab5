/** How much of a diff's runs a reader must still compare, after pylight's marks and after delta's. */

import { highlight } from "../../mod.ts";
import { succeed } from "../support/process.ts";
import { screenOf } from "../support/screen.ts";

const HEADER = "diff --git a/a.py b/a.py\n--- a/a.py\n+++ b/a.py\n";

/** What delta writes for a diff, with a line for each line, and each of these styles for both sides. */
export function throughDelta(patch, theme, styles) {
  const flags = [
    ...["--no-gitconfig", "--color-only", "--true-color=always", `--syntax-theme=${theme}`],
    ...["--tabs=0", "--max-line-length=0", "--max-syntax-highlighting-length=0"],
    ...styles.flatMap((style) => [`--minus-${style}`, `--plus-${style}`]),
  ];
  // Deno writes all of an input before it reads any output, which would leave both waiting.
  const path = Deno.makeTempFileSync();
  Deno.writeTextFileSync(path, patch);
  const output = succeed("sh", ["-c", 'delta "$@" < "$0"', path, ...flags]);
  Deno.removeSync(path);
  return output.replaceAll("\x1b[0K", "");
}

/** Hunks as one diff. Each has a `header`, and `lines` that each have a `text`. */
export const patchOf = (hunks) =>
  HEADER + hunks.flatMap(({ header, lines }) => [
    header,
    ...lines.map(({ text }) => text),
  ]).join("\n") + "\n";

/** Each writes a diff with its changed text in reverse video. */
export const MARKERS = {
  pylight: (patch) => highlight(patch, { dialect: "diff", format: "ansi" }),
  // A line that delta pairs with none is all left to compare.
  delta: (patch) =>
    throughDelta(patch, "none", ["style=reverse", "emph-style=reverse", "non-emph-style=normal"]),
};

/** Each run's deleted lines and added lines. A line is its cells, without its sign. */
export function runsIn(output) {
  // A tab and a byte-order mark have no cell of their own.
  const lines = screenOf(output.replaceAll("\t", "⇥").replaceAll("\ufeff", "⍰")).slice(3);
  const signs = lines.map(([first]) => /^[-+]$/.test(first?.char) ? first.char : " ").join("");
  return [...signs.matchAll(/(-+)\++/g)].map(({ 0: run, 1: deleted, index }) => {
    const all = lines.slice(index, index + run.length).map((cells) => cells.slice(1));
    return [all.slice(0, deleted.length), all.slice(deleted.length)];
  });
}

export const isMarked = (cell) => cell.reverse === true;

/** A side's cells that are not blank. */
export const inkOf = (side) => side.flat().filter(({ char }) => /[^\s␍⇥⍰]/.test(char));

/** A run's characters that are not blank: how many are left to compare, and how many there are. */
export function effortOf(run) {
  const [before, after] = run.map(inkOf);
  const all = [...before, ...after];
  const marked = all.filter(isMarked).length;
  if (run.flat(2).some(isMarked) && marked < all.length) return [marked, all.length];
  const differs = before.length !== after.length ||
    before.some(({ char }, at) => char !== after[at].char);
  return [differs ? all.length : 0, all.length];
}

/** A run as text, with its marks in brackets. */
export function listRun(run) {
  const list = (cells) =>
    cells.map((cell) => isMarked(cell) ? `⟦${cell.char}⟧` : cell.char).join("").replaceAll(
      "⟧⟦",
      "",
    );
  return run.flatMap((side, at) => side.map((cells) => "-+"[at] + list(cells))).join("\n");
}
