/** What it takes for written tokens to read back as the same tokens. */

import { Lexer } from "../lex/lexer.ts";
import { Reader } from "../reader.ts";
import { utf8Length } from "../source/utf8.ts";

const WORD_END = /[\w\x80-\uffff]/;

/** Whether two tokens of code would run together without a space. */
export function needsSpace(left: string, right: string, leftIsNumber: boolean): boolean {
  if (left === "" || right === "") return false;
  if (leftIsNumber) return WORD_END.test(right[0]) || right[0] === ".";
  if (WORD_END.test(left.at(-1)!)) return WORD_END.test(right[0]) || /['"]/.test(right[0]);
  // "" "a"      . . .
  if (/['".]/.test(right[0]) && left.at(-1) === right[0]) return true;
  if (left.length > 3 || /^[()[\]{},;]$/.test(left)) return false;
  const lexer = new Lexer(new Reader(left + right.slice(0, 2)), "tokenize");
  lexer.next();
  return lexer.end > utf8Length(left);
}

/** The text of an f-string with its braces doubled again, other than those of `\N{...}`. */
export function doubleBraces(text: string, isRaw: boolean): string {
  let inName = false;
  return text.replace(/\\\r?N\{|\\\r?[^{}]|[{}]/g, (found) => {
    if (found.length > 1) {
      if (!found.endsWith("{")) return found;
      inName = !isRaw;
      return isRaw ? `${found}{` : found;
    }
    const endsName = inName && found === "}";
    inName = false;
    return endsName ? found : found + found;
  });
}

/** Follows brackets and f-strings through a stream of tokens. */
export class Nesting {
  /** What is open, innermost last. */
  readonly #open: ("bracket" | "text" | "field" | "spec")[] = [];
  readonly #openings: string[] = [];

  /** Whether literal text comes next, where a blank would be part of the string. */
  get inText(): boolean {
    const innermost = this.#open.at(-1);
    return innermost === "text" || innermost === "spec";
  }

  /** Whether the innermost f-string is raw. */
  get isRaw(): boolean {
    return /r/i.test(this.#openings.at(-1) ?? "");
  }

  /** Whether a `{` now would pair up with the field's own. */
  get inField(): boolean {
    return this.#open.at(-1) === "field";
  }

  enterFormatString(opening: string): void {
    this.#open.push("text");
    this.#openings.push(opening);
  }

  leaveFormatString(): void {
    if (this.#openings.pop() !== undefined) this.#open.length = this.#open.lastIndexOf("text");
  }

  passOperator(operator: string): void {
    const open = this.#open;
    if (operator === "{" && this.inText) open.push("field");
    else if (operator === ":" && this.inField) open[open.length - 1] = "spec";
    else if (/^\r?[([{]$/.test(operator)) open.push("bracket");
    else if (/^\r?[)\]}]$/.test(operator) && open.at(-1) !== "text") open.pop();
  }
}
