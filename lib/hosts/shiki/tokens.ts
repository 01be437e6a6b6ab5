/** Our pieces as Shiki's lines of tokens. */

import type { Classified } from "../../classify/classified.ts";
import {
  type Palette,
  type StyleFinder,
  type Swatch,
  TOKEN_TYPES,
} from "../../textmate/palette.ts";
import { scopedAs } from "../../textmate/scopes.ts";

/**
 * The style of a Shiki token.
 *
 * @internal
 */
export interface TokenStyle {
  /** Its colour, under one theme. */
  color?: string;
  /** Its background, under one theme. */
  bgColor?: string;
  /** Its slant, weight and lines as bits, under one theme. */
  fontStyle?: number;
  /** Its CSS, under several themes. */
  htmlStyle?: Record<string, string>;
}

/** A piece of a line, with its style. */
export interface ShikiToken extends TokenStyle {
  /** Its text. */
  content: string;
  /** Where that starts in the code. */
  offset: number;
  /** The scopes of each part of it, if they were asked for. */
  explanation?: { content: string; scopes: { scopeName: string }[] }[];
  /** 1 for a comment, 2 for a string and 0 for the rest, if that was asked for. */
  type?: number;
}

/**
 * The options of Shiki's that say how a line is cut into tokens.
 *
 * @internal
 */
export interface TokenOptions {
  /** Whether tokens tell their scopes, or with `"tokenType"` their kind. */
  includeExplanation?: boolean | "scopeName" | "tokenType";
  /** A line this long is left as one plain token. The default is no limit. */
  tokenizeMaxLineLength?: number;
}

/** Where a token's style comes from. */
export interface Colouring {
  readonly palette: Palette<TokenStyle>;
  readonly find: StyleFinder<TokenStyle>;
}

/** Builds the lines, joining what has one style and one type as Shiki does. */
class Lines {
  readonly all: ShikiToken[][] = [[]];
  #line = this.all[0];
  #last: Swatch<TokenStyle> | undefined;
  readonly #explains: TokenOptions["includeExplanation"];

  constructor(explains: TokenOptions["includeExplanation"]) {
    this.#explains = explains;
  }

  add(text: string, offset: number, swatch: Swatch<TokenStyle>): void {
    let from = 0;
    for (let end; (end = text.indexOf("\n", from)) >= 0; from = end + 1) {
      this.#addToLine(text.slice(from, end), offset + from, swatch);
      this.#endLine();
    }
    this.#addToLine(text.slice(from), offset + from, swatch);
  }

  /** Makes the next text start a token. */
  cut(): void {
    this.#last = undefined;
  }

  #endLine(): void {
    const last = this.#line.at(-1);
    if (last?.content.endsWith("\r")) last.content = last.content.slice(0, -1);
    if (last?.content === "") this.#line.pop();
    this.all.push(this.#line = []);
    this.cut();
  }

  #addToLine(content: string, offset: number, swatch: Swatch<TokenStyle>): void {
    if (content === "") return;
    const line = this.#line;
    if (swatch.style === this.#last?.style && swatch.type === this.#last.type) {
      line[line.length - 1].content += content;
    } else {
      const token: ShikiToken = { content, offset, ...swatch.style };
      // Other transformers change a token's styles in place.
      if (token.htmlStyle) token.htmlStyle = { ...token.htmlStyle };
      line.push(token);
    }
    this.#last = swatch;
    if (this.#explains) this.#explain(line[line.length - 1], content, swatch);
  }

  #explain(token: ShikiToken, content: string, { scopes, type }: Swatch<TokenStyle>): void {
    if (this.#explains === "tokenType") {
      token.type = TOKEN_TYPES.indexOf(type);
    } else {
      token.explanation ??= [];
      token.explanation.push({ content, scopes: scopes.map((scopeName) => ({ scopeName })) });
    }
  }
}

/** The tokens of a text, a list for each line. */
export function shikiTokens(
  classified: Classified,
  { palette, find }: Colouring,
  { includeExplanation }: TokenOptions,
): ShikiToken[][] {
  const lines = new Lines(includeExplanation);
  const code = classified.source.text;
  let last = "";
  palette.paint(classified, find, ({ text, start }, swatch) => {
    // The grammar colours this `id`, so the blank goes with the comment when a transformer takes it:
    // return id # [!code ++]
    const precedesComment = code[start + text.length] === "#" && text.trim() === "";
    if (precedesComment && /^\w/.test(last) && scopedAs("«□»", last).scopes.length > 0) lines.cut();
    lines.add(last = text, start, swatch);
  });
  return lines.all;
}

/** Whether a line is too long to be coloured. */
export function isTooLong(line: readonly ShikiToken[], limit = 0): boolean {
  return limit > 0 && line.reduce((sum, { content }) => sum + content.length, 0) >= limit;
}
