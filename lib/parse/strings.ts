/** The grammar of strings: literals side by side, and the fields of f-strings and t-strings. */

import * as Flag from "../lex/flags.ts";
import { bytesOf, type Piece, piecesOf, withLineFeeds } from "../lex/literals.ts";
import { quoteCount } from "../lex/strings.ts";
import { constant, textConstant } from "./constants.ts";
import { Cursor, Failure, INVALID } from "./cursor.ts";
import type { Constant, Expression } from "./nodes.ts";

const NO_CONVERSION = -1;
const REPR = "r".charCodeAt(0);

/** The values of a string with fields. Text that stands together becomes one constant. */
class Values {
  readonly #values: Expression[] = [];
  #pieces: Piece[] = [];
  #start = 0;
  #end = 0;
  #kind: "u" | null = null;

  addText(pieces: Piece[], start: number, end: number, kind: "u" | null = null): void {
    if (this.#pieces.length === 0) [this.#start, this.#kind] = [start, kind];
    for (const piece of pieces) this.#pieces.push(piece);
    this.#end = end;
  }

  addField(field: Expression): void {
    this.finish().push(field);
  }

  /** The text so far as a constant, even if it is empty. */
  takeText(): Expression {
    return textConstant(this.#pieces.splice(0), this.#start, this.#end, this.#kind);
  }

  finish(): Expression[] {
    if (this.#pieces.some((piece) => piece !== "")) this.#values.push(this.takeText());
    this.#pieces.length = 0;
    return this.#values;
  }
}

function piecesIn(body: string, flags: number): Piece[] {
  return flags & Flag.HasBackslash && !(flags & Flag.Raw) ? piecesOf(body) : [body];
}

/** CPython ends a token at `\N{…}`, and makes a bare constant of a spec of several such tokens. */
function continuesAfterName(part: Expression): part is Constant {
  return "pieces" in part && part.pieces.slice(0, -1).some((piece) => typeof piece !== "string");
}

/** It adds the rule `strings`. */
export abstract class StringParser extends Cursor {
  protected abstract assignedValue(): Expression;

  /** "a"     "a" f"{b}"     b"a" b"b" */
  protected strings(): Expression {
    const { start, index } = this;
    const flags = this.tokens.flagsAt(index);
    const isLone = this.at("string") && this.peek() !== "string" && this.peek() !== "f-start";
    if (isLone && !(flags & (Flag.HasBackslash | Flag.Bytes | Flag.Unicode))) {
      return constant("str", this.#body(), start, this.end);
    }
    const values = new Values();
    const bytes: number[][] = [];
    let [hasFields, isMixed] = [false, false];
    while (this.at("string") || this.at("f-start")) {
      const { start } = this;
      const own = this.tokens.flagsAt(this.index);
      if ((own ^ flags) & Flag.Template) this.#failMixedTemplate(index);
      isMixed ||= ((own ^ flags) & Flag.Bytes) !== 0;
      if (this.eat("f-start")) {
        hasFields = true;
        this.#formatted(values, own, false);
        this.expect("f-end");
      } else if (own & Flag.Bytes) {
        bytes.push(bytesOf(this.#body(), (own & Flag.Raw) !== 0));
      } else {
        const kind = this.text[start] === "u" ? "u" : null;
        values.addText(piecesIn(this.#body(), own), start, this.end, kind);
      }
    }
    if (isMixed) this.fail("cannot mix bytes and nonbytes literals");
    if (flags & Flag.Bytes) return constant("bytes", bytes.flat(), start, this.end);
    if (!hasFields) return values.takeText();
    const nodeType = flags & Flag.Template ? "TemplateStr" : "JoinedStr";
    return { nodeType, values: values.finish(), start, end: this.end };
  }

  /** Takes a plain string, and returns the text between its quotes. */
  #body(): string {
    const { text, start } = this;
    const quotes = quoteCount(this.tokens.flagsAt(this.index));
    let first = start;
    while (text[first] !== '"' && text[first] !== "'") first++;
    this.bump();
    return withLineFeeds(text.slice(first + quotes, this.end - quotes));
  }

  #failMixedTemplate(first: number): never {
    const range = { start: this.tokens.startAt(first), end: this.tokens.endAt(this.index) };
    this.fail("cannot mix t-string literals with string or bytes literals", range);
  }

  /** The text and the fields of an f-string, or of a format spec. */
  #formatted(values: Values, style: number, isSpec: boolean): void {
    for (;;) {
      if (this.at("field{")) this.#field(values, style, isSpec);
      else if (this.at("f-text")) this.#text(values);
      else return;
    }
  }

  #text(values: Values): void {
    const { start, tokens } = this;
    const pieces: Piece[] = [];
    // The lexer gives a line at a time, and CPython all that comes before a brace.
    for (; this.at("f-text"); this.bump()) {
      const flags = tokens.flagsAt(this.index);
      const text = withLineFeeds(tokens.textAt(this.index));
      const body = flags & Flag.DoubledBrace ? text.slice(0, -1) : text;
      for (const piece of piecesIn(body, flags)) pieces.push(piece);
    }
    if (pieces.some((piece) => piece !== "")) values.addText(pieces, start, this.end);
  }

  /** {value}     {value = !r:>{width}} */
  #field(values: Values, style: number, isInSpec: boolean): void {
    const { start, index } = this;
    const name = style & Flag.Template ? "t-string" : "f-string";
    this.bump();
    const value = this.#fieldValue(name);
    const afterValue = this.index;
    const isShown = this.eat("field=");
    if (isShown) values.addText([this.#codeBetween(index, this.index)], start + 1, this.start);
    const written = this.at("field!") ? this.#conversion(name) : undefined;
    const format_spec = this.at("field:") ? this.#formatSpec(style) : null;
    if (!this.eat("field}")) {
      const expected = format_spec
        ? "'}', or format specs"
        : `${written ? "" : `${isShown ? "" : "'=', or "}'!', or `}':', or '}'`;
      this.fail(`${name}: expecting ${expected}`);
    }
    const conversion = written ?? (isShown && format_spec === null ? REPR : NO_CONVERSION);
    const { end } = this;
    if (style & Flag.Template && !isInSpec) {
      const str = this.#codeBetween(index, afterValue).trimEnd();
      values.addField({
        nodeType: "Interpolation",
        value,
        str,
        conversion,
        format_spec,
        start,
        end,
      });
    } else {
      values.addField({ nodeType: "FormattedValue", value, conversion, format_spec, start, end });
    }
  }

  #fieldValue(name: string): Expression {
    const { index } = this;
    if (this.kind.startsWith("field")) {
      this.fail(`${name}: valid expression required before '${this.kind.at(-1)}'`);
    }
    const value = this.attempt(() => this.assignedValue());
    if (!(value instanceof Failure)) return value;
    if (!value.finding.message.startsWith(`${INVALID}. Expected`)) throw value;
    if (this.at("lambda")) {
      this.fail(`${name}: lambda expressions are not allowed without parentheses`);
    }
    // CPython backs up to the longest start of the code that is an expression.
    const startsWell = this.at("name") || this.at("number") || this.at("string");
    if (!startsWell) this.fail(`${name}: expecting a valid expression after '{'`);
    this.fail(
      `${name}: expecting '=', or '!', or ':', or '}'`,
      this.rangeAt(Math.max(value.index - 1, index + 1)),
    );
  }

  /** The source between two tokens, without its comments. */
  #codeBetween(before: number, after: number): string {
    const { tokens } = this;
    let code = "";
    for (let index = before + 1; index <= after; index++) {
      code += this.text.slice(tokens.endAt(index - 1), tokens.startAt(index)).replace(
        /#[^\r\n]*/g,
        "",
      );
      if (index < after) code += tokens.textAt(index);
    }
    return withLineFeeds(code);
  }

  #conversion(name: string): number {
    const { start } = this;
    this.bump();
    if (this.at("field:") || this.at("field}")) this.fail(`${name}: missing conversion character`);
    if (!this.at("name")) this.fail(`${name}: invalid conversion character`);
    const isApart = this.start > this.end;
    const letter = this.expectName();
    if (isApart) {
      this.fail(
        `${name}: conversion type must come right after the exclamation mark`,
        this.since(start),
      );
    }
    if (/^[sra]$/.test(letter)) return letter.charCodeAt(0);
    this.fail(
      `${name}: invalid conversion character '${letter}': expected 's', 'r', or 'a'`,
      this.since(start + 1),
    );
  }

  #formatSpec(style: number): Expression {
    const { start } = this;
    const values = new Values();
    this.bump();
    this.#formatted(values, style, true);
    const parts = values.finish();
    const { end } = this;
    if (parts.length === 1 && continuesAfterName(parts[0])) return { ...parts[0], start, end };
    return { nodeType: "JoinedStr", values: parts, start, end };
  }
}
