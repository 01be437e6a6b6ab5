/** Walks the spans and writes the source between a format's marks. */

import type { Classified } from "../classify/classified.ts";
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
  /** What to write for a line break that starts with a special CR. */
  readonly breaks: { readonly crlf: string; readonly loneCr: string };
}

/** Writes a classified text. It runs no code of the user's. */
export type Renderer = (classified: Classified) => Output;

/** The lines to write, and what stands around each. */
export interface Lines {
  readonly plan: LinePlan;
  readonly markup: LineMarkup;
}

/** What to write: which lines, and the text around it all. */
export interface Layout {
  readonly lines?: Lines;
  readonly prefix?: string;
  readonly suffix?: string;
}

/** A painting in progress. */
interface Job {
  readonly out: Writer;
  readonly bytes: Uint8Array;
  readonly markup: Markup;
  readonly lines: Lines | undefined;
  /** The end of what is being written. */
  end: number;
  /** The offset of the next special byte. Everything before it can be copied as it is. */
  special: number;
  /** The line of the source, from 1. */
  line: number;
}

const BARE = 0;
const DOCSTRING = RoleId["string.doc"];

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
  return paint({ source, spans }, markup, layout, runs);
}

/** The text, with each of the spans in the marks of its style, and `runs` in a docstring's. */
export function paint(
  { source, spans }: Classified,
  markup: Markup,
  layout: Layout = {},
  runs: readonly number[] = [],
): Output {
  const { bytes } = source;
  const { lines, prefix = "", suffix = "" } = layout;
  const start = lines?.plan.bytes.start ?? 0;
  const end = lines?.plan.bytes.end ?? source.byteLength;
  const line = lines?.plan.range[0] ?? 1;
  return Writer.collect(bytes, (out) => {
    out.write(prefix);
    if (start < end) {
      lines?.markup.open(out, lines.plan, line);
      const job = { out, bytes, markup, lines, end, special: start, line };
      let index = 0;
      let written = start;
      for (let at = 0; at < runs.length && runs[at] < end; at += 2) {
        index = writeSpans(job, spans, index, written, runs[at]);
        out.open(markup.marks, DOCSTRING);
        index = writeSpans(job, spans, index, runs[at], written = Math.min(runs[at + 1], end));
        out.close(markup.marks, DOCSTRING);
      }
      writeSpans(job, spans, index, written, end);
      if (lineBreakLength(bytes, end - 1) === 0) lines?.markup.close(out);
    }
    out.write(suffix);
  });
}

/** Writes the text between two offsets, from the span at `index` on. Returns the next one's. */
function writeSpans(
  job: Job,
  spans: SpanList,
  index: number,
  written: number,
  end: number,
): number {
  job.end = end;
  job.special = job.markup.special.find(job.out.source, written, end);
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
    const style = spans.style(index++);
    if (to <= from) continue;
    writeRun(job, written, from, BARE);
    writeRun(job, from, written = to, style);
  }
  writeRun(job, written, job.end, BARE);
  return index;
}

function passLineFeeds(job: Job, before: number): void {
  while (job.special < before && job.bytes[job.special] === Ascii.LineFeed) {
    job.special = job.markup.special.find(job.out.source, job.special + 1, job.end);
  }
}

/** Writes text of one style that may hold special bytes. */
function writeRun(job: Job, start: number, end: number, style: number): void {
  const { out, markup: { marks } } = job;
  while (start < end) {
    const isMarked = style !== BARE && !isSplitAt(job, start);
    if (isMarked) out.open(marks, style);
    start = writeUpToSplit(job, start, end, style);
    if (isMarked) out.close(marks, style);
    if (start < end) start = writeSplit(job, start);
  }
}

function isSplitAt(job: Job, at: number): boolean {
  return job.markup.byLine && lineBreakLength(job.bytes, at) > 0;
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
  const { out, lines } = job;
  lines?.markup.close(out);
  const next = writeSpecial(job, at, BARE);
  if (next < job.end) lines?.markup.open(out, lines.plan, ++job.line);
  return next;
}

/** Writes the character or line break at `at`, and returns the offset after it. */
function writeSpecial(job: Job, at: number, style: number): number {
  const { out, bytes, markup } = job;
  const breakLength = lineBreakLength(bytes, at);
  const next = at + (breakLength || sequenceLength(bytes[at]));
  const replacement = bytes[at] === Ascii.Return
    ? breakLength === 2 ? markup.breaks.crlf : markup.breaks.loneCr
    : markup.replace(codePointAt(bytes, at), style);
  if (replacement === undefined) out.copy(at, next);
  else out.write(replacement);
  job.special = markup.special.find(out.source, next, job.end);
  return next;
}
