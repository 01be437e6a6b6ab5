/** HTML's marks and escapes. */

import * as Ascii from "../source/ascii.ts";
import { ByteFinder } from "./byte_finder.ts";
import { CONTROL_LEAD, isControl, isStrayBlank } from "./controls.ts";
import { type Attributes, controlBox, elementsOf, type Look, ownElementsOf } from "./html_look.ts";
import { marksByStyle, type Markup } from "./painter.ts";
import type { Marks } from "./writer.ts";

const SPECIAL = /* @__PURE__ */ new ByteFinder(`<&${CONTROL_LEAD}`);
const SPECIAL_OR_LINE_FEED = /* @__PURE__ */ new ByteFinder(`\n<&${CONTROL_LEAD}`);

// A parser turns a literal CR into LF, and shows an escaped one as nothing.
const BREAKS = { crlf: "&#13;\n", loneCr: "&#13;<br>" };

const knownMarks = { wrapped: new WeakMap<Look, Marks>(), flat: new WeakMap<Look, Marks>() };
const knownControls = new Map<number, string>();

/** `text` as HTML text or an attribute's value. */
export function escapeHtml(text: string): string {
  if (!/[&<"]/.test(text)) return text;
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll('"', "&quot;");
}

/** An element's start tag. */
export function startTag(name: string, attributes: Attributes): string {
  const parts = ["<", name];
  for (const key in attributes) {
    if (attributes[key] !== "") parts.push(" ", key, '="', escapeHtml(attributes[key]), '"');
  }
  parts.push(">");
  // Joining gives a flat string, which is quicker to write than a sum of many.
  return parts.join("");
}

/** Whether a page shows this character in a box. A form feed is harmless whitespace there. */
export function needsBox(codePoint: number, style: number): boolean {
  return isControl(codePoint) && codePoint !== Ascii.FormFeed && codePoint !== Ascii.Return ||
    isStrayBlank(codePoint, style);
}

function replace(codePoint: number, style: number): string | undefined {
  if (codePoint === Ascii.Less) return "&lt;";
  if (codePoint === Ascii.Ampersand) return "&amp;";
  if (!needsBox(codePoint, style)) return undefined;
  let box = knownControls.get(codePoint);
  if (box === undefined) {
    // A parser reads references from 128 to 159 as windows-1252.
    const isC1 = codePoint >= 0x80 && codePoint < 0xa0;
    const char = isC1 ? String.fromCharCode(codePoint) : `&#${codePoint};`;
    knownControls.set(codePoint, box = `${startTag("bdi", controlBox(codePoint))}${char}</bdi>`);
  }
  return box;
}

/** The marks of a look. With `byLine`, no span crosses a line. With `isCut`, none is around doctests. */
export function htmlMarkup(look: Look, byLine: boolean, isCut = false): Markup {
  const wrapsExamples = !byLine && !isCut;
  const known = wrapsExamples ? knownMarks.wrapped : knownMarks.flat;
  if (!known.has(look)) {
    known.set(
      look,
      marksByStyle((style) => {
        const elements = wrapsExamples ? ownElementsOf(look, style) : elementsOf(look, style);
        return [
          elements.map((attributes) => startTag("span", attributes)).join(""),
          "</span>".repeat(elements.length),
        ];
      }),
    );
  }
  const special = byLine ? SPECIAL_OR_LINE_FEED : SPECIAL;
  return { marks: known.get(look)!, special, byLine, wrapsExamples, replace, breaks: BREAKS };
}
