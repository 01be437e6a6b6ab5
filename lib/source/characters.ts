/** How Python prints characters. */

/** Characters of Unicode 17, which CPython 3.14 does not know and an engine may. */
const TOO_NEW =
  /[\u088f\u0c5c\u0cdc\u1acf-\u1add\u1ae0-\u1aeb\u20c1\u2b96\ua7ce-\ua7cf\ua7d2\ua7d4\ua7f1\ufbc3-\ufbd2\ufd90-\ufd91\ufdc8-\ufdce\u{10940}-\u{10959}\u{10ec5}-\u{10ec7}\u{10ed0}-\u{10ed8}\u{10efa}-\u{10efb}\u{11b60}-\u{11b67}\u{11db0}-\u{11ddb}\u{11de0}-\u{11de9}\u{16ea0}-\u{16eb8}\u{16ebb}-\u{16ed3}\u{16ff2}-\u{16ff6}\u{187f8}-\u{187ff}\u{18d09}-\u{18d1e}\u{18d80}-\u{18df2}\u{1ccfa}-\u{1ccfc}\u{1ceba}-\u{1ced0}\u{1cee0}-\u{1cef0}\u{1e6c0}-\u{1e6de}\u{1e6e0}-\u{1e6f5}\u{1e6fe}-\u{1e6ff}\u{1f6d8}\u{1f777}-\u{1f77a}\u{1f8d0}-\u{1f8d8}\u{1fa54}-\u{1fa57}\u{1fa8a}\u{1fa8e}\u{1fac8}\u{1facd}\u{1faea}\u{1faef}\u{1fbfa}\u{2b73a}-\u{2b73f}\u{2cea2}-\u{2cead}\u{323b0}-\u{33479}]/u;

const INVISIBLE = /[\p{C}\p{Z}]/u;

const SHORT_ESCAPES: Readonly<Record<string, string>> = { "\t": "\\t", "\n": "\\n", "\r": "\\r" };

/** Python's `str.isprintable` for one character. */
export function isPrintable(char: string): boolean {
  return char === " " || !INVISIBLE.test(char) && !TOO_NEW.test(char);
}

/** Python's `repr` of a string, which may be in pieces. A character with a name keeps its escape. */
export function repr(text: string | readonly (string | { name: string })[]): string {
  const pieces = typeof text === "string" ? [text] : text;
  const has = (char: string): boolean =>
    pieces.some((piece) => typeof piece === "string" && piece.includes(char));
  const quote = has("'") && !has('"') ? '"' : "'";
  const escape = (char: string): string => {
    if (char === quote || char === "\\") return `\\${char}`;
    return isPrintable(char) ? char : SHORT_ESCAPES[char] ?? hexEscape(char.codePointAt(0)!);
  };
  const body = pieces.map((piece) =>
    typeof piece === "string" ? piece.replace(/['\\]|[^ -~]/gu, escape) : `\\N{${piece.name}}`
  );
  return quote + body.join("") + quote;
}

function hexEscape(codePoint: number): string {
  const hex = codePoint.toString(16);
  if (codePoint <= 0xff) return `\\x${hex.padStart(2, "0")}`;
  return codePoint <= 0xffff ? `\\u${hex.padStart(4, "0")}` : `\\U${hex.padStart(8, "0")}`;
}
