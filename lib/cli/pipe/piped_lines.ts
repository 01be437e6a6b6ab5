/** Cuts input into lines, and parts each line's text from the colours that it came in. */

import { COUNTED_HUNK, FROM_A_TOOL } from "../../dialects/diff/headers.ts";
import { LineCounts } from "../../dialects/diff/hunk.ts";
import { regex } from "../../dialects/regex.ts";
import type { Occasion } from "../../live/line_stream.ts";
import {
  END_OF_MATCH,
  mayHide,
  NO_PEN,
  type Pen,
  SEQUENCE,
  type Stroke,
  strokesOf,
} from "./pens.ts";
import { bringsColours, withoutColours } from "./stripping.ts";

/** Where a line stands. Other hunks have no column of signs to read: a word diff, or one in a graph. */
export type Place = "outside" | "hunk" | "other hunk";

/** A line, with its break if it has one yet. Outside a hunk, a lone CR is a break too. */
export interface PipedLine {
  readonly text: string;
  /** That text with its colours, and the pen that the line above left. */
  readonly strokes: readonly Stroke[];
  readonly pen: Pen;
  readonly place: Place;
}

/** What becomes of colours: they are told from content, or all removed, or all shown as content. */
export type Colours = "kept" | "removed" | "shown";

const LINE = /[^\n]*\n|[^\n]+/g;
const LONE_CR = regex`(?<=\r)(?!${SEQUENCE}*\n|$)`;

/** What the next bytes may yet make a sequence of, or a CRLF. */
const UNFINISHED = regex`(?:\r${SEQUENCE}{0,9})?(?:\x1b(?:\[[\d;:]{0,100})?)?$`;
const MAX_UNFINISHED_LENGTH = 1200;

/** A graph, a quotation or an indentation, before a hunk's header. */
const MARGIN = /^[^\w@]+(?=@@)/;

/** A hunk's line up to its code. Git's colours all stand there, or among the blanks at its end. */
const LEAD = regex`^(?:${SEQUENCE}|[-+\s]){0,1000}`;
const ONLY_BLANKS = regex`^(?:${SEQUENCE}|\s)*$`;

/** What the tools that mark words or matches write inside a line. */
const WORD_MARKS = ["\x1b[27m", END_OF_MATCH];

const plainOf = (raw: string): string => raw.includes("\x1b") ? raw.replace(SEQUENCE, "") : raw;

/** Gives each line once it is whole, and a hunk's lines once all of them are. */
export class PipedLines {
  readonly #colours: Colours;
  #held = "";
  #pen = NO_PEN;
  #hasColours = false;
  /** The most lines that may still belong to one of the other hunks, and whether it is coloured. */
  #other = { left: 0, isColoured: false };

  constructor(colours: Colours) {
    this.#colours = colours;
  }

  /** Whether the input has brought colours of its own so far. */
  get hasColours(): boolean {
    return this.#hasColours;
  }

  /** The text that has not been given as a whole line. */
  get held(): string {
    return this.#held;
  }

  /**
   * The lines that `text` completes, and at a pause the start of the next, which will be given again.
   * `statement` is the unfinished Python before them.
   */
  add(text: string, occasion: Occasion, statement: string): [PipedLine[], PipedLine | undefined] {
    const all = this.#held + text;
    const unfinished = UNFINISHED.exec(all.slice(-MAX_UNFINISHED_LENGTH))![0];
    const ready = occasion === "end" ? all : all.slice(0, all.length - unfinished.length);
    const raws = ready.match(LINE) ?? [];
    const lines: PipedLine[] = [];
    let [start, isJudged, open]: [number, boolean, PipedLine?] = [0, this.#colours !== "kept"];
    for (let at = 0; at < raws.length; at++) {
      const hunk = this.#hunkAt(raws, at, occasion === "end");
      if (hunk === "unfinished") break;
      if (hunk !== undefined) {
        for (const line of hunk) lines.push(line);
        for (const raw of raws.slice(at, at + hunk.length)) start += raw.length;
        at += hunk.length - 1;
        continue;
      }
      const raw = raws[at];
      const place = this.#placeOf(raw);
      if (!isJudged && place === "outside" && raw.includes("\x1b")) {
        isJudged = true;
        this.#hasColours ||= bringsColours(statement + ready);
      }
      for (const part of place === "outside" && raw.includes("\r") ? raw.split(LONE_CR) : [raw]) {
        const line = this.#lineOf(part, place);
        const isWhole = occasion === "end" || part.endsWith("\n") ||
          place === "outside" && part.endsWith("\r");
        if (isWhole) {
          lines.push(this.#accepted(line));
          start += part.length;
        } else if (occasion === "pause") open = line;
      }
    }
    this.#held = all.slice(start);
    return [lines, open];
  }

  #accepted(line: PipedLine): PipedLine {
    this.#pen = line.strokes.at(-1)!.pen;
    this.#other.left--;
    return line;
  }

  #placeOf(raw: string): Place {
    if (this.#other.left > 0 && !raw.includes("@@") && endsAtHeader(raw)) this.#other.left = 0;
    return this.#other.left > 0 ? "other hunk" : "outside";
  }

  #lineOf(raw: string, place: Place, isColour?: (offset: number) => boolean): PipedLine {
    if (this.#colours === "removed") raw = withoutColours(raw);
    const isOutside = place === "outside";
    const areColours = isOutside ? this.#hasColours : this.#other.isColoured;
    const strokes = strokesOf(
      raw,
      this.#pen,
      (pen, offset) => (isColour?.(offset) ?? areColours) && (isOutside || !mayHide(pen)),
    );
    const text = strokes.length === 1 ? strokes[0].text : strokes.map(({ text }) => text).join("");
    return { text, strokes, pen: this.#pen, place };
  }

  /** The hunk of signed lines whose header is at `at`, if there is one. It notes any other hunk. */
  #hunkAt(
    raws: readonly string[],
    at: number,
    isEnd: boolean,
  ): PipedLine[] | "unfinished" | undefined {
    if (this.#colours !== "kept" || !raws[at].includes("@@")) return undefined;
    const header = plainOf(raws[at]);
    const ranges = COUNTED_HUNK.exec(header.replace(MARGIN, ""))?.[1];
    if (ranges === undefined) return undefined;
    const counts = new LineCounts(ranges);
    const isColoured = raws[at].lastIndexOf("\x1b", raws[at].indexOf("@@")) >= 0;
    const most = counts.left;
    const changed: string[] = [];
    let end = at + 1;
    for (; header[0] === "@" && counts.left > 0; end++) {
      if (end === raws.length && !isEnd) return "unfinished";
      const signs = end < raws.length ? counts.take(plainOf(raws[end]) || "\n") : undefined;
      if (signs === undefined) break;
      if (/[-+]/.test(signs)) changed.push(raws[end]);
    }
    if (!isEnd && !raws[end - 1].endsWith("\n")) return "unfinished";
    this.#hasColours ||= isColoured;
    const body = raws.slice(at + 1, end);
    // A word diff has a `-` in its first column where the file has a list.
    const hasSigns = changed.length > 0 &&
      (!isColoured || changed.every((raw) => raw[0] === "\x1b") &&
          (counts.left === 0 || endsAtHeader(raws[end]) && body.every(hasOnlyGitsColours)));
    this.#other = { left: hasSigns ? 0 : most + 1, isColoured };
    if (!hasSigns) return undefined;
    return [
      this.#accepted(this.#lineOf(raws[at], "hunk")),
      ...body.map((raw) => this.#accepted(this.#lineOf(raw, "hunk", coloursIn(raw, isColoured)))),
    ];
  }
}

function endsAtHeader(next: string | undefined): boolean {
  return next === undefined || FROM_A_TOOL.test(plainOf(next));
}

function hasOnlyGitsColours(raw: string): boolean {
  const isColour = coloursIn(raw, true);
  return [...raw.matchAll(SEQUENCE)].every(({ index }) => isColour(index));
}

/** Tells which of the sequences in a hunk's line are colours. The others are the file's own text. */
function coloursIn(raw: string, isColoured: boolean): (offset: number) => boolean {
  if (!isColoured || WORD_MARKS.some((mark) => raw.includes(mark))) {
    const areColours = isColoured || raw.includes(END_OF_MATCH);
    return () => areColours;
  }
  const lead = LEAD.exec(raw)![0].length;
  return (offset) => offset < lead || ONLY_BLANKS.test(raw.slice(offset, offset + 1000));
}
