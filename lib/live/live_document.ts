/** A text that stays highlighted as it changes. */

import { type Classified, type ClassifyOptions, type Span, toSpans } from "../dialects/classify.ts";
import { type Dialect, DIALECTS } from "../dialects/dialects.ts";
import { SpanList } from "../classify/span_list.ts";
import { checkInteger, checkKeys, checkString, choose } from "../options.ts";
import { Reader } from "../reader.ts";
import { lookFor, type LookOptions } from "../render/html_look.ts";
import { htmlMarkup } from "../render/html_markup.ts";
import { type Markup, paint } from "../render/painter.ts";
import { checkCode, MAX_SOURCE_LENGTH, TOO_LARGE } from "../source/limits.ts";
import { splitLines, withoutLineBreak } from "../source/lines.ts";
import { LineStore } from "./line_store.ts";
import { type Line, Pass, START } from "./pass.ts";

/** Options of a {@linkcode LiveDocument}: its dialect, and how its HTML is coloured. */
export interface LiveOptions extends ClassifyOptions, LookOptions {}

/** Which lines an edit replaced, in the terms of `Array.prototype.splice`. */
export interface LineChange {
  /** The first line replaced, from 0. */
  line: number;
  /** How many old lines went from there on. */
  removed: number;
  /** How many new lines stand in their place. */
  added: number;
}

/** Where a line is encoded while it is being read out. */
const lineBytes = new Uint8Array(1024);

/**
 * A text for an editor or a stream. An edit classifies only the lines that it affects, and leaves
 * every line as a fresh {@linkcode classify} of the whole text would. Lines count from 0 and end
 * with LF, CRLF or a lone CR.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { LiveDocument } from "pylight";
 *
 * const doc = new LiveDocument("x = 1\nmatch (\n  x\n)");
 * assert.equal(doc.html(1), "match (");
 * assert.deepEqual(doc.append(":"), { line: 1, removed: 3, added: 3 });
 * assert.equal(doc.html(1), '<span class="k">match</span> (');
 * ```
 */
export class LiveDocument {
  readonly #lines = new LineStore<Line>();
  readonly #dialect: Dialect;
  readonly #markup: Markup;
  #text: string | undefined;

  /** Classifies the whole of `text`. */
  constructor(text: string = "", options: LiveOptions = {}) {
    checkCode(text);
    checkKeys("options", options, ["dialect", "classes", "theme"]);
    this.#dialect = choose("dialect", options.dialect, DIALECTS);
    this.#markup = htmlMarkup(lookFor(options), false);
    const pass = new Pass(this.#dialect, START);
    for (const line of splitLines(text)) pass.add(line);
    this.#lines.splice(0, 0, pass.finish());
    this.#text = text;
  }

  /** The whole text. The first read after an edit takes time in proportion to it. */
  get text(): string {
    return this.#text ??= this.#lines.join();
  }

  /** How many lines there are: one more than there are line breaks. */
  get lineCount(): number {
    return this.#lines.count;
  }

  /** The spans of a line, without its break. Their offsets are within the line. */
  spans(line: number): Span[] {
    return toSpans(this.#classified(line));
  }

  /** A line as a fragment of HTML, without its break. */
  html(line: number): string {
    return paint(this.#classified(line), this.#markup);
  }

  /** Adds text at the end. A chunk may end anywhere, even inside a CRLF or a surrogate pair. */
  append(text: string): LineChange {
    return this.edit(this.#lines.length, this.#lines.length, text);
  }

  /**
   * Replaces the text between two string offsets.
   *
   * @throws {RangeError} If an offset is out of range or the text would pass 32 MiB. Nothing changes.
   */
  edit(start: number, end: number, text: string): LineChange {
    const lines = this.#lines;
    checkInteger("start", start, 0, lines.length);
    checkInteger("end", end, start, lines.length);
    checkString("text", text);
    if (lines.length - (end - start) + text.length > MAX_SOURCE_LENGTH) {
      throw new RangeError(TOO_LARGE);
    }

    let first = lines.find(start);
    // An LF that arrives here would join the CR above into one break.
    if (start === first.start && start > 0 && lines.get(first.line - 1).text.endsWith("\r")) {
      first = lines.find(start - 1);
    }
    const last = lines.find(end);
    const texts = splitLines(
      lines.get(first.line).text.slice(0, start - first.start) + text +
        lines.get(last.line).text.slice(end - last.start),
    );
    if (last.line < lines.count - 1) texts.pop();
    this.#text = undefined;
    return this.#replace(first.line, last.line + 1, texts);
  }

  #classified(line: number): Classified {
    checkInteger("line", line, 0, this.#lines.count - 1);
    const { text, spans } = this.#lines.get(line);
    return { source: new Reader(withoutLineBreak(text), lineBytes), spans: SpanList.import(spans) };
  }

  /** Puts `texts` in the place of the lines from `first` up to `end`. */
  #replace(first: number, end: number, texts: string[]): LineChange {
    const lines = this.#lines;
    let from = first;
    for (;;) {
      while (lines.get(from).isTied) from--;
      const redone = this.#reclassify(from, first, end, texts);
      if (redone !== undefined) {
        const removed = redone.length - texts.length + end - first;
        const change = this.#narrow({ line: from, removed, added: redone.length }, redone);
        lines.splice(from, removed, redone);
        return change;
      }
      while (!lines.get(from).checkpoint.isSettled) from--;
    }
  }

  /**
   * Classifies from line `from` until the state agrees with the old. Undefined if that is too late
   * a start.
   */
  #reclassify(from: number, first: number, end: number, texts: string[]): Line[] | undefined {
    const lines = this.#lines;
    const pass = new Pass(this.#dialect, lines.get(from).checkpoint);
    for (let at = from; at < first; at++) if (!pass.add(lines.get(at).text)) return undefined;
    for (const text of texts) if (!pass.add(text)) return undefined;
    for (let at = end; at < lines.count && !pass.agreesWith(lines.get(at)); at++) {
      if (!pass.add(lines.get(at).text)) return undefined;
    }
    return pass.finish();
  }

  /** Leaves out the lines at either end that came out as they were. */
  #narrow({ line, removed, added }: LineChange, redone: Line[]): LineChange {
    const isKept = (old: number, now: number): boolean =>
      looksSame(this.#lines.get(line + old), redone[now]);
    let same = 0;
    while (same < removed && same < added && isKept(same, same)) same++;
    while (same < removed && same < added && isKept(removed - 1, added - 1)) {
      removed--;
      added--;
    }
    return { line: line + same, removed: removed - same, added: added - same };
  }
}

function looksSame(a: Line, b: Line): boolean {
  return a.text === b.text && a.spans.length === b.spans.length &&
    a.spans.every((value, i) => value === b.spans[i]);
}
