/** A text that stays highlighted as it changes. */

import type { Classified } from "../classify/classified.ts";
import type { ClassifyOptions } from "../dialects/classify.ts";
import { type Detail, DETAILS, type RoleIn, type Span, toSpans } from "../classify/spans.ts";
import { FINE_OPTIONS } from "../dialects/reading.ts";
import { checkInteger, checkKeys, checkString, choose } from "../options.ts";
import { lookFor, type LookOptions } from "../render/html_look.ts";
import { htmlMarkup } from "../render/html_markup.ts";
import { type Markup, paintRoles } from "../render/painter.ts";
import { checkCode, MAX_SOURCE_LENGTH, TOO_LARGE } from "../source/limits.ts";
import { ClassifiedLines, type LineChange } from "./classified_lines.ts";
import { settledLine } from "./line_reading.ts";
import { LONG_LINE, LongTail } from "./long_tail.ts";
import { liveReadingFrom } from "./options.ts";

/** Options of a {@linkcode LiveDocument}: how it is read, and how its HTML is coloured. */
export interface LiveOptions<D extends Detail = "basic"> extends ClassifyOptions<D>, LookOptions {}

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
 * const doc = new LiveDocument("x = 1\nmatch [\n  x\n]");
 * assert.equal(doc.html(1), "match [");
 * assert.deepEqual(doc.append(":"), { line: 1, removed: 3, added: 3 });
 * assert.equal(doc.html(1), '<span class="k">match</span> [');
 * ```
 */
export class LiveDocument<D extends Detail = "basic"> {
  readonly #lines: ClassifiedLines;
  readonly #detail: D;
  readonly #markup: Markup;
  #text: string | undefined;
  #tail: LongTail | undefined;

  /** Classifies the whole of `text`. */
  constructor(text: string = "", options: LiveOptions<D> = {}) {
    checkCode(text);
    checkKeys("options", options, [
      "dialect",
      "detail",
      ...FINE_OPTIONS,
      "classes",
      "theme",
      "allSpans",
    ]);
    this.#detail = choose("detail", options.detail, DETAILS) as D;
    this.#markup = htmlMarkup(lookFor(options), false);
    this.#lines = new ClassifiedLines(text, liveReadingFrom(options));
    this.#text = text;
  }

  /** The whole text. The first read after an edit takes time in proportion to it. */
  get text(): string {
    return this.#text ??= this.#lines.store.join() + (this.#tail?.text ?? "");
  }

  /** How many lines there are: one more than there are line breaks. */
  get lineCount(): number {
    return this.#lines.store.count;
  }

  /** The spans of a line, without its break. Their offsets are within the line. */
  spans(line: number): Span<RoleIn<D>>[] {
    return toSpans(this.#classified(line), this.#detail);
  }

  /** A line as a fragment of HTML, without its break. */
  html(line: number): string {
    return paintRoles(this.#classified(line), this.#markup).join("");
  }

  /** Adds text at the end. A chunk may end anywhere, even inside a CRLF or a surrogate pair. */
  append(text: string): LineChange {
    return this.edit(this.#length, this.#length, text);
  }

  /**
   * Replaces the text between two string offsets.
   *
   * @throws {RangeError} If an offset is out of range or the text would pass 32 MiB. Nothing changes.
   */
  edit(start: number, end: number, text: string): LineChange {
    const length = this.#length;
    checkInteger("start", start, 0, length);
    checkInteger("end", end, start, length);
    checkString("text", text);
    if (length - (end - start) + text.length > MAX_SOURCE_LENGTH) throw new RangeError(TOO_LARGE);
    this.#text = undefined;
    const { store } = this.#lines;
    const lengthensLongLine = start === length &&
      store.get(store.count - 1).text.length > LONG_LINE && !/[\r\n]/.test(text);
    if (lengthensLongLine) {
      const tail = this.#tail ??= new LongTail(this.#lines);
      tail.add(text);
      const count = store.count - tail.firstAffected;
      return { line: tail.firstAffected, removed: count, added: count };
    }
    this.#catchUp();
    this.#tail = undefined;
    return this.#lines.edit(start, end, text).changed;
  }

  get #length(): number {
    return this.#lines.store.length + (this.#tail?.text.length ?? 0);
  }

  /** Classifies what was put off. The lines that it changes have been reported already. */
  #catchUp(): void {
    if (!this.#tail?.text) return;
    const { length } = this.#lines.store;
    this.#lines.edit(length, length, this.#tail.text);
    this.#tail.text = "";
  }

  #classified(line: number): Classified {
    const { store } = this.#lines;
    checkInteger("line", line, 0, store.count - 1);
    if (line >= this.#tail?.firstAffected!) this.#catchUp();
    return settledLine(store.get(line));
  }
}
