/** The tag format: `<keyword>def</keyword> <variable>f</variable>():`. */

import { type Classified, classifyInPlace } from "../classify/classify.ts";
import { RoleId, ROLES } from "../classify/roles.ts";
import { SpanList } from "../classify/span_list.ts";
import { Kind } from "../lex/lexeme.ts";
import * as Word from "../lex/word.ts";
import { checkKeys, choose, OFF_OR_ON } from "../options.ts";
import * as Ascii from "../source/ascii.ts";
import { bomLength } from "../source/utf8.ts";
import { ByteFinder } from "./byte_finder.ts";
import { type Markup, paint } from "./painter.ts";
import { Marks } from "./writer.ts";

/** Options of the tag format. */
export interface TagOptions {
  /** Whether `&` and `<` become entities. The default is true. */
  escape?: boolean;
  /** Whether spaces and punctuation are wrapped in `other`, not left bare. The default is false. */
  wrapOther?: boolean;
}

const NAMES = ["", "keyword", "variable", "string", "comment", "operator", "number", "other"];
const [BARE, KEYWORD, VARIABLE, STRING, , OPERATOR, , OTHER] = NAMES.keys();

/** Stands for a tag where the role alone does not tell. */
const DEPENDS = NAMES.length;

// Local constants, unlike imports, are compiled into the code that uses them.
const LINE_FEED = Ascii.LineFeed;
const RETURN = Ascii.Return;
const { Continuation } = Kind;

const TAG_BY_ROLE = Uint8Array.from(ROLES, (role, id) => {
  if (id === RoleId.Punctuation) return BARE;
  if (id === RoleId.WordOperator) return OPERATOR;
  if (id === RoleId.Builtin || id === RoleId.Decorator) return DEPENDS;
  const tag = NAMES.indexOf(role.split(".")[0].replace("name", "variable"));
  return tag < 0 ? OTHER : tag;
});

const ESCAPED: Markup = {
  marks: new Marks(NAMES.map((name) => [name && `<${name}>`, `</${name}>`])),
  special: new ByteFinder(/[<&]/),
  byLine: false,
  replace: (codePoint) => codePoint === Ascii.Less ? "&lt;" : "&amp;",
  breaks: { crlf: "\r\n", loneCr: "\r" },
};

const UNESCAPED: Markup = { ...ESCAPED, replace: () => undefined };

let keptElements = new SpanList();

/** Fills `elements` with a span for each element, whose role is its tag's index in `NAMES`. */
function findElements(classified: Classified, elements: SpanList): void {
  const { spans, source: { bytes, byteLength } } = classified;
  let end = bomLength(bytes);
  if (end > 0) elements.add(0, end, OTHER, 0);
  for (let index = 0; index <= spans.count; index++) {
    const start = index < spans.count ? spans.start(index) : byteLength;
    // Blanks stay bare up to the first line break.
    while (end < start && bytes[end] !== LINE_FEED && bytes[end] !== RETURN) end++;
    if (end < start) elements.add(end, start, OTHER, 0);
    if (index === spans.count) break;
    const tag = tagOf(classified, index);
    // An f-string is one string, whatever its fields hold.
    if (tag === STRING) {
      while (index + 1 < spans.count && spans.isJoined(index + 1)) index++;
    }
    elements.add(start, end = spans.end(index), tag, 0);
  }
}

function tagOf({ source, spans }: Classified, index: number): number {
  if (spans.isJoined(index)) return STRING;
  const tag = TAG_BY_ROLE[spans.role(index)];
  const syntax = spans.syntax(index);
  if (tag !== DEPENDS) return syntax === Continuation ? OTHER : tag;
  if (syntax === Kind.At) return OPERATOR;
  if (syntax === Kind.Dot) return BARE;
  const isPrint = syntax === Word.OldStatement && spans.role(index) === RoleId.Builtin &&
    source.bytes[spans.start(index)] === "p".charCodeAt(0);
  return isPrint ? KEYWORD : VARIABLE;
}

/** The same elements, with an `other` for each run of bare text. */
function withBareTextWrapped(elements: SpanList, length: number): SpanList {
  const wrapped = new SpanList();
  let end = 0;
  for (let index = 0; index < elements.count; index++) {
    const tag: number = elements.role(index);
    if (tag === BARE) continue;
    wrapped.extend(end, elements.start(index), OTHER, 0);
    wrapped.add(elements.start(index), end = elements.end(index), tag, 0);
  }
  wrapped.extend(end, length, OTHER, 0);
  return wrapped;
}

/** The classified text in the tag format. */
export function renderTags(classified: Classified, options: TagOptions): string {
  const escape = choose("escape", options.escape, [true, false]);
  const wrapOther = choose("wrapOther", options.wrapOther, OFF_OR_ON);
  const { source } = classified;
  const elements = keptElements;
  elements.count = 0;
  findElements(classified, elements);
  if (!elements.isWorthKeeping) keptElements = new SpanList();
  const spans = wrapOther ? withBareTextWrapped(elements, source.byteLength) : elements;
  return paint({ source, spans }, escape ? ESCAPED : UNESCAPED);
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
