/** Writes our lines and theirs, and keeps what theirs switch on away from ours and from the shell. */

import { anyOf } from "../../dialects/regex.ts";
import type { Gutter } from "../../render/ansi.ts";
import { RESET } from "../../render/ansi_marks.ts";
import { showControls } from "../../render/controls.ts";
import type { Output } from "../../render/writer.ts";
import { withoutLineBreak } from "../../source/lines.ts";
import { COLOUR, LINK, LONE_CR } from "./escapes.ts";

const [CLOSE_LINK, SHOW_CURSOR] = ["\x1b]8;;\x1b\\", "\x1b[?25h"];

/** What passes in any line of theirs. The last chooses ASCII, or erases within the line. */
const STYLES = anyOf(COLOUR, LINK, /\x1b(?:\(B|\[[012]?K)/);

/** Up, to a column, and the cursor hidden or shown. */
const MOVES = /\x1b\[(?:\d{0,4}[AFG]|\?25[lh])/;

/** What passes in each part of an input. A move could hide a diff's line, and a CR its own. */
const PASSING = {
  "before any diff": new RegExp(`(${anyOf(STYLES, LONE_CR, MOVES).source})`),
  "after a diff": new RegExp(`(${anyOf(STYLES, LONE_CR).source})`),
  "in a diff": new RegExp(`(${STYLES.source})`),
};

/** One of those parts. */
export type Part = keyof typeof PASSING;

/** One parameter of a colour. That of the palette has two more numbers, and a true colour four. */
const PARAMETER = /(?:0*[345]8;0*(?:5;\d*|2(?:;\d*){3})|[\d:]*)[;m]/g;
const CONCEAL = 8;
const SWITCHES_OFF = /^(?:0|2[2-9]|[345]9|55)$/;

/** A gradient must not fill the memory. */
const MAX_COLOURS = 64;
const PIECE_LENGTH = 64 * 1024;

/** The output of one input. */
export class Screen {
  readonly #gutter: Gutter | undefined;
  readonly #hasColours: boolean;
  readonly #pieces: string[] = [""];
  #shown = 0;
  #line = 1;
  #isAtLineStart = true;
  /** Their colours since the last reset. Written again in order, they give the same look. */
  readonly #colours = new Set<string>();
  #link = "";
  /** Whether the terminal has those now, and whether the last colour switched something on. */
  #isTheirs = false;
  #isLit = false;
  #hidesCursor = false;

  constructor(gutter: Gutter | undefined, hasColours: boolean) {
    this.#gutter = gutter;
    this.#hasColours = hasColours;
  }

  /** How many characters of the input have been written. What has been written is final. */
  get shown(): number {
    return this.#shown;
  }

  /** Whether a line of theirs has left a colour on. */
  get isLit(): boolean {
    return this.#isLit;
  }

  /** Whether the last line that the options ask for has been written. */
  get isDone(): boolean {
    return this.#line > (this.#gutter?.range[1] ?? Infinity);
  }

  /** Writes our painting of the input from `shown` up to `end`. */
  writeOurs(painted: string, end: number = this.#shown): void {
    this.#shown = Math.max(end, this.#shown);
    this.#write(painted, false);
  }

  /** Writes what is new of the input from `start` on. In a diff that is one line, and its colours end with it. */
  writeTheirs(input: string, start: number, part: Part): void {
    const raw = input.slice(this.#shown - start);
    this.#shown += raw.length;
    const text = part === "in a diff" ? withoutLineBreak(raw) : raw;
    for (const [at, piece] of text.split(PASSING[part]).entries()) {
      if (at % 2 === 1) this.#writeEscape(piece);
      else this.#write(showControls(piece), true);
    }
    if (part !== "in a diff") return;
    this.endColours();
    this.writeOurs(raw.slice(text.length));
  }

  /** Switches off, for good, what their lines have left on. */
  endColours(): void {
    this.#handTo(false);
    this.#colours.clear();
    [this.#link, this.#isLit] = ["", false];
  }

  /** What has been written since the last call. With `isLast`, it leaves nothing switched on. */
  take(isLast: boolean): Output {
    if (isLast) this.endColours();
    if (isLast && this.#hidesCursor) this.#push(SHOW_CURSOR);
    return this.#pieces.splice(0, Infinity, "");
  }

  #writeEscape(escape: string): void {
    const isColour = escape.endsWith("m");
    const codes = isColour ? escape.match(PARAMETER)!.map((each) => parseInt(each) || 0) : [];
    if (codes.includes(CONCEAL)) return this.#write(showControls(escape), true);
    if (this.isDone || isColour && !this.#hasColours) return;
    this.#put(escape, true);
    if (isColour) this.#noteColour(escape, codes);
    else if (escape[1] === "]") this.#link = /^[^;]*;[^;]*;[^\x07\x1b]/.test(escape) ? escape : "";
    else if (escape[2] === "?") this.#hidesCursor = escape !== SHOW_CURSOR;
    // The line is drawn again from its first column.
    else if (escape === "\r") this.#isAtLineStart = true;
  }

  #noteColour(escape: string, codes: number[]): void {
    const colours = this.#colours;
    if (codes.includes(0)) colours.clear();
    colours.delete(colours.size < MAX_COLOURS ? escape : colours.values().next().value!);
    if (codes.at(-1) !== 0) colours.add(escape);
    this.#isLit = !SWITCHES_OFF.test(String(codes.at(-1)));
  }

  #write(text: string, isTheirs: boolean): void {
    if (text === "") return;
    if (this.#gutter === undefined) return this.#put(text, isTheirs);
    for (const line of text.split(/(?<=\n)/)) {
      if (this.#isAtLineStart) this.#put(this.#gutter.before(this.#line), false);
      this.#put(line, isTheirs);
      this.#isAtLineStart = line.endsWith("\n");
      if (this.#isAtLineStart) this.#line++;
    }
  }

  #put(text: string, isTheirs: boolean): void {
    if (this.#line < (this.#gutter?.range[0] ?? 1) || this.isDone) return;
    this.#handTo(isTheirs);
    this.#push(text);
  }

  #handTo(isTheirs: boolean): void {
    if (isTheirs === this.#isTheirs) return;
    this.#isTheirs = isTheirs;
    if (this.#colours.size > 0) this.#push(isTheirs ? [...this.#colours].join("") : RESET);
    if (this.#link !== "") this.#push(isTheirs ? this.#link : CLOSE_LINK);
  }

  #push(text: string): void {
    const pieces = this.#pieces;
    if (pieces.at(-1)!.length > PIECE_LENGTH) pieces.push(text);
    else pieces[pieces.length - 1] += text;
  }
}
