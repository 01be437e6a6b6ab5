/** Walks the spans and writes the source between a format's marks. */

import type { ByteRange, Classified } from "../classify/classified.ts";
import { fineSpans } from "../classify/inside/fine_spans.ts";
import { RoleId, ROLES } from "../classify/roles.ts";
import * as SpanFlag from "../classify/span_flags.ts";
import type { SpanList } from "../classify/span_list.ts";
import * as Ascii from "../source/ascii.ts";
import { lineBreakLength } from "../source/lines.ts";
import { codePointAt, sequenceLength } from "../source/utf8.ts";
import type { ByteFinder } from "./byte_finder.ts";
import { RARE_BLANK_LEAD } from "./controls.ts";
import type { LineMarkup } from "./line_markup.ts";
import type { LinePlan } from "./line_options.ts";
import { type MarkPair, Marks, type Output, Writer } from "./writer.ts";

/** How a format writes roles and awkward characters. */
export interface Markup {
  /** By style. Style 0 has none. */
  readonly marks: Marks;
  /** Finds the first bytes of the characters that may need `replace`. */
  readonly special: ByteFinder;
  /** Whether marks close at each line's end. If so, LF must be special. */
  readonly byLine: boolean;
  /** Whether a run of doctests shares one docstring's marks, so that an example's own lack them. */
  readonly wrapsExamples?: boolean;
  /** What to write for a character, if not the character itself. */
  replace(codePoint: number, style: number): string | undefined;
  /** What to write for a line break that starts with a special CR. Without `loneCr`, that is none. */
  readonly breaks: { readonly crlf: string; readonly loneCr?: string };
}

/** Writes a classified text. It runs no code of the user's. */
export type Renderer = (classified: Classified) => Output;

/** The lines to write, and what stands around each. */
export interface Lines {
  readonly plan: LinePlan;
  readonly markup: LineMarkup;
}

/** A range that is written between two texts. Where marks close at each line's end, it is in one line. */
export interface Region extends ByteRange {
  readonly open: string;
  readonly close: string;
  /** The marks of the spans in it. With none, the two texts are written in its place. */
  readonly marks: Marks | undefined;
}

/** What to write: which lines, and the text around it all. */
export interface Layout {
  readonly lines?: Lines;
  /** The only bytes to write. The default is those of the lines. */
  readonly within?: ByteRange;
  /** In order. Of each, only what the ones before it have not covered is written. */
  readonly regions?: readonly Region[];
  readonly prefix?: string;
  readonly suffix?: string;
}

/** A painting in progress. */
interface Job {
  readonly out: Writer;
  readonly bytes: Uint8Array;
  readonly markup: Markup;
  readonly lines: Lines | undefined;
  /** The end of all that is to be written. */
  readonly last: number;
  /** The end of the range that is being written, and the marks of its spans. */
  end: number;
  marks: Marks;
  /** The offset of the next special byte. Everything before it can be copied as it is. */
  special: number;
  /** The line of the source, from 1. */
  line: number;
}

const BARE = 0;
const DOCSTRING = RoleId["string.doc"];

/** Leaves every style bare. */
export const NO_MARKS: Marks = /* @__PURE__ */ new Marks([]);

/** A format's marks for each style: each role, alone and in a doctest. */
export function marksByStyle(marksOf: (style: number) => MarkPair): Marks {
  const marks = new Marks(Array.from(
    { length: SpanFlag.Example + ROLES.length },
    (_, style) => (style & ~SpanFlag.Example) < ROLES.length ? marksOf(style) : ["", ""],
  ));
  // An error that cannot be seen is replaced, even where errors have no colour.
  marks.isMarked[RoleId.error] = 1;
  return marks;
}

/** The text in the marks of its fine roles. */
export function paintRoles(classified: Classified, markup: Markup, layout?: Layout): Output {
  const runs = markup.wrapsExamples ? [] : undefined;
  const spans = fineSpans(classified, markup.marks.isMarked, runs);
  const { source } = classified;
  if (source.byteLength > source.text.length && spans.indexOf(RoleId.error) >= 0) {
    markup = { ...markup, special: markup.special.widened(RARE_BLANK_LEAD) };
  }
  if (runs?.length) layout = { ...layout, regions: docstringRegions(runs, markup.marks) };
  return paint({ source, spans }, markup, layout);
}

function docstringRegions(runs: readonly number[], marks: Marks): Region[] {
  const [open, close] = marks.pairs[DOCSTRING];
  return Array.from(
    { length: runs.length / 2 },
    (_, at) => ({ start: runs[2 * at], end: runs[2 * at + 1], open, close: open && close, marks }),
  );
}

/** The text, with each of the spans in the marks of its style. */
export function paint({ source, spans }: Classified, markup: Markup, layout: Layout = {}): Output {
  const { bytes } = source;
  const { marks } = markup;
  const { lines, regions = [], prefix = "", suffix = "" } = layout;
  const { start = 0, end: last = source.byteLength } = layout.within ?? lines?.plan.bytes ?? {};
  const line = lines?.plan.range[0] ?? 1;
  return Writer.collect(bytes, (out) => {
    out.write(prefix);
    if (start < last) {
      const job = { out, bytes, markup, lines, last, end: last, marks, special: start, line };
      lines?.markup.open(out, lines.plan, line);
      writeRegions(job, spans, regions, start);
      if (breakLengthAt(job, last - 1) === 0) lines?.markup.close(out);
    }
    out.write(suffix);
  });
}

function writeRegions(
  job: Job,
  spans: SpanList,
  regions: readonly Region[],
  written: number,
): void {
  const { out, last, markup: { marks } } = job;
  let index = 0;
  for (const region of regions) {
    const [start, end] = [Math.max(region.start, written), Math.min(region.end, last)];
    if (start >= end) continue;
    index = writeSpans(job, spans, index, written, start, marks);
    out.write(region.open);
    if (region.marks) index = writeSpans(job, spans, index, start, end, region.marks);
    out.write(region.close);
    written = end;
  }
  writeSpans(job, spans, index, written, last, marks);
}

/** Writes the text between two offsets, from the span at `index` on. Returns the next one's. */
function writeSpans(
  job: Job,
  spans: SpanList,
  index: number,
  written: number,
  end: number,
  marks: Marks,
): number {
  job.end = end;
  job.marks = marks;
  job.special = job.markup.special.find(job.out.source, written, end);
  while (index < spans.count && spans.start(index) < end) {
    const start = spans.start(index);
    // A bare line break needs nothing, unless lines have marks of their own.
    if (job.lines === undefined) passLineFeeds(job, start);
    if (start >= written && spans.end(index) <= job.special) {
      index = job.out.copySpans(spans, index, written, job.special, marks);
      written = spans.end(index - 1);
      continue;
    }
    const from = Math.max(start, written);
    const to = Math.min(spans.end(index), end);
    if (to > from) {
      writeRun(job, written, from, BARE);
      writeRun(job, from, written = to, spans.style(index));
    }
    if (spans.end(index) > end) break;
    index++;
  }
  writeRun(job, written, end, BARE);
  return index;
}

function passLineFeeds(job: Job, before: number): void {
  while (job.special < before && job.bytes[job.special] === Ascii.LineFeed) {
    job.special = job.markup.special.find(job.out.source, job.special + 1, job.end);
  }
}

/** Writes text of one style that may hold special bytes. */
function writeRun(job: Job, start: number, end: number, style: number): void {
  const { out, marks } = job;
  while (start < end) {
    const isMarked = style !== BARE && !isSplitAt(job, start);
    if (isMarked) out.open(marks, style);
    start = writeUpToSplit(job, start, end, style);
    if (isMarked) out.close(marks, style);
    if (start < end) start = writeSplit(job, start);
  }
}

function breakLengthAt({ bytes, markup }: Job, at: number): number {
  const length = lineBreakLength(bytes, at);
  return length === 1 && bytes[at] === Ascii.Return && !markup.breaks.loneCr ? 0 : length;
}

function isSplitAt(job: Job, at: number): boolean {
  return job.markup.byLine && breakLengthAt(job, at) > 0;
}

function writeUpToSplit(job: Job, start: number, end: number, style: number): number {
  while (job.special < end) {
    const at = job.special;
    job.out.copy(start, at);
    if (isSplitAt(job, at)) return at;
    start = writeSpecial(job, at, style);
  }
  job.out.copy(start, end);
  return end;
}

function writeSplit(job: Job, at: number): number {
  job.lines?.markup.close(job.out);
  const next = writeSpecial(job, at, BARE);
  if (next < job.last) job.lines?.markup.open(job.out, job.lines.plan, ++job.line);
  return next;
}

/** Writes the character or line break at `at`, and returns the offset after it. */
function writeSpecial(job: Job, at: number, style: number): number {
  const { out, bytes, markup } = job;
  const breakLength = breakLengthAt(job, at);
  const next = at + (breakLength || sequenceLength(bytes[at]));
  const replacement = breakLength > 0 && bytes[at] === Ascii.Return
    ? breakLength === 2 ? markup.breaks.crlf : markup.breaks.loneCr
    : markup.replace(codePointAt(bytes, at), style);
  if (replacement === undefined) out.copy(at, next);
  else out.write(replacement);
  job.special = markup.special.find(out.source, next, job.end);
  return next;
}
