/** Chooses, for each line of a program's output, whether we paint it or write it as it came. */

import type { DiffClassifier } from "../../dialects/diff/classifier.ts";
import type { HighlightOptions } from "../../render/formats.ts";
import type { Output } from "../../render/writer.ts";
import { isColoured, LONE_CR, UNDECODED } from "./escapes.ts";
import { type Block, Framer, LINE, type Line, linesIn } from "./framing.ts";
import type { Mend } from "./line_decoder.ts";
import { Painter } from "./painter.ts";
import type { Part, Screen } from "./screen.ts";

/** Git's red before a `-`, and its green before a `+`. Mercurial puts a 0 first. */
const SIGN_COLOUR = /^\x1b\[(?:0;)?(?:31m(?= *-)|32m(?= *\+))/;

/** Whether a hunk's line has no colour but that of its sign. */
function isUsual({ raw }: Line): boolean {
  return !/\x1b(?!\[0?m)/.test(raw.replaceAll(SIGN_COLOUR.exec(raw)?.[0] ?? "\x1b[m", ""));
}

/** Whether a line has neither escapes nor a redrawing of its own. */
function isBare({ raw }: Line): boolean {
  return !raw.includes("\x1b") && !LONE_CR.test(raw);
}

/** The output of one input, from where its source ended. */
export class OutputLines {
  readonly #options: HighlightOptions;
  readonly #screen: Screen;
  readonly #mend: Mend;
  readonly #framer = new Framer();
  #diffs: Painter | undefined;
  #reports: Painter | undefined;
  /** How many characters of the next line have been written. */
  #shown = 0;

  constructor(options: HighlightOptions, screen: Screen, mend: Mend) {
    this.#options = options;
    this.#screen = screen;
    this.#mend = mend;
  }

  get heldLength(): number {
    return this.#framer.heldLength;
  }

  /**
   * Writes lines, all but the first `shown` characters. A last line with no LF will be given again.
   * Returns how much of that one has been written.
   */
  async write(text: string, shown: number, isEnd: boolean): Promise<number> {
    this.#shown ||= shown;
    const lines = linesIn(text);
    const open = isEnd || text.endsWith("\n") ? undefined : lines.pop();
    for (const block of this.#framer.add(lines, isEnd)) await this.#writeBlock(block);
    if (open === undefined) return 0;
    if (this.#framer.isOutside(open)) {
      await this.#writeBlock({ place: "outside", lines: [open] }, true);
      return open.raw.length;
    }
    return lines.length > 0 ? 0 : shown;
  }

  async #writeBlock({ place, lines }: Block, isOpen = false): Promise<void> {
    for (let at = 0; at < lines.length; at++) {
      const { raw } = lines[at];
      if (UNDECODED.test(raw)) [lines[at]] = linesIn(await this.#mend(raw, place !== "outside"));
    }
    if (place === "outside") return await this.#writeOutside(lines, isOpen);
    if (this.#shown === 0) this.#screen.endColours();
    if (place === "note") this.#writeLines(lines, "in a diff");
    else await this.#writeDiff(lines, place === "hunk");
  }

  async #writeOutside(lines: Line[], isOpen: boolean): Promise<void> {
    const { isTyped, ReportFinder } = await import("./reports.ts");
    const texts = lines.map(({ text }) => text.includes("\r") ? text.split(LONE_CR).at(-1)! : text);
    const shown = isBare(lines[0]) ? this.#shown : 0;
    const { classifier, paint } = await (this.#reports ??= new Painter(this.#options, "console"))
      .read(texts.join(""), shown, "pause", (own, draft) => new ReportFinder(draft, own));
    // The lines of an unfinished statement have been read again, before these.
    const found = classifier.found.slice(-texts.filter(Boolean).length);
    // The rest of a line may bring colours, so only after a prompt is its start ours.
    if (isOpen || shown > 0) found[0] &&= isTyped(texts[0].slice(0, shown || undefined));
    const isOurs = (line: Line, at: number): boolean =>
      found[at] && isBare(line) && !this.#screen.isLit;
    // Most output has no Python, and one long line is quicker to write than many.
    if (!found.includes(true)) lines = [{ raw: lines.map(({ raw }) => raw).join(""), text: "" }];
    this.#writeLines(lines, this.#diffs ? "after a diff" : "before any diff", isOurs, paint);
  }

  async #writeDiff(lines: Line[], isHunk: boolean): Promise<void> {
    this.#reports = undefined;
    // The escapes of an uncoloured hunk are its file's own text.
    const isPlain = lines.every((line) => isHunk ? !isColoured(line.raw, "diff") : isBare(line));
    const text = lines.map((line) => isPlain ? line.raw : line.text).join("");
    const { classifier, paint } = await (this.#diffs ??= new Painter(this.#options, "diff"))
      .read<DiffClassifier>(text, 0, "end");
    // A word diff has no signs.
    const isPython = isHunk && classifier.isInPython &&
      lines.some(({ text }) => /^ ?[-+]/.test(text));
    const isOurs = (line: Line, at: number): boolean =>
      this.#shown === 0 && (isPlain || isPython && at > 0 && isUsual(line));
    this.#writeLines(lines, "in a diff", isOurs, paint);
  }

  #writeLines(
    lines: Line[],
    part: Part,
    isOurs?: (line: Line, at: number) => boolean,
    paint?: () => Output,
  ): void {
    let painted: string[] | undefined;
    lines.forEach((line, at) => {
      if (isOurs?.(line, at)) {
        painted ??= paint!().join("").match(LINE) ?? [];
        this.#screen.writeOurs(painted[at] ?? "");
      } else {
        this.#screen.writeTheirs(line.raw.slice(this.#shown), part);
      }
      this.#shown = 0;
    });
  }
}
