/**
 * Lexemes as the compiler's tokens: exact marks and keywords, newlines, indents and dedents, and no
 * comments. It finds every lexical fault, and keeps each within one logical line.
 */

import { keepShape } from "../../keep_shape.ts";
import { INDENTATION_FAULTS } from "../../lex/faults.ts";
import * as Flag from "../../lex/flags.ts";
import { Indentation, measure, type Width } from "../../lex/indentation.ts";
import * as Kind from "../../lex/kind.ts";
import { isClosing, isOpening, isStringPart } from "../../lex/lexeme.ts";
import { Lexer } from "../../lex/lexer.ts";
import { isAtStatementKeyword } from "../../lex/statement_keywords.ts";
import { eatBlanks } from "../../lex/whitespace.ts";
import { Reader } from "../../reader.ts";
import { MAX_KEPT_BYTES } from "../../source/limits.ts";
import { bomLength, byteSet } from "../../source/utf8.ts";
import { type Finding, MAX_FINDINGS } from "../finding.ts";
import { Brackets } from "./brackets.ts";
import { codeOf, codeOfMark, codeOfWord, setOf } from "./kinds.ts";
import {
  EARLY_END,
  found,
  isWordedByLexer,
  nameFault,
  numberFault,
  strayFault,
} from "./lexeme_faults.ts";
import { StringReader } from "./string_faults.ts";
import { NON_ASCII, TokenList } from "./token_list.ts";

const NEWLINE = codeOf("newline");
const INDENT = codeOf("indent");
const DEDENT = codeOf("dedent");
const NUMBER = codeOf("number");
const ERROR = codeOf("error");
const LAYOUT = setOf("newline", "indent", "dedent", "bad indent");
const HEADS_BLOCK = "def class if elif for while with except async".split(" ");

/** The code of each kind of lexeme whose text does not decide it. */
const CODE_OF_LEXEME = new Uint8Array(Kind.Operator + 1);
for (
  const [kind, name] of [
    [Kind.String, "string"],
    [Kind.FormatStart, "f-start"],
    [Kind.FormatText, "f-text"],
    [Kind.FormatEnd, "f-end"],
    [Kind.FieldOpen, "field{"],
    [Kind.FieldEquals, "field="],
    [Kind.FieldBang, "field!"],
    [Kind.FieldColon, "field:"],
    [Kind.FieldClose, "field}"],
  ] as const
) CODE_OF_LEXEME[kind] = codeOf(name);

/** How a line starts that is blank, or that goes on with the brackets above it. */
const STARTS_NO_STATEMENT = byteSet("#\r\n)]}");

// Local constants, unlike imports, are compiled into the code that uses them.
const NAME = Kind.Name;
const COMMENT = Kind.Comment;
const LINE_BREAK = Kind.LineBreak;

/** An indent under a line that opens no block, and what to go back to if a bracket proves missing. */
interface StrayIndent {
  readonly newline: number;
  readonly levels: readonly Width[];
}

/** The last text's bytes. Nothing needs them once its tokens have been read. */
let keptBytes: Uint8Array | undefined;

class TokenSource {
  readonly tokens: TokenList;
  readonly #reader: Reader;
  readonly #lexer: Lexer;
  readonly #brackets: Brackets;
  readonly #strings: StringReader;
  readonly #indentation = new Indentation();
  readonly #isAscii: boolean = true;
  /** The faults of this logical line, and the number of those before it. */
  #faults: Finding[] = [];
  #faultCount = 0;
  /** The first token that would be read again, and the faults of any lines that were joined on before it. */
  #firstToken = 0;
  #joinedFaults: Finding[] = [];
  #strayIndent: StrayIndent | undefined = undefined;
  /** How far reading ahead has looked for closing brackets. Nothing is read more than twice. */
  #searchedTo = -1;

  constructor(code: string) {
    this.tokens = new TokenList(code);
    this.#reader = new Reader(code, keptBytes);
    this.#lexer = new Lexer(this.#reader, "compiler");
    this.#lexer.joinsLongStrings = true;
    this.#brackets = new Brackets(this.#lexer);
    this.#strings = new StringReader(this.#lexer, this.#brackets);
    this.#isAscii = this.#reader.byteLength === code.length;
  }

  run(): void {
    const { tokens } = this;
    const reader = this.#reader;
    reader.skipBytes(bomLength(reader.bytes));
    while (this.#faultCount <= MAX_FINDINGS) {
      const kind = this.#readIndentation();
      if (kind === Kind.End) break;
      this.#readLogicalLine(kind);
    }
    const end = reader.byteLength;
    for (let left = this.#indentation.depth; left > 0; left--) tokens.addLayout(DEDENT, end);
    tokens.addLayout(codeOf("end"), end);
    tokens.useStringOffsets(reader);
    if (reader.bytes.length <= MAX_KEPT_BYTES) keptBytes = reader.bytes;
  }

  /** Passes blank lines, and adds the next line's indent or dedents. Returns its first lexeme's kind. */
  #readIndentation(): Kind.Any {
    const lexer = this.#lexer;
    const indentation = this.#indentation;
    indentation.startLine();
    for (;;) {
      const blanksStart = lexer.end;
      const kind = lexer.next();
      if (kind === LINE_BREAK) indentation.startLine();
      else if (kind === Kind.End) return kind;
      else if (kind !== COMMENT) {
        const goesOn = kind === Kind.Continuation;
        indentation.addBlanks(this.#reader.bytes, blanksStart, lexer.start, goesOn);
        if (goesOn && !this.#reader.atEnd) continue;
        // What a stray character such as a no-break space was meant to indent is unknown.
        if (kind > Kind.Stray) this.#enterLine(blanksStart);
        return kind;
      }
    }
  }

  #enterLine(blanksStart: number): void {
    const { tokens } = this;
    const { start, end } = this.#lexer;
    const indentation = this.#indentation;
    const change = indentation.enterLine();
    const newline = tokens.count - 1;
    if (change > 0 && newline > 0 && tokens.kindAt(newline - 1) !== ":") {
      this.#strayIndent ??= { newline, levels: indentation.save(indentation.depth - 1) };
    }
    if (change > 0) tokens.addLayout(INDENT, start);
    for (let left = change; left < 0; left++) tokens.addLayout(DEDENT, start);
    if (indentation.fault === undefined) return;
    const fault = INDENTATION_FAULTS[indentation.fault];
    const finding = found(fault, blanksStart, start > blanksStart ? start : end);
    tokens.faults.set(tokens.count, [{ ...finding, isLayout: true }]);
    tokens.addLayout(codeOf("bad indent"), start);
    this.#faultCount++;
  }

  /** Most of the time is spent here. */
  #readLogicalLine(firstKind: Kind.Any): void {
    const { tokens } = this;
    const lexer = this.#lexer;
    const reader = this.#reader;
    const { bytes } = reader;
    this.#firstToken = tokens.count;
    const lineStart = lexer.start;
    for (let kind = firstKind;; kind = lexer.next()) {
      const { start } = lexer;
      const end = reader.saveCursor();
      if (kind === NAME) {
        if (this.#isAscii) tokens.add(codeOfWord(bytes, start, end), start, end, 0);
        else this.#addName(start, end);
      } else if (kind > NAME) {
        this.#addMark(kind, start, end);
      } else if (kind > LINE_BREAK) {
        if (kind !== COMMENT) this.#addOther(kind, start);
      } else if (lexer.depth === 0) {
        return this.#endLine(start);
      } else if (kind === Kind.End || this.#isCutOff()) {
        if (end <= this.#searchedTo) return this.#cutOff(start);
        // An earlier line may be the better end, now that these brackets are known to stay open.
        this.#brackets.giveUp();
        this.#searchedTo = end;
        this.#faults = [];
        tokens.count = this.#firstToken;
        lexer.reset();
        reader.restore(lineStart);
      }
    }
  }

  #add(code: number, start: number, flags: number, fault: Finding | undefined): void {
    this.tokens.add(fault ? ERROR : code, start, this.#lexer.end, flags & ~Flag.Fault);
    if (fault && this.#faults.length <= MAX_FINDINGS) this.#faults.push(fault);
  }

  #addName(start: number, end: number): void {
    const { bytes } = this.#reader;
    let at = start;
    while (at < end && bytes[at] < 0x80) at++;
    const fault = at < end ? nameFault(this.#lexer) : undefined;
    this.#add(codeOfWord(bytes, start, end), start, at < end ? NON_ASCII : 0, fault);
  }

  #addMark(kind: Kind.Any, start: number, end: number): void {
    const code = CODE_OF_LEXEME[kind] || codeOfMark(this.#reader.bytes, start, end);
    const fault = isOpening(kind)
      ? this.#brackets.open()
      : isClosing(kind)
      ? this.#brackets.close()
      : code === ERROR
      ? strayFault(this.#lexer)
      : undefined;
    if (fault === undefined) return this.tokens.add(code, start, end, 0);
    if (this.#lexer.flags & Flag.Unmatched) this.#joinStrayLines();
    this.#add(code, start, 0, fault);
  }

  #addOther(kind: Kind.Any, start: number): void {
    const lexer = this.#lexer;
    if (isStringPart(kind)) {
      const fault = this.#strings.read(kind);
      this.#add(CODE_OF_LEXEME[kind], start, this.#strings.flags, fault);
    } else if (kind === Kind.Number) {
      this.#add(NUMBER, start, 0, numberFault(lexer));
    } else if (kind === Kind.Stray) {
      this.#add(ERROR, start, 0, strayFault(lexer));
    } else if (this.#reader.atEnd && lexer.depth === 0) {
      this.#add(ERROR, start, 0, found(EARLY_END, start, start + 1, lexer.end));
    }
  }

  #endLine(start: number): void {
    const { tokens } = this;
    if (this.#faults.length > 0) {
      tokens.faults.set(tokens.count, withoutConsequences(this.#joinedFaults.concat(this.#faults)));
      this.#faultCount += this.#faults.length;
      [this.#faults, this.#joinedFaults] = [[], []];
    }
    tokens.addLayout(NEWLINE, start);
    const stray = this.#strayIndent;
    if (stray && this.#indentation.depth < stray.levels.length) this.#strayIndent = undefined;
  }

  /** At the start of a row inside brackets: whether a new statement starts here all the same. */
  #isCutOff(): boolean {
    const { tokens } = this;
    const reader = this.#reader;
    if (this.#lexer.isInString) return false;
    if (isAtStatementKeyword(reader)) return true;
    if (!this.#brackets.isUnclosed) return false;
    const rowStart = reader.saveCursor();
    const next = eatBlanks(reader);
    const { column } = measure(reader.bytes, rowStart, reader.saveCursor());
    reader.restore(rowStart);
    // Under a header, the next statement is further right:   if f(a:     def f(a, b
    const [head, last] = [tokens.kindAt(this.#firstToken), tokens.kindAt(tokens.count - 1)];
    const opensBlock = last === ":"
      ? HEADS_BLOCK.includes(head)
      : head === "def" && !",([{".includes(last);
    return STARTS_NO_STATEMENT[next] === 0 && (opensBlock || column <= this.#indentation.column);
  }

  #cutOff(start: number): void {
    this.#faults.push(this.#brackets.neverClosed(this.#lexer.end));
    this.#lexer.reset();
    this.tokens.addLayout(codeOf("unclosed"), start);
    this.#endLine(start);
  }

  /** A closing bracket that has no opening one makes one statement of the lines since a stray indent. */
  #joinStrayLines(): void {
    const { tokens } = this;
    if (this.#strayIndent === undefined) return;
    const { newline, levels } = this.#strayIndent;
    for (let index = newline; index < tokens.count; index++) {
      if (tokens.kindAt(index) === "newline") {
        for (const fault of tokens.faults.get(index) ?? []) this.#joinedFaults.push(fault);
      }
      tokens.faults.delete(index);
    }
    const length = tokens.count - this.#firstToken;
    tokens.recode(newline + 1, codeOf("stray indent"));
    tokens.removeFrom(newline, LAYOUT);
    this.#firstToken = tokens.count - length;
    this.#indentation.restore(levels);
    this.#strayIndent = undefined;
  }
}

/** A lost quote upsets the whole of its line, and one wrong bracket upsets the other brackets. */
function withoutConsequences(faults: Finding[]): Finding[] {
  if (faults.some(({ kind, reach }) => kind === "string" && reach !== undefined)) {
    return [faults.find(isWordedByLexer)!];
  }
  const first = faults.find(({ kind }) => kind === "bracket");
  return faults.filter((fault) => fault.kind !== "bracket" || fault === first);
}

/** The tokens of a module, with their offsets in the string. A byte-order mark is skipped. */
export function readTokens(code: string): TokenList {
  const source = new TokenSource(code);
  source.run();
  keepShape("token source", () => new TokenSource(""));
  return source.tokens;
}
