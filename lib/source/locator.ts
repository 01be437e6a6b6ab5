/** From an index of a string to its row and column. */

import { checkInteger, checkString } from "../options.ts";
import { lineContaining } from "./lines.ts";

/**
 * Returns a function from an index of `code` to its place, counted as a token's is: the row from 1,
 * and the column from 0 in code points. As for the compiler, a lone CR ends a row too.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { locator } from "pylight/parse";
 *
 * const code = "a = 1\nb = '🐍' + c\n";
 * assert.deepEqual(locator(code)(code.indexOf("c")), [2, 10]);
 * ```
 */
export function locator(code: string): (index: number) => [row: number, column: number] {
  checkString("code", code);
  const endsOf = (pattern: RegExp): number[] => {
    const ends = [0];
    while (pattern.test(code)) ends.push(pattern.lastIndex);
    return ends;
  };
  const lineStarts = endsOf(/\r\n?|\n/g);
  const pairEnds = endsOf(/[\ud800-\udbff][\udc00-\udfff]/g);
  const pointsBefore = (index: number): number => index - lineContaining(pairEnds, index);
  return (index) => {
    checkInteger("index", index, 0, code.length);
    const line = lineContaining(lineStarts, index);
    return [line + 1, pointsBefore(index) - pointsBefore(lineStarts[line])];
  };
}
