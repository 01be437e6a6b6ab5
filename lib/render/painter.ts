/** Walks the spans and writes the source between a format's marks. */

import type { Classified } from "../dialects/classify.ts";
import { RoleId } from "../classify/roles.ts";
import type { SpanList } from "../classify/span_list.ts";
import * as Ascii from "../source/ascii.ts";
import { lineBreakLength } from "../source/lines.ts";
import { codePointAt, sequenceLength } from "../source/utf8.ts";
import type { ByteFinder } from "./byte_finder.ts";
import { type Marks, Writer } from "./writer.ts";

/** How a format writes roles and awkward characters. */
export interface Markup {
  /** By role. Role 0 has none. */
  readonly marks: Marks;
  /** Finds the first bytes of the characters that may need `replace`. */
  readonly special: ByteFinder;
  /** Whether marks close at each line's end. If so, LF must be special. */
  readonly byLine: boolean;
  /** What to write for a character, if not the character itself. */
  replace(codePoint: number): string | undefined;
  /** What to write for a line break that starts with a special CR. */
  readonly breaks: { readonly crlf: string; readonly loneCr: string };
}

/** What a format writes around each line. Lines count from 0, at the start of the range. */
export interface LineMarkup {
  before(line: number): string;
  readonly after: string;
}

/** A range of bytes. */
export interface ByteRange {
  readonly start: number;
  readonly end: number;
}

/** What to write: a range, the marks around its lines, and the text around it all. */
export interface Layout {
  readonly range?: ByteRange;
  readonly lines?: LineMarkup;
  readonly prefix?: string;
  readonly suffix?: string;
}

/** A painting in progress. */
interface Job {
  readonly out: Writer;
  readonly bytes: Uint8Array;
  readonly markup: Markup;
  readonly lines: LineMarkup | undefined;
  readonly end: number;
  /** The offset of the next special byte. Everything before it can be copied as it is. */
  special: number;
  line: number;
}

/** The classified text in a format's marks. It drops the unmarked spans from the list. */
export function paint({ source, spans }: Classified, markup: Markup, layout: Layout = {}): string {
  const { bytes } = source;
  const { range, lines, prefix = "", suffix = "" } = layout;
  const start = range?.start ?? 0;
  const end = range?.end ?? source.byteLength;
  spans.keepOnly(markup.marks.isMarked);
  return Writer.collect(bytes, (out) => {
    out.write(prefix);
    if (start < end) {
      if (lines) out.write(lines.before(0));
      const special = markup.special.find(out.source, start, end);
      writeSpans({ out, bytes, markup, lines, end, special, line: 0 }, spans, start);
      if (lines && lineBreakLength(bytes, end - 1) === 0) out.write(lines.after);
    }
    out.write(suffix);
  });
}

function writeSpans(job: Job, spans: SpanList, written: number): void {
  let index = 0;
  while (index < spans.count && spans.start(index) < job.end) {
    const start = spans.start(index);
    // A bare line break needs nothing, unless lines have marks of their own.
    if (job.lines === undefined) passLineFeeds(job, start);
    if (start >= written && spans.end(index) <= job.special) {
      index = job.out.copySpans(spans, index, written, job.special, job.markup.marks);
      written = spans.end(index - 1);
      continue;
    }
    const from = Math.max(start, written);
    const to = Math.min(spans.end(index), job.end);
    const role = spans.role(index++);
    if (to <= from) continue;
    writeRun(job, written, from, RoleId.Text);
    writeRun(job, from, written = to, role);
  }
  writeRun(job, written, job.end, RoleId.Text);
}

function passLineFeeds(job: Job, before: number): void {
  while (job.special < before && job.bytes[job.special] === Ascii.LineFeed) {
    job.special = job.markup.special.find(job.out.source, job.special + 1, job.end);
  }
}

/** Writes text of one role that may hold special bytes. */
function writeRun(job: Job, start: number, end: number, role: RoleId): void {
  const { out, markup: { marks } } = job;
  while (start < end) {
    const isMarked = role !== RoleId.Text && !isSplitAt(job, start);
    if (isMarked) out.open(marks, role);
    start = writeUpToSplit(job, start, end);
    if (isMarked) out.close(marks, role);
    if (start < end) start = writeSplit(job, start);
  }
}

function isSplitAt(job: Job, at: number): boolean {
  return job.markup.byLine && lineBreakLength(job.bytes, at) > 0;
}

function writeUpToSplit(job: Job, start: number, end: number): number {
  while (job.special < end) {
    const at = job.special;
    job.out.copy(start, at);
    if (isSplitAt(job, at)) return at;
    start = writeSpecial(job, at);
  }
  job.out.copy(start, end);
  return end;
}

function writeSplit(job: Job, at: number): number {
  const { out, lines } = job;
  if (lines) out.write(lines.after);
  const next = writeSpecial(job, at);
  if (lines && next < job.end) out.write(lines.before(++job.line));
  return next;
}

/** Writes the character or line break at `at`, and returns the offset after it. */
function writeSpecial(job: Job, at: number): number {
  const { out, bytes, markup } = job;
  const breakLength = lineBreakLength(bytes, at);
  const next = at + (breakLength || sequenceLength(bytes[at]));
  const replacement = bytes[at] === Ascii.Return
    ? breakLength === 2 ? markup.breaks.crlf : markup.breaks.loneCr
    : markup.replace(codePointAt(bytes, at));
  if (replacement === undefined) out.copy(at, next);
  else out.write(replacement);
  job.special = markup.special.find(out.source, next, job.end);
  return next;
}
