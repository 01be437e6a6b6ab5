/**
 * The scopes of each piece of a text. TextMate themes draw distinctions that roles do not: a string's
 * quotes, one keyword or mark from another, a name in a call's arguments. Each is stated as Python
 * in which the grammar gives those scopes to the text between `«` and `»`.
 */

import { type BracketName, type Literal, Nest, STATEMENT } from "./nest.ts";
import { BY_TEXT, signatureSample, type Word, wordSample } from "./word_samples.ts";

/** A span, with its text. */
export interface StyledSpan extends Word {
  readonly start: number;
  /** Whether it is in a doctest. */
  readonly isExample: boolean;
}

/** Text that has one stack of scopes. */
export interface Piece {
  readonly start: number;
  readonly text: string;
  /** The code around the sample, with `…` in its place. */
  readonly setting: string;
  readonly sample: string;
  readonly isExample: boolean;
}

const OPENING = /^([A-Za-z]{0,3})("""|'''|"|')/;

/** The roles whose samples are whole statements. */
const STANDS_ALONE =
  /^name\.(?:function|class|decorator|parameter|base)|^comment|^output|^prompt|^magic/;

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
      return this.#push(span.start, text, STATEMENT, "«a»");
    }
    if (role === "string" || role === "string.doc") this.#addString(span, next);
    else if (role === "comment" || role === "comment.shebang") this.#addComment(span);
    else if (role === "punctuation" || role === "string.field") this.#addMark(span);
    else this.#addWord(span, next);
    if (role === "prompt" && !text.startsWith(".")) nest.reset();
    if (role !== "comment") this.#last = span;
  }

  /** Only a broken string is still open where a line ends outside it. */
  #endLine(): void {
    const { top } = this.#nest;
    top.literal = undefined;
    if (top.name === "none") this.#last = undefined;
  }

  #push(start: number, text: string, setting: string, sample: string): void {
    if (text !== "") {
      this.#pieces.push({ start, text, setting, sample, isExample: this.#isExample });
    }
  }

  #addComment({ start, text }: StyledSpan): void {
    this.#push(start, "#", STATEMENT, "«#»a");
    this.#push(start + 1, text.slice(1), STATEMENT, "#«a»");
  }

  #addString({ start, text, role }: StyledSpan, next: StyledSpan | undefined): void {
    const { top } = this.#nest;
    if (top.isSpec) return this.#push(start, text, STATEMENT, 'f"{a:«>9»}"');
    const opening = top.literal === undefined ? OPENING.exec(text) : null;
    if (opening !== null) top.literal = literalOf(opening[1], opening[2], role === "string.doc");
    const literal = top.literal ?? literalOf("", '"', role === "string.doc");
    const from = opening?.[0].length ?? 0;
    const goesOn = next !== undefined && (next.isExample && role === "string.doc" ||
      next.role === "string.escape" || next.role === "string.placeholder" ||
      next.role === "string.field" && next.text === "{");
    const closes = !goesOn && text.length >= from + literal.quotes.length &&
      text.endsWith(literal.quotes);
    const to = text.length - (closes ? literal.quotes.length : 0);
    const setting = role === "string.doc" ? STATEMENT : top.setting;
    if (opening !== null) {
      this.#push(start, opening[1], setting, literal.prefixSample);
      this.#push(start + opening[1].length, opening[2], setting, literal.quoteSample);
    }
    this.#push(start + from, text.slice(from, to), setting, literal.textSample);
    this.#push(start + to, text.slice(to), setting, literal.quoteSample);
    if (closes) top.literal = undefined;
  }

  #addMark({ start, text, role }: StyledSpan): void {
    const nest = this.#nest;
    const { top } = nest;
    if (text === "(" || text === "[" || text === "{") {
      nest.open(role === "string.field" ? "field" : bracketAfter(this.#last, text));
      this.#push(start, text, nest.top.markSetting, nest.top.bracket.opening);
    } else if (text === ")" || text === "]" || text === "}") {
      this.#push(start, text, top.markSetting, top.bracket.closing);
      nest.close();
    } else if (role === "string.field") {
      top.isSpec ||= text === ":";
      this.#push(start, text, STATEMENT, text === ":" ? 'f"{a«:»>9}"' : 'f"{a«!r»}"');
    } else if (text === "," || text === ":") {
      this.#push(
        start,
        text,
        top.markSetting,
        text === "," ? top.bracket.comma : top.bracket.colon,
      );
    } else {
      this.#push(start, text, top.setting, BY_TEXT.get(text) ?? `«${text}»`);
    }
  }

  #addWord(span: StyledSpan, next: StyledSpan | undefined): void {
    const { start, text, role } = span;
    const { top } = this.#nest;
    const ofSignature = top.name === "signature" && role === "operator" &&
      signatureSample(span, this.#last);
    if (ofSignature) return this.#push(start, text, STATEMENT, ofSignature);
    if (role === "number" && /^0[box]/i.test(text)) {
      this.#push(start, text.slice(0, 2), top.setting, "«0x»1");
      return this.#push(start + 2, text.slice(2), top.setting, "0x«1»");
    }
    const setting = STANDS_ALONE.test(role) ? STATEMENT : top.setting;
    this.#push(start, text, setting, wordSample(span, this.#last, next, top));
    if (text === "for") top.isInLoopHead = true;
    else if (text === "in") top.isInLoopHead = false;
  }
}

const literals = new Map<string, Literal>();

function literalOf(prefix: string, quotes: string, isDocstring: boolean): Literal {
  // The grammar knows no t-strings, and takes any string that starts a line for a docstring.
  const lead = isDocstring ? "" : "a + ";
  const known = prefix.replace(/t/i, "f");
  const key = lead + known + quotes;
  let literal = literals.get(key);
  if (literal === undefined) {
    literals.set(
      key,
      literal = {
        quotes,
        prefixSample: `${lead}«${known}»${quotes}a${quotes}`,
        quoteSample: `${lead}${known}«${quotes}»a${quotes}`,
        textSample: `${lead}${known}${quotes}«a»${quotes}`,
      },
    );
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

/** Cuts spans into pieces, each with its sample. */
export function piecesOf(spans: readonly StyledSpan[]): Piece[] {
  const pieces: Piece[] = [];
  const code = new Sampler(pieces, false);
  const examples = new Sampler(pieces, true);
  spans.forEach((span, at) => (span.isExample ? examples : code).add(span, spans[at + 1]));
  return pieces;
}
