/** The tag format: `<keyword>def</keyword> <variable>f</variable>():`. */

import type { Classified } from "../classify/classified.ts";
import { ROLE_ROOM, SYNTAX_ROOM } from "../classify/layout.ts";
import { basicOf, continuesBasicSpan, type FineRole, RoleId, ROLES } from "../classify/roles.ts";
import * as SpanFlag from "../classify/span_flags.ts";
import { SpanList, SpareList } from "../classify/span_list.ts";
import { classifyInPlace } from "../dialects/classify_text.ts";
import { readingWith, SOURCE_GRAMMARS } from "../dialects/reading.ts";
import * as Kind from "../lex/kind.ts";
import * as Word from "../lex/word.ts";
import { checkKeys, choose, OFF_OR_ON } from "../options.ts";
import * as Ascii from "../source/ascii.ts";
import { bomLength } from "../source/utf8.ts";
import { ByteFinder } from "./byte_finder.ts";
import { type Markup, paint, type Renderer } from "./painter.ts";
import { Marks } from "./writer.ts";

/** Options of the tag format. */
export interface TagOptions {
  /** Whether `&` and `<` become entities. The default is true. */
  escape?: boolean;
  /** Whether spaces and punctuation are wrapped in `other`, not left bare. The default is false. */
  wrapOther?: boolean;
}

const NAMES = ["", "keyword", "variable", "string", "comment", "operator", "number", "other"];
const BARE = 0;
const KEYWORD = 1;
const STRING = 3;
const OPERATOR = 5;
const OTHER = 7;

const TAG_BY_ROLE = new Uint8Array(ROLE_ROOM);
const IS_EXCEPTION = new Uint8Array(SYNTAX_ROOM);

let escaped: Markup | undefined;
const spare = /* @__PURE__ */ new SpareList();

function tagOf(role: FineRole): number {
  if (role === "keyword.operator") return OPERATOR;
  const root = role.split(".")[0];
  const tag = NAMES.indexOf(root.replace("name", "variable"));
  return root === "punctuation" ? BARE : tag < 0 ? OTHER : tag;
}

/** Fills the tables, and returns the format's markup. */
function prepare(): Markup {
  TAG_BY_ROLE.set(ROLES.map(tagOf));
  for (
    const syntax of [Kind.Dot, Kind.At, Kind.Continuation, Kind.Stray, Kind.Bang, Word.OldStatement]
  ) {
    IS_EXCEPTION[syntax] = 1;
  }
  return {
    marks: new Marks(NAMES.map((name) => [name && `<${name}>`, `</${name}>`])),
    special: new ByteFinder("<&"),
    byLine: false,
    replace: (codePoint) => codePoint === Ascii.Less ? "&lt;" : "&amp;",
    breaks: { crlf: "\r\n", loneCr: "\r" },
  };
}

/** Fills `elements` with a span for each element, whose role is its tag's index in `NAMES`. */
function findElements(classified: Classified, elements: SpanList): void {
  const { spans, source: { bytes, byteLength } } = classified;
  let end = bomLength(bytes);
  if (end > 0) elements.add(0, end, OTHER, 0);
  const { count } = spans;
  for (let index = 0; index < count; index++) {
    const start = spans.start(index);
    if (start > end) addLineBreaks(elements, bytes, end, start);
    let tag = TAG_BY_ROLE[spans.role(index)];
    if (IS_EXCEPTION[spans.syntax(index)] === 1) tag = exceptionalTag(classified, index, tag);
    // An f-string is one string, whatever its fields hold.
    if (tag === STRING || spans.has(index, SpanFlag.Joined)) {
      tag = STRING;
      while (index + 1 < count && spans.has(index + 1, SpanFlag.Joined)) index++;
    }
    // The parts of a traceback's line are one element.
    while (tag === OTHER && index + 1 < count && isSameLinePart(spans, index)) index++;
    end = spans.end(index);
    if (tag !== BARE) elements.add(start, end, tag, 0);
  }
  addLineBreaks(elements, bytes, end, byteLength);
}

function isSameLinePart(spans: SpanList, index: number): boolean {
  const role = basicOf(ROLES[spans.role(index)]);
  const next = ROLES[spans.role(index + 1)];
  return spans.end(index) === spans.start(index + 1) && continuesBasicSpan(role, next);
}

/** In a gap between spans, blanks stay bare up to the first line break. */
function addLineBreaks(elements: SpanList, bytes: Uint8Array, start: number, end: number): void {
  while (start < end && bytes[start] !== Ascii.LineFeed && bytes[start] !== Ascii.Return) start++;
  if (start < end) elements.add(start, end, OTHER, 0);
}

/** The tag of a span whose role may not tell it. */
function exceptionalTag({ source, spans }: Classified, index: number, tag: number): number {
  const syntax = spans.syntax(index);
  if (syntax === Kind.Dot) return BARE;
  if (syntax === Kind.At) return OPERATOR;
  if (syntax === Kind.Continuation || syntax === Kind.Stray || syntax === Kind.Bang) return OTHER;
  const isPrint = spans.role(index) === RoleId["name.builtin"] &&
    source.bytes[spans.start(index)] === "p".charCodeAt(0);
  return isPrint ? KEYWORD : tag;
}

/** The same elements, with an `other` for each run of bare text. */
function withBareTextWrapped(elements: SpanList, length: number): SpanList {
  const wrapped = new SpanList();
  let end = 0;
  for (let index = 0; index < elements.count; index++) {
    const tag: number = elements.role(index);
    wrapped.extend(end, elements.start(index), OTHER, 0);
    wrapped.add(elements.start(index), end = elements.end(index), tag, 0);
  }
  wrapped.extend(end, length, OTHER, 0);
  return wrapped;
}

/** Reads the options, and returns what writes the tag format by them. */
export function tagRenderer(options: TagOptions): Renderer {
  const escape = choose("escape", options.escape, [true, false]);
  const wrapOther = choose("wrapOther", options.wrapOther, OFF_OR_ON);
  escaped ??= prepare();
  const markup = escape ? escaped : { ...escaped, replace: (): undefined => undefined };
  return (classified) => {
    const { source } = classified;
    const elements = spare.take();
    findElements(classified, elements);
    spare.offer(elements);
    const spans = wrapOther ? withBareTextWrapped(elements, source.byteLength) : elements;
    return paint({ source, spans }, markup);
  };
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
  const render = tagRenderer(options);
  return render(classifyInPlace(code, readingWith(SOURCE_GRAMMARS, {}, false)))
    .join("");
}
