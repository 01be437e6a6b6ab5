/** Writes a text as it arrives. It is source up to some line, and a program's output from there on. */

import type { Dialect } from "../../dialects/reading.ts";
import type { Occasion } from "../../live/line_stream.ts";
import { ansiGutter } from "../../render/ansi.ts";
import { withoutEscapes } from "../../render/controls.ts";
import type { HighlightOptions } from "../../render/formats.ts";
import type { Output } from "../../render/writer.ts";
import { MAX_SOURCE_LENGTH } from "../../source/limits.ts";
import { isColoured } from "./escapes.ts";
import { startsAsDiff } from "./lines.ts";
import { OutputLines } from "./output_lines.ts";
import { Painter } from "./painter.ts";
import { Screen } from "./screen.ts";
import { SourceJudge } from "./source.ts";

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
}

/** One input. */
export class Pipe {
  readonly #piping: Piping;
  readonly #screen: Screen;
  readonly #output: OutputLines;
  #source: Painter | undefined;
  #judge: SourceJudge | undefined;
  /** The lines that are not finished with, and how many characters of the input come before them. */
  #rest = "";
  #start = 0;
  /** Waiting until a long line or hunk has doubled keeps the time for reading it again linear. */
  #awaited = 0;

  constructor(options: HighlightOptions, piping: Piping) {
    const { dialect, paintsAll, whole } = this.#piping = piping;
    this.#screen = new Screen(ansiGutter(options, whole), options.colors !== "none");
    this.#source = new Painter(options, dialect === "auto" && !paintsAll ? "python" : dialect);
    this.#output = new OutputLines(options, this.#screen);
  }

  /** Whether the last line that the options ask for has been written. */
  get isDone(): boolean {
    return this.#screen.isDone;
  }

  /** Takes text that may end anywhere but inside an escape, and returns what can now be written. */
  add(text: string, occasion: Occasion): Output {
    const all = this.#rest += text;
    if (occasion === "full" && all.length <= this.#awaited) return [];
    const lastLine = all.lastIndexOf("\n") + 1;
    const takesAll = occasion === "end" ||
      occasion === "pause" && this.#source?.reading.dialect !== "diff";
    if (takesAll || lastLine > 0) this.#write(takesAll ? all : all.slice(0, lastLine), occasion);
    const open = Math.min(all.length - lastLine, this.#rest.length);
    const held = this.#rest.length - open + (this.#source?.heldLength ?? 0);
    this.#awaited = Math.min(2 * this.#rest.length + held, MAX_SOURCE_LENGTH);
    if (occasion === "end" || open + held <= MAX_SOURCE_LENGTH) return this.#screen.take(false);
    throw new RangeError(
      `has a ${held > open ? "hunk" : "line"} that is larger than the limit of 32 MiB`,
    );
  }

  /** What must be written last, however the input ended. */
  close(): Output {
    return this.#screen.take(true);
  }

  #write(text: string, occasion: Occasion): void {
    if (this.#source) {
      const length = this.#lengthOfSource(text);
      const isOver = length < text.length;
      this.#writeSource(this.#source, text.slice(0, length), isOver ? "end" : occasion);
      if (!isOver) return this.#drop(text.lastIndexOf("\n") + 1);
      if (this.#piping.hasBom && this.#screen.shown === 0) this.#screen.writeOurs("\ufeff");
      [this.#source, text] = [undefined, text.slice(length)];
      this.#drop(length);
    }
    this.#drop(this.#output.write(text, this.#start, occasion === "end") - this.#start);
    // A progress bar may never end its line, and what it has drawn over is not needed again.
    this.#drop(
      Math.max(this.#rest.slice(0, this.#screen.shown - this.#start).lastIndexOf("\r"), 0),
    );
  }

  #drop(length: number): void {
    this.#rest = this.#rest.slice(length);
    this.#start += length;
  }

  #writeSource(painter: Painter, text: string, occasion: Occasion): void {
    const { ready, linesFrom } = painter.read(text, occasion);
    const painted = linesFrom(Math.min(this.#screen.shown - this.#start, ready));
    // Half a first line may be anything, such as a prompt.
    const isPlain = occasion === "pause" && this.#judge?.isSure === false && !text.includes("\n");
    for (const line of painted) {
      this.#screen.writeOurs(isPlain ? withoutEscapes(line) : line, this.#start + ready);
    }
  }

  #lengthOfSource(text: string): number {
    const { dialect, paintsAll } = this.#piping;
    if (paintsAll) return text.length;
    if (dialect !== "auto") return isColoured(text, dialect) ? 0 : text.length;
    if (!this.#judge && startsAsDiff(text)) return 0;
    return (this.#judge ??= new SourceJudge()).lengthIn(text);
  }
}
