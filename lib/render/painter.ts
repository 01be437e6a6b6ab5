/** Walks the spans and writes the source between a format's marks. */

import type { Classified } from "../classify/classify.ts";
import { RoleId } from "../classify/roles.ts";
import { Ascii } from "../source/ascii.ts";
import { lineBreakLength } from "../source/lines.ts";
import { codePointAt, sequenceLength } from "../source/utf8.ts";
import type { ByteFinder } from "./byte_finder.ts";
import { type Marks, Writer } from "./writer.ts";

/** How a format writes roles and awkward characters. */
export interface Markup {
  /** By `RoleId`. */
  readonly marks: Marks;
  /** Finds the first bytes of the characters that may need `replace`. */
  readonly special: ByteFinder;
  /** Whether marks close at each line's end. If so, LF must be special. */
  readonly byLine: boolean;
  /** What to write for a character, if not the character itself. */
  replace(codePoint: number): string | undefined;
  /** What to write for a line break. */
  readonly breaks: { readonly crlf: string; readonly loneCr: string };
}

/** What a format writes around each line. Lines count from 0, at the start of the range. */
export interface LineMarkup {
  before(line: number): string;
  after(line: number): string;
}

/** A range of bytes. */
export interface ByteRange {
  readonly start: number;
  readonly end: number;
}

/** Writes one range of a classified text. */
class Painter {
  readonly #out: Writer;
  readonly #bytes: Uint8Array;
  readonly #markup: Markup;
  readonly #lines: LineMarkup | undefined;
  readonly #end: number;
  /** The offset of the next special byte. Everything before it can be copied as it is. */
  #special = 0;
  #line = 0;

  constructor(
    out: Writer,
    bytes: Uint8Array,
    range: ByteRange,
    markup: Markup,
    lines?: LineMarkup,
  ) {
    this.#out = out;
    this.#bytes = bytes;
    this.#markup = markup;
    this.#lines = lines;
    this.#end = range.end;
    this.#special = markup.special.find(out.source, range.start, range.end);
  }

  /** Writes the range from `start` on. */
  paint({ spans }: Classified, start: number): void {
    const out = this.#out;
    const { marks } = this.#markup;
    const rangeEnd = this.#end;
    if (start === rangeEnd) return;
    if (this.#lines) out.write(this.#lines.before(0));
    let written = start;
    const count = spans.keepOnly(marks.isMarked);
    let index = 0;
    while (index < count && spans.start(index) < rangeEnd) {
      if (spans.start(index) >= written && spans.end(index) <= this.#special) {
        index = out.copySpans(spans, index, written, this.#special, marks);
        written = spans.end(index - 1);
        continue;
      }
      const from = Math.max(spans.start(index), written);
      const to = Math.min(spans.end(index), rangeEnd);
      const role = spans.role(index++);
      if (to <= from) continue;
      this.#writeRun(written, from, RoleId.Text);
      this.#writeRun(from, written = to, role);
    }
    this.#writeRun(written, rangeEnd, RoleId.Text);
    if (this.#lines && lineBreakLength(this.#bytes, rangeEnd - 1) === 0) {
      out.write(this.#lines.after(this.#line));
    }
  }

  /** Writes text of one role that may hold special bytes. */
  #writeRun(start: number, end: number, role: RoleId): void {
    const out = this.#out;
    const { marks } = this.#markup;
    while (start < end) {
      const isMarked = role !== RoleId.Text && !this.#isSplitAt(start);
      if (isMarked) out.open(marks, role);
      start = this.#writeUpToSplit(start, end);
      if (isMarked) out.close(marks, role);
      if (start < end) start = this.#writeSplit(start);
    }
  }

  #isSplitAt(at: number): boolean {
    return this.#markup.byLine && lineBreakLength(this.#bytes, at) > 0;
  }

  #writeUpToSplit(start: number, end: number): number {
    while (this.#special < end) {
      const at = this.#special;
      this.#out.copy(start, at);
      if (this.#isSplitAt(at)) return at;
      start = this.#writeSpecial(at);
    }
    this.#out.copy(start, end);
    return end;
  }

  #writeSplit(at: number): number {
    if (this.#lines) this.#out.write(this.#lines.after(this.#line));
    const next = this.#writeSpecial(at);
    if (this.#lines && next < this.#end) this.#out.write(this.#lines.before(++this.#line));
    return next;
  }

  /** Writes the character or line break at `at`, and returns the offset after it. */
  #writeSpecial(at: number): number {
    const bytes = this.#bytes;
    const { breaks, special } = this.#markup;
    const breakLength = lineBreakLength(bytes, at);
    const next = at + (breakLength || sequenceLength(bytes[at]));
    const replacement = bytes[at] === Ascii.Return
      ? breakLength === 2 ? breaks.crlf : breaks.loneCr
      : this.#markup.replace(codePointAt(bytes, at));
    if (replacement === undefined) this.#out.copy(at, next);
    else this.#out.write(replacement);
    this.#special = special.find(this.#out.source, next, this.#end);
    return next;
  }
}

/** What to write: a range, the marks around its lines, and the text around it all. */
export interface Layout {
  readonly range?: ByteRange;
  readonly lines?: LineMarkup;
  readonly prefix?: string;
  readonly suffix?: string;
}

/** The classified text in a format's marks. */
export function paint(classified: Classified, markup: Markup, layout: Layout = {}): string {
  const { bytes, byteLength } = classified.source;
  const { range = { start: 0, end: byteLength }, lines, prefix = "", suffix = "" } = layout;
  return Writer.collect(bytes, (out) => {
    out.write(prefix);
    new Painter(out, bytes, range, markup, lines).paint(classified, range.start);
    out.write(suffix);
  });
}
