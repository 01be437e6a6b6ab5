/** The grammar of the statements that have blocks. */

import { Failure } from "./cursor.ts";
import type {
  ExceptHandler,
  Expression,
  Keyword,
  MatchCase,
  NodeOf,
  Statement,
  WithItem,
} from "./nodes.ts";
import { SimpleStatementParser } from "./simple_statements.ts";

/** It adds the rule `compoundStatement`, and leaves blocks and recovery to `Parser`. */
export abstract class CompoundStatementParser extends SimpleStatementParser {
  /** The statements after a header's colon. `what` names the header, which starts at `start`. */
  protected abstract block(what: string, start: number): Statement[];
  /** The same for a `match`, whose block holds what `clause` reads. */
  protected abstract clauses(start: number, clause: () => MatchCase): MatchCase[];
  /** Reads a later clause. If its header is broken, the statement ends before it, and this gives undefined. */
  protected abstract laterClause<T>(clause: () => T): T | undefined;
  /** Reports that the next token does not fit the statement so far, and lets parsing go on. */
  protected abstract reportMisfit(message: string): void;

  /** The statement that comes next, unless that is a simple one. */
  protected compoundStatement(): Statement | undefined {
    const { start } = this;
    switch (this.kind) {
      case "name":
        return this.atWord("match") && this.#isAtMatch() ? this.#match() : undefined;
      case "if":
        return this.#if();
      case "def":
      case "class":
      case "@":
        return this.#definition();
      case "for":
        return this.#for("For", start);
      case "try":
        return this.#try();
      case "with":
        return this.#with("With", start);
      case "while": {
        const test = this.#condition();
        const body = this.block("'while' statement", start);
        return {
          nodeType: "While",
          test,
          body,
          orelse: this.#lastClause("else"),
          start,
          end: this.end,
        };
      }
      case "async":
        if (this.peek() === "def") return this.#definition();
        this.bump();
        if (this.at("for")) return this.#for("AsyncFor", start);
        return this.at("with")
          ? this.#with("AsyncWith", start)
          : this.unexpected("'def', 'for' or 'with'");
    }
  }

  /** For most headers, CPython has words for a missing colon only at the end of the line. */
  #colon(isAlwaysWorded = false): void {
    if (!this.at(":") && (isAlwaysWorded || this.at("newline"))) this.fail("expected ':'");
    this.expect(":");
  }

  /** The header of `if`, `elif` or `while`. */
  #condition(): Expression {
    this.bump();
    const test = this.namedExpression();
    this.#colon();
    return test;
  }

  #lastClause(keyword: "else" | "finally"): Statement[] {
    if (!this.at(keyword)) return [];
    return this.laterClause(() => {
      const { start } = this;
      this.bump();
      this.#colon(true);
      return this.block(`'${keyword}' statement`, start);
    }) ?? [];
  }

  /** Each `elif` is an `If` inside the one before it, but they are read in a loop. */
  #if(): Statement {
    const first = this.#branch();
    const chain = [first];
    for (let last = first;;) {
      const next = this.at("elif") ? this.laterClause(() => this.#branch()) : undefined;
      last.orelse = next ? [next] : this.#lastClause("else");
      if (next === undefined) break;
      chain.push(last = next);
    }
    if (this.at("elif")) this.reportMisfit("'elif' block follows an 'else' block");
    for (const branch of chain) branch.end = this.end;
    return first;
  }

  #branch(): NodeOf<"If"> {
    const { start } = this;
    const what = this.at("if") ? "'if' statement" : "'elif' statement";
    const test = this.#condition();
    return {
      nodeType: "If",
      test,
      body: this.block(what, start),
      orelse: [],
      start,
      end: this.end,
    };
  }

  #for(nodeType: "For" | "AsyncFor", start: number): Statement {
    this.bump();
    const target = this.store(this.loopTargets());
    this.expect("in");
    const iter = this.starExpressions();
    this.#colon();
    const body = this.block("'for' statement", start);
    const orelse = this.#lastClause("else");
    return { nodeType, target, iter, body, orelse, type_comment: null, start, end: this.end };
  }

  #with(nodeType: "With" | "AsyncWith", start: number): Statement {
    this.bump();
    const items = this.at("(") ? this.#itemsOrExpression() : this.#items(":");
    this.#colon();
    const body = this.block("'with' statement", start);
    return { nodeType, items, body, type_comment: null, start, end: this.end };
  }

  /** The bracket of   with (a as b, c):   holds items, and that of   with (a).b:   an expression. */
  #itemsOrExpression(): WithItem[] {
    const bracketed = this.attempt(() => {
      this.bump();
      const items = this.#items(")");
      this.expectCloser(")");
      if (!this.at(":") && !this.at("newline")) this.unexpected("':'");
      return items;
    });
    if (!(bracketed instanceof Failure)) return bracketed;
    const bare = this.attempt(() => this.#items(":"));
    if (!(bare instanceof Failure)) return bare;
    throw bare.index >= bracketed.index ? bare : bracketed;
  }

  #items(closer: ")" | ":"): WithItem[] {
    const items: WithItem[] = [];
    do {
      const context_expr = this.expression();
      const optional_vars = this.eat("as") ? this.store(this.target()) : null;
      items.push({ nodeType: "withitem", context_expr, optional_vars });
    } while (this.eat(",") && !(closer === ")" && this.at(")")));
    return items;
  }

  #try(): Statement {
    const { start } = this;
    this.bump();
    this.#colon(true);
    const body = this.block("'try' statement", start);
    if (!this.at("except") && !this.at("finally")) {
      this.reportMisfit("expected 'except' or 'finally' block");
    }
    const isStar = this.at("except") && this.peek() === "*";
    const handlers: ExceptHandler[] = [];
    while (this.at("except")) {
      const handler = this.laterClause(() => this.#handler(isStar));
      if (handler === undefined) break;
      handlers.push(handler);
    }
    const orelse = this.#lastClause("else");
    const finalbody = this.#lastClause("finally");
    return {
      nodeType: isStar ? "TryStar" : "Try",
      body,
      handlers,
      orelse,
      finalbody,
      start,
      end: this.end,
    };
  }

  #handler(isStar: boolean): ExceptHandler {
    const { start } = this;
    this.bump();
    if (this.eat("*") !== isStar) {
      this.fail("cannot have both 'except' and 'except*' on the same 'try'", this.since(start));
    }
    const keyword = isStar ? "except*" : "except";
    const isBare = this.at(":") || this.at("newline");
    if (isBare && isStar) this.fail("expected one or more exception types");
    const type = isBare ? null : this.#exceptionTypes();
    const name = type && this.eat("as")
      ? this.nameAfterAs((what) => `cannot use ${keyword} statement with ${what}`)
      : null;
    this.#colon();
    const body = this.block(`'${keyword}' statement`, start);
    return { nodeType: "ExceptHandler", type, name, body, start, end: this.end };
  }

  #exceptionTypes(): Expression {
    const { start } = this;
    const first = this.expression();
    if (!this.at(",")) return first;
    const types = this.tupleFrom(first, start, this.expression);
    if (!this.at("as")) return types;
    this.fail("multiple exception types must be parenthesized when using 'as'", types);
  }

  #definition(): Statement {
    const decorator_list: Expression[] = [];
    while (this.eat("@")) {
      decorator_list.push(this.namedExpression());
      if (!this.eat("newline")) this.unexpected("the end of the line");
    }
    if (this.at("class")) return this.#class(decorator_list);
    const { start } = this;
    const nodeType = this.eat("async") ? "AsyncFunctionDef" : "FunctionDef";
    if (!this.eat("def")) this.unexpected("'def' or 'class' after a decorator");
    const name = this.expectName();
    const type_params = this.typeParameters();
    if (!this.eat("(")) this.fail("expected '('");
    const args = this.parameters(")");
    this.expectCloser(")");
    if (this.at("->") && this.peek() === ":") this.#colon(true);
    const returns = this.eat("->") ? this.expression() : null;
    this.#colon(true);
    const body = this.block("function definition", start);
    const { end } = this;
    return {
      nodeType,
      name,
      args,
      body,
      decorator_list,
      returns,
      type_comment: null,
      type_params,
      start,
      end,
    };
  }

  #class(decorator_list: Expression[]): Statement {
    const { start } = this;
    this.bump();
    const name = this.expectName();
    const type_params = this.typeParameters();
    const keywords: Keyword[] = [];
    const bases = this.at("(") ? this.arguments(keywords, false) : [];
    this.#colon();
    const body = this.block("class definition", start);
    const { end } = this;
    return {
      nodeType: "ClassDef",
      name,
      bases,
      keywords,
      body,
      decorator_list,
      type_params,
      start,
      end,
    };
  }

  /** A line that ends with a colon is no simple statement, and nor is one with two operands in a row. */
  #isAtMatch(): boolean {
    const next = this.peek();
    if (next === "name" || next === "number" || next === "string") return true;
    return next !== ":" && this.tokens.kindAt(this.tokens.endOfLine(this.index) - 1) === ":";
  }

  #match(): Statement {
    const { start } = this;
    this.bump();
    const subject = this.#subject();
    this.#colon();
    if (!this.at("newline")) this.unexpected("the end of the line");
    const cases = this.clauses(start, () => this.#case());
    return { nodeType: "Match", subject, cases, start, end: this.end };
  }

  #subject(): Expression {
    const { start } = this;
    const first = this.starNamedExpression();
    if (this.at(",")) return this.tupleFrom(first, start, this.starNamedExpression);
    return first.nodeType === "Starred" ? this.unexpected("','") : first;
  }

  #case(): MatchCase {
    const { start } = this;
    if (!this.atWord("case")) this.unexpected("'case'");
    this.bump();
    const pattern = this.patterns();
    const guard = this.eat("if") ? this.namedExpression() : null;
    this.#colon();
    return { nodeType: "match_case", pattern, guard, body: this.block("'case' statement", start) };
  }
}
