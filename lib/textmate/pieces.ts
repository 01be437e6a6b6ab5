/**
 * The TextMate scopes of each piece of a text. Themes draw distinctions that roles do not: a string's
 * quotes, one keyword from another, a name in a call's arguments. This folder's terms are:
 *
 * - A **sample** is a little Python in which the real grammar gives the scopes in question to the
 *   text between `«` and `»`, such as `«len»()`.
 * - A **form** is a sample that may have `□` for that text, where the scopes depend on the word.
 * - A **context** is the brackets around a sample, such as those of a call, with their scopes.
 * - A **piece** is text that has one form in one context, and so one stack of scopes.
 * - A **swatch** is a stack of scopes with the style that a theme gives it.
 */

import type { Classified } from "../classify/classified.ts";
import { keysFor } from "../classify/roles.ts";
import * as SpanFlag from "../classify/span_flags.ts";
import { roleOf, visitSpans } from "../classify/spans.ts";
import { type BracketName, type Context, type Literal, Nest, STATEMENT } from "./nest.ts";
import { patternSamples } from "./pattern_samples.ts";
import { ANY_PARAMETER, PLAIN, sampledRole } from "./role_samples.ts";
import { SEMANTIC_TYPES, type SemanticType } from "./semantic_types.ts";
import { BY_TEXT, COLON_AFTER, signatureSample, type Word, wordSample } from "./word_samples.ts";

/** A span, with its text. */
interface StyledSpan extends Word {
  readonly start: number;
  /** Whether it is in a doctest. */
  readonly isExample: boolean;
  readonly semanticType: SemanticType | undefined;
}

/** Text that has one stack of scopes. */
export interface Piece {
  readonly start: number;
  readonly text: string;
  readonly context: Context;
  /** What `scopedAs` takes, with the text. */
  readonly form: string;
  /** Of a name that `semantic` knows: the type of token that a language server would give it. */
  readonly semanticType: SemanticType | undefined;
  readonly isExample: boolean;
}

const OPENING = /^([A-Za-z]{0,3})("""|'''|"|')/;

/** The roles whose samples are whole statements. */
const STANDS_ALONE = /^name\.decorator|^comment|^output|^prompt|^magic/;

/** Reads spans in order, and keeps track of the brackets and strings that they are in. */
class Sampler {
  readonly #nest = new Nest();
  readonly #pieces: Piece[];
  readonly #isExample: boolean;
  /** The last span that was not blank. */
  #last: StyledSpan | undefined;

  constructor(pieces: Piece[], isExample: boolean) {
    this.#pieces = pieces;
    this.#isExample = isExample;
  }

  add(span: StyledSpan, next: StyledSpan | undefined): void {
    const { text, role } = span;
    const nest = this.#nest;
    if (role === "text") {
      if (text.includes("\n")) this.#endLine();
      return this.#push(span.start, text, STATEMENT, PLAIN);
    }
    if (role === "string" || role === "string.doc") this.#addString(span, next);
    else if (role === "comment") this.#addComment(span);
    else if (role.startsWith("string.pattern")) this.#addPattern(span);
    else if (role === "punctuation" || role === "string.field") this.#addMark(span);
    else this.#addWord(span, next);
    // What a prompt or a hunk starts is in none of the brackets before it.
    if (role === "prompt" ? !/^\s*[.…]/.test(text) : role === "output.line" && text[0] === "@") {
      nest.reset();
    }
    if (!role.startsWith("comment")) this.#last = span;
  }

  /** Only a broken string is still open where a line ends outside it. */
  #endLine(): void {
    const { top } = this.#nest;
    top.literal = undefined;
    if (top.name === "none") this.#last = undefined;
  }

  #push(
    start: number,
    text: string,
    context: Context,
    form: string,
    semanticType?: SemanticType,
  ): void {
    if (text !== "") {
      this.#pieces.push({ start, text, context, form, semanticType, isExample: this.#isExample });
    }
  }

  #addComment({ start, text }: StyledSpan): void {
    const mark = text.startsWith("#") ? "#" : "";
    this.#push(start, mark, STATEMENT, "«#»a");
    this.#push(start + mark.length, text.slice(mark.length), STATEMENT, "#«a»");
  }

  #addPattern(span: StyledSpan): void {
    let at = 0;
    for (const [length, sample] of patternSamples(span)) {
      this.#push(
        span.start + at,
        span.text.slice(at, at += length),
        this.#nest.top.context,
        sample,
      );
    }
  }

  #addString({ start, text, role }: StyledSpan, next: StyledSpan | undefined): void {
    const { top } = this.#nest;
    if (top.isSpec) return this.#push(start, text, STATEMENT, 'f"{a:«>9»}"');
    const opening = top.literal === undefined ? OPENING.exec(text) : null;
    const startsPattern = next?.role.startsWith("string.pattern") === true;
    const use = role === "string.doc" ? "docstring" : startsPattern ? "pattern" : "value";
    if (opening !== null) top.literal = literalOf(opening[1], opening[2], use);
    const literal = top.literal ?? literalOf("", '"', use);
    const from = opening?.[0].length ?? 0;
    const goesOn = next !== undefined && (next.isExample && role === "string.doc" ||
      startsPattern || next.role === "string.escape" || next.role === "string.placeholder" ||
      next.role === "string.field" && next.text === "{");
    const closes = !goesOn && text.length >= from + literal.quotes.length &&
      text.endsWith(literal.quotes);
    const to = text.length - (closes ? literal.quotes.length : 0);
    const context = role === "string.doc" ? STATEMENT : top.context;
    if (opening !== null) {
      this.#push(start, opening[1], context, literal.prefixSample);
      this.#push(start + opening[1].length, opening[2], context, literal.quoteSample);
    }
    this.#push(start + from, text.slice(from, to), context, literal.textSample);
    this.#push(start + to, text.slice(to), context, literal.quoteSample);
    if (closes) top.literal = undefined;
  }

  #addMark({ start, text, role }: StyledSpan): void {
    const nest = this.#nest;
    const { top } = nest;
    if (text === "(" || text === "[" || text === "{") {
      nest.open(role === "string.field" ? "field" : bracketAfter(this.#last, text));
      this.#push(start, text, nest.top.markContext, nest.top.bracket.opening);
    } else if (text === ")" || text === "]" || text === "}") {
      this.#push(start, text, top.markContext, top.bracket.closing);
      nest.close();
    } else if (role === "string.field") {
      top.isSpec ||= text === ":";
      this.#push(start, text, STATEMENT, text === ":" ? 'f"{a«:»>9}"' : 'f"{a«!r»}"');
    } else if (text === ":" && top.colon !== undefined) {
      this.#push(start, text, top.context, top.colon);
      top.colon = undefined;
    } else if (text === "," || text === ":") {
      this.#push(
        start,
        text,
        top.markContext,
        text === "," ? top.bracket.comma : top.bracket.colon,
      );
    } else {
      this.#push(start, text, top.context, BY_TEXT.get(text) ?? "«□»");
    }
  }

  #addWord(span: StyledSpan, next: StyledSpan | undefined): void {
    const { start, text, role, semanticType } = span;
    const { top } = this.#nest;
    const ofSignature = top.name === "signature" &&
      signatureSample(span, this.#last);
    if (ofSignature) return this.#push(start, text, STATEMENT, ofSignature);
    if (role === "number" && /^0[box]/i.test(text)) {
      this.#push(start, text.slice(0, 2), top.context, "«0x»1");
      return this.#push(start + 2, text.slice(2), top.context, "0x«1»");
    }
    const spec = role === "string.placeholder" && text[0] === "{" ? text.search(/[!:]/) : -1;
    if (spec >= 0) {
      this.#push(start, text.slice(0, spec), top.context, 'a + "«{»!r}"');
      this.#push(start + spec, text.slice(spec, -1), top.context, 'a + "{«!r»}"');
      return this.#push(start + text.length - 1, "}", top.context, 'a + "«{»!r}"');
    }
    if (semanticType === "parameter") {
      return this.#push(start, text, STATEMENT, ANY_PARAMETER, semanticType);
    }
    const form = wordSample(span, { last: this.#last, next, level: top });
    const standsAlone = STANDS_ALONE.test(role) || form.startsWith("class ") ||
      role.startsWith("name") && form.startsWith("def ");
    this.#push(start, text, standsAlone ? STATEMENT : top.context, form, semanticType);
    if (role === "keyword.declaration") top.colon = COLON_AFTER.get(text);
    else if (text === "for") top.isInLoopHead = true;
    else if (text === "in") top.isInLoopHead = false;
  }
}

const literals = new Map<string, Literal>();

/** What a literal is for, as far as that changes its scopes. */
type Use = "docstring" | "pattern" | "value";

/** The grammar knows no t-strings, and takes `r` for a regular expression and `R` for raw text. */
function grammarPrefix(prefix: string, use: Use): string {
  const kind = /[ft]/i.test(prefix) ? "f" : /b/i.test(prefix) ? "b" : "";
  if (use === "docstring") return prefix && "r";
  if (use === "pattern" && kind !== "f") return `r${kind}`;
  return /r/i.test(prefix) ? `R${kind}` : kind || prefix && "u";
}

function literalOf(prefix: string, quotes: string, use: Use): Literal {
  const key = prefix + quotes + use;
  let literal = literals.get(key);
  if (literal === undefined) {
    // The grammar takes any string that starts a line for a docstring.
    const lead = use === "docstring" ? "" : "a + ";
    const known = grammarPrefix(prefix, use);
    const marks = quotes.replaceAll("'", '"');
    literal = {
      quotes,
      prefixSample: `${lead}«${known}»${marks}a${marks}`,
      quoteSample: `${lead}${known}«${marks}»a${marks}`,
      textSample: `${lead}${known}${marks}«a»${marks}`,
    };
    literals.set(key, literal);
  }
  return literal;
}

function bracketAfter(last: StyledSpan | undefined, text: string): BracketName {
  const role = last?.role ?? "";
  if (text === "{") return "dict";
  const followsOperand = role.startsWith("name") || last?.text === ")" || last?.text === "]";
  if (text === "[") return followsOperand ? "index" : "list";
  if (role.startsWith("name.function")) return "signature";
  if (role === "name.class") return "bases";
  if (role === "name.decorator") return "decorator";
  return followsOperand ? "call" : "group";
}

/** Cuts a text into pieces. They share no buffer, so anything may run while they are in use. */
export function piecesOf(classified: Classified): Piece[] {
  const { text } = classified.source;
  const spans: StyledSpan[] = [];
  const keys = keysFor(classified.semantic);
  visitSpans(classified, "fine", (start, end, style) => {
    const isExample = (style & SpanFlag.Example) !== 0;
    const key = roleOf(style, keys);
    spans.push({
      start,
      text: text.slice(start, end),
      role: sampledRole(key),
      semanticType: SEMANTIC_TYPES[key],
      isExample,
    });
  });
  const pieces: Piece[] = [];
  const code = new Sampler(pieces, false);
  const examples = new Sampler(pieces, true);
  spans.forEach((span, at) => (span.isExample ? examples : code).add(span, spans[at + 1]));
  return pieces;
}
