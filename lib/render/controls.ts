/** Characters that act on a terminal or reorder a page, rather than being shown. */

import { RoleId } from "../classify/roles.ts";
import { codePointName } from "../source/utf8.ts";

/** As `byteSet` takes them: the first UTF-8 byte of each control, and of some harmless characters. */
export const CONTROL_LEAD = "\0-\x08\x0b-\x1f\x7f\xc2\xd8\xe2";

/** Whether this is a C0, C1 or bidirectional control, other than a tab or a line feed. */
export function isControl(codePoint: number): boolean {
  if (codePoint < 0xa0) {
    return codePoint >= 0x7f || codePoint < 0x20 && codePoint !== 0x09 && codePoint !== 0x0a;
  }
  return codePoint === 0x061c || codePoint === 0x200e || codePoint === 0x200f ||
    codePoint >= 0x202a && codePoint <= 0x202e || codePoint >= 0x2066 && codePoint <= 0x2069;
}

/** The characters that show as a blank or as nothing, and that Python takes for neither. */
const BLANK = /[\xa0\xad\u1680\u180e\u2000-\u200d\u2028\u2029\u202f\u205f-\u2064\u3000\ufeff]/;

/** Their first bytes that `CONTROL_LEAD` lacks. Kana has these too, so they are sought only beside errors. */
export const RARE_BLANK_LEAD = "\xe1\xe3\xef";

/** Whether a character is an error that could not be seen. */
export function isStrayBlank(codePoint: number, style: number): boolean {
  return style === RoleId.error && BLANK.test(String.fromCodePoint(codePoint));
}

/** What stands for a control where it cannot be itself: `␛` or `<U+202E>`. */
export function placeholder(codePoint: number): string {
  if (codePoint < 0x20) return String.fromCharCode(0x2400 + codePoint);
  return codePoint === 0x7f ? "\u2421" : `<${codePointName(codePoint)}>`;
}

/** CSI, OSC and the shorter sequences. */
const ESCAPE = /\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b\n]*(?:\x07|\x1b\\)|[ -/]*[0-~])/g;

/** `text` without a terminal's escape sequences. */
export function withoutEscapes(text: string): string {
  return text.includes("\x1b") ? text.replace(ESCAPE, "") : text;
}

/** `text` with a placeholder for each control. A CRLF stays. */
export function showControls(text: string): string {
  return text.replace(/\r(?!\n)|[^\t\n\r -~]/g, (char) => {
    const codePoint = char.charCodeAt(0);
    return isControl(codePoint) ? placeholder(codePoint) : char;
  });
}
