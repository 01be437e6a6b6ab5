/** Chooses, for each line of a program's output, whether we paint it or write it as it came. */

import type { DiffClassifier } from "../../dialects/diff/classifier.ts";
import { type Frame, frameAt, type Phase } from "../../dialects/diff/framing.ts";
import type { HighlightOptions } from "../../render/formats.ts";
import { isColoured, LONE_CR } from "./escapes.ts";
import { isUsual, withWarnings } from "./git_colours.ts";
import { type Line, linesFrom, linesIn } from "./lines.ts";
import { Painter } from "./painter.ts";
import { isTyped, ReportFinder } from "./reports.ts";
import type { Screen } from "./screen.ts";

/** Whether a line has neither escapes nor a redrawing of its own. */
function isBare({ raw }: Line): boolean {
  return !raw.includes("\x1b") && !LONE_CR.test(raw);
}

/** Whether a line that has only begun may yet prove to start a diff, or to go on with one. */
function mayOpen({ text }: Line): boolean {
  return ["diff -", "--- ", "@@ ", "\\ "].some((start) =>
    start.startsWith(text.slice(0, start.length))
  );
}

/** The output of one input, from where its source ended. */
export class OutputLines {
  readonly #options: HighlightOptions;
  readonly #screen: Screen;
  #phase: Phase = "outside";
  #diffs: Painter | undefined;
  #reports: Painter | undefined;

  constructor(options: HighlightOptions, screen: Screen) {
    this.#options = options;
    this.#screen = screen;
  }

  /**
   * Writes a text that starts so far into the input. Returns where the lines start that must be given
   * again: a last one with no LF, a hunk that is not whole, or a header that the next line decides.
   */
  write(text: string, start: number, isEnd: boolean): number {
    const lines = linesIn(text, start);
    const open = isEnd || text.endsWith("\n") ? undefined : lines.pop();
    let [at, firstOutside] = [0, 0];
    while (at < lines.length) {
      const frame = frameAt(this.#phase, linesFrom(lines, at), false);
      if (!frame.isWhole && !isEnd) break;
      this.#phase = frame.phaseAfter;
      const next = at + frame.lineCount;
      if (frame.place !== "outside") {
        this.#writeOutside(lines.slice(firstOutside, at));
        this.#writeDiff(lines.slice(at, firstOutside = next), frame);
      }
      at = next;
    }
    this.#writeOutside(lines.slice(firstOutside, at));
    if (open && at === lines.length && !mayOpen(open)) {
      const { place, isWhole } = frameAt(this.#phase, linesFrom([open], 0), false);
      if (place === "outside" && isWhole) this.#writeOutside([open], true);
    }
    return (lines[at] ?? open)?.start ?? start + text.length;
  }

  #writeOutside(lines: Line[], isOpen = false): void {
    if (lines.length === 0) return;
    const screen = this.#screen;
    const texts = lines.map(({ text }) => text.includes("\r") ? text.split(LONE_CR).at(-1)! : text);
    const shown = isBare(lines[0]) ? screen.shown - lines[0].start : 0;
    const painting = (this.#reports ??= new Painter(this.#options, "console"))
      .read(texts.join(""), "pause", (own, draft) => new ReportFinder(draft, own));
    // The lines of an unfinished statement have been read again, before these.
    const found = painting.classifier.found.slice(-texts.filter(Boolean).length);
    // The rest of a line may bring colours, so only after a prompt is its start ours.
    if (isOpen || shown > 0) found[0] &&= isTyped(texts[0].slice(0, shown || undefined));
    const part = this.#diffs ? "after a diff" : "before any diff";
    // Most output has no Python, and one long line is quicker to write than many.
    if (!found.includes(true)) {
      return screen.writeTheirs(lines.map(({ raw }) => raw).join(""), lines[0].start, part);
    }
    const painted = painting.linesFrom(shown);
    lines.forEach((line, at) => {
      const { raw, start } = line;
      if (found[at] && isBare(line) && !screen.isLit) {
        screen.writeOurs(painted[at] ?? "", start + raw.length);
      } else screen.writeTheirs(raw, start, part);
    });
  }

  #writeDiff(lines: Line[], frame: Frame): void {
    const screen = this.#screen;
    if (screen.shown === lines[0].start) screen.endColours();
    const painted = frame.place === "note" ? [] : this.#paintDiff(lines, frame);
    lines.forEach(({ raw, start }, at) => {
      const ours = screen.shown === start ? painted[at] : undefined;
      if (ours === undefined) screen.writeTheirs(raw, start, "in a diff");
      else screen.writeOurs(ours, start + raw.length);
    });
  }

  /** Our painting of each line that is to have it. */
  #paintDiff(lines: Line[], frame: Frame): (string | undefined)[] {
    this.#reports = undefined;
    const { hunk } = frame;
    // The escapes of an uncoloured hunk are its file's own text.
    const isPlain = lines.every((line) => hunk ? !isColoured(line.raw, "diff") : isBare(line));
    const text = lines.map((line) => isPlain ? line.raw : line.text).join("");
    const { classifier, linesFrom } = (this.#diffs ??= new Painter(this.#options, "diff"))
      .read(text, "end", (own) => (own as DiffClassifier).given(frame));
    if (isPlain) return linesFrom(0);
    // A word diff has no signs.
    if (!classifier.isInPython || !hunk?.signs.some((sign) => /[-+]/.test(sign))) return [];
    return linesFrom(0).map((line, at) => {
      const { raw } = lines[at];
      if (at === 0 && hunk.isCounted || !isUsual(raw)) return undefined;
      return this.#options.colors === "none" ? line : withWarnings(line, raw);
    });
  }
}
