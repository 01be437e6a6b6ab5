/** How Python names and quotes characters. */

/** Characters of Unicode 17, which CPython 3.14 does not know and an engine may. */
const TOO_NEW = /[]/u;

const INVISIBLE = /[\p{C}\p{Z}]/u;

const SHORT_ESCAPES: Readonly<Record<string, string>> = { "\t": "\\t", "\n": "\\n", "\r": "\\r" };

/** A code point as Unicode writes it: `U+00A0`. */
export function codePointName(codePoint: number): string {
  return `U+${codePoint.toString(16).toUpperCase().padStart(4, "0")}`;
}

/** Python's `str.isprintable` for one character. */
export function isPrintable(char: string): boolean {
  return char === " " || !INVISIBLE.test(char) && !TOO_NEW.test(char);
}

/** Python's `repr` of a string. */
export function repr(text: string): string {
  const quote = text.includes("'") && !text.includes('"') ? '"' : "'";
  const body = text.replace(/['\\]|[^ -~]/gu, (char) => {
    if (char === quote || char === "\\") return `\\${char}`;
    return isPrintable(char) ? char : SHORT_ESCAPES[char] ?? hexEscape(char.codePointAt(0)!);
  });
  return quote + body + quote;
}

function hexEscape(codePoint: number): string {
  const hex = codePoint.toString(16);
  if (codePoint <= 0xff) return `\\x${hex.padStart(2, "0")}`;
  return codePoint <= 0xffff ? `\\u${hex.padStart(4, "0")}` : `\\U${hex.padStart(8, "0")}`;
}
