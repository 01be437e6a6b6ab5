/** A caller's decorations: checked, and laid out as ranges of the text with an element around each. */

import type { ByteRange } from "../classify/classified.ts";
import { checkInteger, checkKeys, checkString, reject } from "../options.ts";
import type { Reader } from "../reader.ts";
import { lineBreakLength, lineContaining } from "../source/lines.ts";
import { utf8Length } from "../source/utf8.ts";
import { cutAt } from "./cuts.ts";
import type { Look } from "./html_look.ts";
import { startTag } from "./html_markup.ts";

/** A range of the text, and the attributes of the element around it. */
export interface Decoration {
  /** The string offset of its first character. */
  start: number;
  /** The string offset after its last character. */
  end: number;
  /** Classes to add to `pl-decorated`. */
  class?: string;
  /** What hovering over it shows. */
  title?: string;
  /** Makes it a link. It is relative, or an http, https or mailto URL. */
  href?: string;
}

/** HTML must nest, so where one range ends, each that overlaps it may be closed and opened again. */
const MAX_DEPTH = 100;

/** A range, and the tags around it. */
export interface Element extends ByteRange {
  readonly open: string;
  readonly close: string;
  /** Whether `open` ends with what stands for the range's text. */
  readonly holdsItsText?: boolean;
}

/** A link that could run a script is refused, however it is spelt. */
function isSafeLink(href: string): boolean {
  try {
    return href[0] === "#" || /^(?:https?|mailto):$/.test(new URL(href, "http://a").protocol);
  } catch {
    return false;
  }
}

/** Checks all that does not depend on the text, and copies it with our class added. */
export function checkedDecorations(given: readonly Decoration[]): Decoration[] {
  if (!Array.isArray(given)) reject("decorations", "an array", given);
  return Array.from(given, (decoration) => {
    checkKeys("a decoration", decoration, ["start", "end", "class", "title", "href"]);
    const { start, end, class: names = "", title = "", href } = decoration;
    checkString("a decoration's class", names);
    checkString("a decoration's title", title);
    if (href !== undefined && (typeof href !== "string" || !isSafeLink(href))) {
      reject("a decoration's href", "relative, or an http, https or mailto URL", href);
    }
    return { start, end, class: names ? `pl-decorated ${names}` : "pl-decorated", title, href };
  });
}

/** The byte offset of each string offset that a decoration has. A CRLF is not split. */
function cursorsOf(
  { text, byteLength }: Reader,
  decorations: readonly Decoration[],
): (at: number) => number {
  const offsets = new Int32Array(2 * decorations.length);
  decorations.forEach(({ start, end }, at) => {
    checkInteger("a decoration's start", offsets[2 * at] = start, 0, text.length);
    checkInteger("a decoration's end", offsets[2 * at + 1] = end, start, text.length);
  });
  let [last, cursor] = [0, 0];
  const cursors = offsets.sort().map((at) => {
    if (text.codePointAt(at - 1)! > 0xffff) {
      throw new RangeError(`a decoration's offset ${at} is inside a character`);
    }
    cursor = byteLength === text.length ? at : cursor + utf8Length(text, last, last = at);
    return cursor - Number(text[at - 1] === "\r" && text[at] === "\n");
  });
  return (at) => cursors[lineContaining(offsets, at)];
}

function checkDepth(decorations: readonly Decoration[]): void {
  const ranges = decorations.filter(({ start, end }) => start < end);
  const starts = Int32Array.from(ranges, ({ start }) => start).sort().subarray(MAX_DEPTH);
  const ends = Int32Array.from(ranges, ({ end }) => end).sort();
  const offset = starts.find((start, at) => start < ends[at]);
  if (offset !== undefined) {
    throw new RangeError(`more than ${MAX_DEPTH} decorations overlap at offset ${offset}`);
  }
}

/** The elements of the decorations. With `byLine`, none holds a line break. */
export function elementsFor(
  source: Reader,
  decorations: readonly Decoration[],
  look: Look,
  byLine: boolean,
): Element[] {
  const cursorOf = cursorsOf(source, decorations);
  checkDepth(decorations);
  const elements: Element[] = [];
  const add = (
    { class: names, title = "" }: Decoration,
    from: number,
    to: number,
    href = "",
  ): void => {
    if (from === to) return;
    const name = href ? "a" : "span";
    const open = startTag(name, { class: names!, title, href, style: look.decorationStyles[name] });
    const close = href ? "</a>" : "</span>";
    let start = cursorOf(from);
    const end = cursorOf(to);
    for (let at = start; byLine && at < end; at++) {
      if (lineBreakLength(source.bytes, at) === 0) continue;
      elements.push({ start, end: at, open, close });
      start = at + 1;
    }
    elements.push({ start, end, open, close });
  };
  // What is left of each to add. Where a link lies under another, it is a plain decoration.
  const rests = decorations.map((decoration) => {
    return { start: decoration.start, end: decoration.end, decoration };
  });
  const links = rests.filter(({ decoration }) => decoration.href);
  for (const { start, end, innermost: rest } of cutAt(links)) {
    add(rest.decoration, rest.start, start);
    add(rest.decoration, start, rest.start = end, rest.decoration.href);
  }
  for (const { decoration, start, end } of rests) add(decoration, start, end);
  return elements;
}
