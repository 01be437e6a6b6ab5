/** Blocks, and recovery: a slip costs the rest of its logical line, and the block under that is kept. */

import { CompoundStatementParser } from "./compound_statements.ts";
import { Failure } from "./cursor.ts";
import type { Finding } from "./finding.ts";
import type { Invalid, MatchCase, Module, Statement } from "./nodes.ts";
import { Report } from "./report.ts";
import { setOf } from "./tokens/kinds.ts";
import type { TokenList } from "./tokens/token_list.ts";

const ENDS_BLOCK = setOf("dedent", "end");
const STARTS_CLAUSE = setOf("elif", "else", "except", "finally");
const IS_INDENTATION = setOf("indent", "bad indent");

/** Parses one module. */
export class Parser extends CompoundStatementParser {
  readonly report: Report;
  /** Why the clause at a token could not be read as part of the statement before it. */
  #brokenClause: { index: number; failure: Failure } | undefined = undefined;

  constructor(tokens: TokenList) {
    super(tokens);
    this.report = new Report(tokens);
  }

  module(): Module {
    return { nodeType: "Module", body: this.#statements([]), type_ignores: [] };
  }

  /** Adds statements to `body`, up to the end of their block. */
  #statements(body: Statement[]): Statement[] {
    while (ENDS_BLOCK[this.code] === 0) {
      if (this.report.isFull) body.push(this.#skipAll());
      else if (IS_INDENTATION[this.code] === 0) this.#line(body, true);
      else if (this.#takeIndentation()) this.#restOfBlock(body);
    }
    return body;
  }

  #restOfBlock(body: Statement[]): Statement[] {
    this.#statements(body);
    this.eat("dedent");
    return body;
  }

  /** Reports indentation that opens no block, or that has a fault. Returns whether it was an indent. */
  #takeIndentation(): boolean {
    const isIndent = this.at("indent");
    if (!isIndent || this.peek() !== "bad indent") this.report.addIndentation(this.index);
    this.bump();
    return isIndent;
  }

  /** Adds a compound statement, or the simple ones of a line. */
  #line(body: Statement[], mayBeCompound: boolean): void {
    let first = this.index;
    try {
      if (this.#brokenClause?.index === first) throw this.#brokenClause.failure;
      const compound = mayBeCompound ? this.compoundStatement() : undefined;
      if (compound !== undefined) return void body.push(compound);
      do {
        first = this.index;
        const statement = this.simpleStatement();
        if (!this.at("newline") && !this.at(";")) this.unexpected("the end of the statement");
        body.push(statement);
      } while (this.eat(";") && !this.at("newline"));
      this.bump();
    } catch (failure) {
      body.push(this.#recover(failure, first));
    }
  }

  /** Reports a failure in the statement that starts at a token, and skips the rest of its line. */
  #recover(failure: unknown, first: number): Invalid {
    if (!(failure instanceof Failure)) throw failure;
    const { tokens } = this;
    const start = tokens.startAt(first);
    // A decorator has no definition after it. The next line is not at fault.
    if (failure.index > first && tokens.kindAt(failure.index - 1) === "newline") {
      this.restore(failure.index);
      if (IS_INDENTATION[this.code] === 0) this.report.addMisfit(failure.finding, this.index);
      return { nodeType: "Invalid", body: [], start, end: this.end };
    }
    this.restore(first);
    const isClause = this.#brokenClause?.index !== first &&
      (STARTS_CLAUSE[this.code] === 1 || this.atWord("case"));
    this.restore(tokens.endOfLine(failure.index) + 1);
    const isHeader = tokens.kindAt(this.index - 2) === ":";
    if (isClause && (isHeader || failure.index === first)) this.report.addOrphan(failure, first);
    else this.report.addFailure(failure, first, this.furthest);
    const body = this.eat("indent") ? this.#restOfBlock([]) : [];
    return { nodeType: "Invalid", body, start, end: this.end };
  }

  #skipAll(): Invalid {
    const { start } = this;
    this.restore(this.tokens.count - 1);
    return { nodeType: "Invalid", body: [], start: Math.min(start, this.end), end: this.end };
  }

  protected block(what: string, start: number): Statement[] {
    const body: Statement[] = [];
    if (!this.at("newline")) this.#line(body, false);
    else if (this.#openBlock(what, start)) this.#restOfBlock(body);
    else body.push({ nodeType: "Invalid", body: [], start: this.end, end: this.end });
    return body;
  }

  /** Takes a header's newline and the indent after it. Reports it if there is none. */
  #openBlock(what: string, start: number): boolean {
    this.bump();
    if (this.eat("indent")) return true;
    if (this.at("bad indent")) return false;
    const message = `expected an indented block after ${what} on line ${this.tokens.rowOf(start)}`;
    this.report.addMissingBlock(this.#findingHere(message), this.index);
    return false;
  }

  protected clauses(start: number, clause: () => MatchCase): MatchCase[] {
    const cases: MatchCase[] = [];
    let depth = Number(this.#openBlock("'match' statement", start));
    while (depth > 0 && !this.at("end")) {
      const first = this.index;
      if (this.eat("dedent")) depth--;
      else if (IS_INDENTATION[this.code] === 1) depth += Number(this.#takeIndentation());
      else {
        const found = this.attempt(clause);
        cases.push(found instanceof Failure ? this.#brokenCase(found, first) : found);
      }
    }
    return cases;
  }

  #brokenCase(failure: Failure, first: number): MatchCase {
    this.#brokenClause = { index: first, failure };
    const { body, start } = this.#recover(failure, first);
    const end = this.tokens.endAt(this.tokens.endOfLine(first));
    return {
      nodeType: "match_case",
      pattern: { nodeType: "Invalid", body: [], start, end },
      guard: null,
      body,
    };
  }

  protected laterClause<T>(clause: () => T): T | undefined {
    const { index } = this;
    const found = this.attempt(clause);
    if (!(found instanceof Failure)) return found;
    this.#brokenClause = { index, failure: found };
  }

  protected reportMisfit(message: string): void {
    if (this.#brokenClause?.index === this.index || IS_INDENTATION[this.code] === 1) return;
    this.report.addMisfit(this.#findingHere(message), this.index);
  }

  /** A finding at the start of the next statement, or at the end of the last. More lines may mend it. */
  #findingHere(message: string): Finding {
    let { index } = this;
    while (this.tokens.kindAt(index) === "dedent") index++;
    return { kind: "syntax", message, ...this.rangeAt(index), from: this.end, reach: this.start };
  }
}
