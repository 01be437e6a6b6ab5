/** Writes a text as it arrives. It is source up to some line, and a program's output from there on. */

import type { Dialect } from "../../dialects/reading.ts";
import type { Occasion } from "../../live/line_stream.ts";
import { ansiGutter } from "../../render/ansi.ts";
import { withoutEscapes } from "../../render/controls.ts";
import type { HighlightOptions } from "../../render/formats.ts";
import type { Output } from "../../render/writer.ts";
import { MAX_SOURCE_LENGTH } from "../../source/limits.ts";
import { isColoured } from "./escapes.ts";
import { startsAsDiff } from "./framing.ts";
import type { Mend } from "./line_decoder.ts";
import { OutputLines } from "./output_lines.ts";
import { Painter } from "./painter.ts";
import { Screen } from "./screen.ts";
import type { SourceJudge } from "./source.ts";

/** What a pipe is told of its input. */
export interface Piping {
  /** With "auto", the input itself shows whether it is source. Any other is, until it has colours. */
  readonly dialect: Dialect;
  /** Whether all of it is painted in that dialect, whatever it holds. */
  readonly paintsAll: boolean;
  /** The text, if all of it has come. Its gutter is then no wider than it must be. */
  readonly whole?: string;
  /** Whether it had a byte-order mark, which is no part of source. */
  readonly hasBom: boolean;
  readonly mend: Mend;
}

/** One input. */
export class Pipe {
  readonly #piping: Piping;
  readonly #screen: Screen;
  readonly #output: OutputLines;
  #source: Painter | undefined;
  #judge: SourceJudge | undefined;
  /** What output starts with, unless source comes first. */
  #bom: string;
  /** The text after the last whole line, and how many of its characters have been written. */
  #rest = "";
  #shown = 0;
  /** Waiting until a long line or hunk has doubled keeps the time for reading it again linear. */
  #awaited = 0;

  constructor(options: HighlightOptions, piping: Piping) {
    const { dialect, paintsAll, whole, mend } = this.#piping = piping;
    this.#bom = piping.hasBom ? "\ufeff" : "";
    this.#screen = new Screen(ansiGutter(options, whole), options.colors !== "none");
    this.#source = new Painter(options, dialect === "auto" && !paintsAll ? "python" : dialect);
    this.#output = new OutputLines(options, this.#screen, mend);
  }

  /** Whether the last line that the options ask for has been written. */
  get isDone(): boolean {
    return this.#screen.isDone;
  }

  /** Takes text that may end anywhere but inside an escape, and returns what can now be written. */
  async add(text: string, occasion: Occasion): Promise<Output> {
    const all = this.#rest += text;
    if (occasion === "full" && all.length <= this.#awaited) return [];
    const lastLine = all.lastIndexOf("\n") + 1;
    const takesAll = occasion === "end" || occasion === "pause" && this.#source?.dialect !== "diff";
    if (takesAll || lastLine > 0) {
      await this.#write(takesAll ? all : all.slice(0, lastLine), occasion);
    }
    // A progress bar may never end its line, and what it has drawn over is not needed again.
    const drawnOver = this.#source
      ? 0
      : Math.max(all.slice(lastLine, lastLine + this.#shown).lastIndexOf("\r"), 0);
    this.#rest = all.slice(lastLine + drawnOver);
    this.#shown -= drawnOver;
    const [open, held] = [this.#rest.length, (this.#source ?? this.#output).heldLength];
    this.#awaited = Math.min(2 * open + held, MAX_SOURCE_LENGTH - held);
    if (occasion === "end" || open + held <= MAX_SOURCE_LENGTH) return this.#screen.take(false);
    throw new RangeError(
      `has a ${held > open ? "hunk" : "line"} that is larger than the limit of 32 MiB`,
    );
  }

  /** What must be written last, however the input ended. */
  close(): Output {
    return this.#screen.take(true);
  }

  async #write(text: string, occasion: Occasion): Promise<void> {
    if (this.#source) {
      const length = await this.#lengthOfSource(text);
      const isOver = length < text.length;
      await this.#writeSource(this.#source, text.slice(0, length), isOver ? "end" : occasion);
      if (length > 0) this.#bom = "";
      if (!isOver) return;
      this.#screen.writeOurs(this.#bom);
      [this.#source, text] = [undefined, text.slice(length)];
    }
    this.#shown = await this.#output.write(text, this.#shown, occasion === "end");
  }

  async #writeSource(painter: Painter, text: string, occasion: Occasion): Promise<void> {
    if (text === "" && painter.heldLength === 0) return;
    const source = await this.#piping.mend(text, painter.dialect === "diff");
    const { paint } = await painter.read(source, text === "" ? 0 : this.#shown, occasion);
    // Half a first line may be anything, such as a prompt.
    const isPlain = occasion === "pause" && this.#judge?.isSure === false && !text.includes("\n");
    for (const piece of paint()) this.#screen.writeOurs(isPlain ? withoutEscapes(piece) : piece);
    if (text !== "") this.#shown = text.length - text.lastIndexOf("\n") - 1;
  }

  async #lengthOfSource(text: string): Promise<number> {
    const { dialect, paintsAll } = this.#piping;
    if (paintsAll) return text.length;
    if (dialect !== "auto") return isColoured(text, dialect) ? 0 : text.length;
    // Git runs its pager for every command, and a diff needs none of the judge's modules.
    if (!this.#judge && startsAsDiff(text)) return 0;
    this.#judge ??= new (await import("./source.ts")).SourceJudge();
    return this.#judge.lengthIn(text);
  }
}
