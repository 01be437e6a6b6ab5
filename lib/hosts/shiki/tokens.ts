/** Our spans as Shiki's lines of tokens. */

import * as SpanFlag from "../../classify/span_flags.ts";
import { roleOf, visitSpans } from "../../dialects/classify.ts";
import { classifyInPlace } from "../../dialects/classify_text.ts";
import type { Reading } from "../../dialects/dialects.ts";
import { STATEMENT } from "../../textmate/nest.ts";
import { type Piece, piecesOf, type StyledSpan } from "../../textmate/pieces.ts";
import { SCOPES } from "../../textmate/role_scopes.ts";
import type { Palette, TokenStyle } from "./palette.ts";

/**
 * A piece of a line, with its style.
 *
 * @internal
 */
export interface ShikiToken extends TokenStyle {
  /** Its text. */
  content: string;
  /** Where that starts in the code. */
  offset: number;
}

const PLAIN = SCOPES.name!.sample;
const DOCSTRING = { setting: STATEMENT, sample: SCOPES["string.doc"]!.sample };

/** Dunder names are their own samples, and there is no end of those. */
const MAX_SAMPLES = 2000;

/** Underline and strike-through, which would show on blanks. */
const LINED = 4 | 8;

function styleOf(
  { setting, sample }: Pick<Piece, "setting" | "sample">,
  palette: Palette,
): TokenStyle {
  let known = palette.known.get(setting);
  if (known === undefined || known.size > MAX_SAMPLES) {
    palette.known.set(setting, known = new Map());
  }
  let style = known.get(sample);
  if (style === undefined) {
    known.set(
      sample,
      style = palette.ask(setting.replace("…", () => sample)),
    );
  }
  return style;
}

/** Builds the lines, joining what has one style as Shiki does. */
class Lines {
  readonly all: ShikiToken[][] = [[]];
  #line = this.all[0];
  #lastStyle: TokenStyle | undefined;
  readonly #merges: boolean | "never";

  constructor(mergeWhitespaces: boolean | "never") {
    this.#merges = mergeWhitespaces;
  }

  add(text: string, offset: number, style: TokenStyle): void {
    let from = 0;
    for (let end; (end = text.indexOf("\n", from)) >= 0; from = end + 1) {
      this.#addToLine(text.slice(from, end), offset + from, style);
      this.#endLine();
    }
    this.#addToLine(text.slice(from), offset + from, style);
  }

  #endLine(): void {
    const last = this.#line.at(-1);
    if (last?.content.endsWith("\r")) last.content = last.content.slice(0, -1);
    if (last?.content === "") this.#line.pop();
    this.all.push(this.#line = []);
    this.#lastStyle = undefined;
  }

  #addToLine(content: string, offset: number, style: TokenStyle): void {
    if (content === "") return;
    const line = this.#line;
    const last = line[line.length - 1];
    const followsBlanks = last !== undefined && last.content.trimStart() === "";
    const staysApart = this.#merges === "never" && (followsBlanks || content.trimStart() === "");
    if (style === this.#lastStyle && !staysApart) {
      last.content += content;
      return;
    }
    if (followsBlanks && this.#merges === true && !(style.fontStyle! & LINED)) {
      line.pop();
      content = last.content + content;
      offset = last.offset;
    }
    // Other transformers change a token's styles in place.
    const { color, bgColor, fontStyle, htmlStyle } = style;
    line.push({
      content,
      offset,
      color,
      bgColor,
      fontStyle,
      htmlStyle: htmlStyle && { ...htmlStyle },
    });
    this.#lastStyle = style;
  }
}

/** The tokens of `code`, a list for each line. */
export function shikiTokens(
  code: string,
  reading: Reading,
  palette: Palette,
  mergeWhitespaces: boolean | "never",
): ShikiToken[][] {
  const lines = new Lines(mergeWhitespaces);
  for (const piece of piecesOf(styledSpans(code, reading))) {
    const style = styleOf(piece, palette);
    // What is plain in a doctest keeps its docstring's style.
    const isProse = piece.isExample && style === styleOf({ ...piece, sample: PLAIN }, palette);
    lines.add(piece.text, piece.start, isProse ? styleOf(DOCSTRING, palette) : style);
  }
  return lines.all;
}

/** They are all taken out of the shared buffers before Shiki, or anything of the user's, runs. */
function styledSpans(code: string, reading: Reading): StyledSpan[] {
  const spans: StyledSpan[] = [];
  visitSpans(classifyInPlace(code, reading), "fine", (start, end, style) => {
    const isExample = (style & SpanFlag.Example) !== 0;
    spans.push({ start, text: code.slice(start, end), role: roleOf(style), isExample });
  });
  return spans;
}
