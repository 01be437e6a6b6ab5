/** The tag format: `<keyword>def</keyword> <variable>f</variable>():`. */

import { type Classified, classifyInPlace } from "../classify/classify.ts";
import { RoleId, ROLES } from "../classify/roles.ts";
import { Word } from "../lex/words.ts";
import { Kind } from "../lex/lexeme.ts";
import { checkKeys, choose, OFF_OR_ON } from "../options.ts";
import { Ascii } from "../source/ascii.ts";
import { bomLength } from "../source/utf8.ts";
import { ByteFinder } from "./byte_finder.ts";
import { Marks, Writer } from "./writer.ts";

/** Options of the tag format. */
export interface TagOptions {
  /** Whether `&` and `<` become entities. The default is true. */
  escape?: boolean;
  /** Whether spaces and punctuation are wrapped in `other`, not left bare. The default is false. */
  wrapOther?: boolean;
}

enum Tag {
  Keyword,
  Variable,
  String,
  Comment,
  Operator,
  Number,
  Other,
  Bare,
  /** The role alone does not tell. */
  Depends,
}

const NAMES = ["keyword", "variable", "string", "comment", "operator", "number", "other"];
const MARKS = new Marks(NAMES.map((name) => [`<${name}>`, `</${name}>`]));

const TAG_BY_ROLE = Uint8Array.from(ROLES, (role, id) => {
  if (id === RoleId.Punctuation) return Tag.Bare;
  if (id === RoleId.WordOperator) return Tag.Operator;
  if (id === RoleId.Builtin || id === RoleId.Decorator) return Tag.Depends;
  const tag = NAMES.indexOf(role.split(".")[0].replace("name", "variable"));
  return tag < 0 ? Tag.Other : tag;
});

const ESCAPED = new ByteFinder(/[<&]/);

class TagWriter {
  readonly #out: Writer;
  readonly #bytes: Uint8Array;
  readonly #length: number;
  readonly #wrapOther: boolean;
  /** The offset of the next byte to escape. */
  #special: number;
  #written = 0;

  constructor(out: Writer, { source }: Classified, escape: boolean, wrapOther: boolean) {
    this.#out = out;
    this.#bytes = source.bytes;
    this.#length = source.byteLength;
    this.#wrapOther = wrapOther;
    this.#special = escape ? ESCAPED.find(out.source, 0, this.#length) : this.#length;
  }

  writeAll(classified: Classified): void {
    const { spans } = classified;
    let end = bomLength(this.#bytes);
    if (end > 0) this.#element(Tag.Other, 0, end);
    for (let index = 0; index < spans.count; index++) {
      const start = spans.start(index);
      if (start > end) this.#whitespace(end, start);
      const tag = tagOf(classified, index);
      // An f-string is one string, whatever its fields hold.
      if (tag === Tag.String) {
        while (index + 1 < spans.count && spans.isJoined(index + 1)) index++;
      }
      end = spans.end(index);
      if (tag !== Tag.Bare) this.#element(tag, start, end);
    }
    this.#whitespace(end, this.#length);
    this.#bareUpTo(this.#length);
  }

  /** Blanks stay bare up to the first line break. */
  #whitespace(start: number, end: number): void {
    const bytes = this.#bytes;
    while (start < end && bytes[start] !== Ascii.LineFeed && bytes[start] !== Ascii.Return) start++;
    if (start < end) this.#element(Tag.Other, start, end);
  }

  #element(tag: Tag, start: number, end: number): void {
    const out = this.#out;
    this.#bareUpTo(start);
    out.open(MARKS, tag);
    if (this.#special < end) start = this.#escapeUpTo(start, end);
    out.copy(start, end);
    out.close(MARKS, tag);
    this.#written = end;
  }

  #bareUpTo(end: number): void {
    const wraps = this.#wrapOther && end > this.#written;
    if (wraps) this.#out.open(MARKS, Tag.Other);
    this.#out.copy(this.#written, end);
    if (wraps) this.#out.close(MARKS, Tag.Other);
  }

  /** Writes through the last escaped byte before `end`, and returns the offset after it. */
  #escapeUpTo(start: number, end: number): number {
    while (this.#special < end) {
      this.#out.copy(start, this.#special);
      this.#out.write(this.#bytes[this.#special] === Ascii.Less ? "&lt;" : "&amp;");
      start = this.#special + 1;
      this.#special = ESCAPED.find(this.#out.source, start, this.#length);
    }
    return start;
  }
}

function tagOf({ source, spans }: Classified, index: number): Tag {
  if (spans.isJoined(index)) return Tag.String;
  const tag = TAG_BY_ROLE[spans.role(index)];
  const syntax = spans.syntax(index);
  if (tag !== Tag.Depends) return syntax === Kind.Continuation ? Tag.Other : tag;
  if (syntax === Kind.At) return Tag.Operator;
  if (syntax === Kind.Dot) return Tag.Bare;
  const isPrint = syntax === Word.OldStatement && spans.role(index) === RoleId.Builtin &&
    source.bytes[spans.start(index)] === "p".charCodeAt(0);
  return isPrint ? Tag.Keyword : Tag.Variable;
}

/** The classified text in the tag format. */
export function renderTags(classified: Classified, options: TagOptions): string {
  const escape = choose("escape", options.escape, [true, false]);
  const wrapOther = choose("wrapOther", options.wrapOther, OFF_OR_ON);
  return Writer.collect(classified.source.bytes, (out) => {
    new TagWriter(out, classified, escape, wrapOther).writeAll(classified);
  });
}

/**
 * Highlights Python in the tag format, which has seven tags: `keyword`, `variable`, `string`,
 * `comment`, `operator`, `number` and `other`. Any text is accepted.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { highlightPython } from "pylight";
 *
 * assert.equal(
 *   highlightPython("x = 10"),
 *   "<variable>x</variable> <operator>=</operator> <number>10</number>",
 * );
 * ```
 */
export function highlightPython(code: string, options: TagOptions = {}): string {
  checkKeys("options", options, ["escape", "wrapOther"]);
  return renderTags(classifyInPlace(code, "python"), options);
}
