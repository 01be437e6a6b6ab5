/** The lines of a program's output. Only LF ends one. */

import { frameAt, type LineAhead } from "../../dialects/diff/framing.ts";
import { withoutEscapes } from "../../render/controls.ts";

/** A line as it came, and without its escapes. Both have its line break. */
export interface Line {
  readonly raw: string;
  readonly text: string;
  /** How many characters of the input come before it. */
  readonly start: number;
}

/** A text in lines, each with its LF. */
export function splitAtLf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

/** The lines of a text that starts so far into the input. */
export function linesIn(text: string, start = 0): Line[] {
  return splitAtLf(text).map((raw) => {
    start += raw.length;
    return { raw, text: withoutEscapes(raw), start: start - raw.length };
  });
}

/** Some lines from one on, as the framer reads them. */
export function linesFrom(lines: readonly Line[], first: number): LineAhead {
  return (ahead) => {
    const text = lines[first + ahead]?.text;
    return text?.endsWith("\n") ? text.slice(0, text.endsWith("\r\n") ? -2 : -1) : text;
  };
}

/** Whether a text starts as a diff does, perhaps under a title:   1a2b3c4 Fix it     tag v1 */
export function startsAsDiff(text: string): boolean {
  const lines = linesIn(text.slice(0, 2048).replace(/^[\r\n]+/, "")).slice(0, 3);
  const first = Number(/^(?:[\da-f]{7,64}|tag) /.test(lines[0]?.text));
  return first < lines.length &&
    frameAt("outside", linesFrom(lines, first), false).place !== "outside";
}
