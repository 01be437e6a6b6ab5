/** The grammar of whole expressions: conditionals, lambdas, `:=`, stars, bare tuples and `yield`. */

import { Failure, INVALID, type Range } from "./cursor.ts";
import type { Expression } from "./nodes.ts";
import { finish, OperatorParser, type Unfinished } from "./operators.ts";
import { MEANT_COMPARISON } from "./primaries.ts";
import { describe } from "./targets.ts";
import { setOf, type TokenKind } from "./tokens/kinds.ts";

/** What can start an expression, and cannot go on with one. */
// deno-fmt-ignore
const OPERAND_STARTS: TokenKind[] = [
  "name", "number", "string", "f-start", "None", "True", "False", "...", "{", "~", "not", "lambda", "await",
];
const STARTS_OPERAND = setOf(...OPERAND_STARTS);
const STARTS_EXPRESSION = setOf(...OPERAND_STARTS, "(", "[", "+", "-", "*");

const SOFT_KEYWORDS = ["_", "case", "match", "type"];

/** It adds the rules that statements use. */
export abstract class ExpressionParser extends OperatorParser {
  /** Whether an expression that stands directly after another is left for the caller to find. */
  #isUnjudged = false;

  protected atExpression(): boolean {
    return STARTS_EXPRESSION[this.code] === 1;
  }

  /** What can follow an `=`. */
  protected assignedValue(): Expression {
    return this.at("yield") ? this.yieldExpression() : this.starExpressions();
  }

  protected yieldExpression(): Expression {
    const { start } = this;
    this.bump();
    if (this.eat("from")) {
      return { nodeType: "YieldFrom", value: this.expression(), start, end: this.end };
    }
    const value = this.atExpression() ? this.starExpressions() : null;
    return { nodeType: "Yield", value, start, end: this.end };
  }

  /** a     a, *b */
  protected starExpressions(): Expression {
    const { start } = this;
    const first = this.starExpression();
    return this.at(",") ? this.tupleFrom(first, start, this.starExpression) : first;
  }

  /** A tuple with no brackets, whose first element has been read. */
  protected tupleFrom(first: Expression, start: number, element: () => Expression): Expression {
    const elts = [first];
    while (this.eat(",") && this.atExpression()) elts.push(element.call(this));
    return { nodeType: "Tuple", elts, ctx: "Load", start, end: this.end };
  }

  protected starExpression(): Expression {
    if (!this.at("*")) return this.expression();
    const { start } = this;
    this.bump();
    return { nodeType: "Starred", value: this.bitwiseOr(), ctx: "Load", start, end: this.end };
  }

  protected starNamedExpression(): Expression {
    return this.at("*") ? this.starExpression() : this.namedExpression();
  }

  /** An expression that may be `a := b`, where no `=` can follow. */
  protected namedExpression(): Expression {
    const { index } = this;
    const value = this.assignmentExpression();
    if (this.at("=")) this.refuseAssignment(value, index);
    if (this.at(":=") && this.tokens.kindAt(index + 1) !== ":=") {
      this.fail(`cannot use assignment expressions with ${describe(value)}`, value);
    }
    return value;
  }

  protected assignmentExpression(): Expression {
    if (!this.at("name") || this.peek() !== ":=") return this.expression();
    const { start } = this;
    const target = this.name();
    target.ctx = "Store";
    this.bump();
    return { nodeType: "NamedExpr", target, value: this.expression(), start, end: this.end };
  }

  /** a if b else c     lambda: a */
  protected expression(): Expression {
    let chain: Unfinished[] | undefined;
    for (;;) {
      const { start, index } = this;
      if (this.eat("lambda")) {
        const args = this.parameters(":");
        this.expectCloser(":");
        (chain ??= []).push((body, end) => ({ nodeType: "Lambda", args, body, start, end }));
        continue;
      }
      const value = this.disjunction();
      if (this.at("if")) {
        (chain ??= []).push(this.#conditional(value, start));
        continue;
      }
      if (STARTS_OPERAND[this.code] === 1 && !this.#isUnjudged) this.#refuseNeighbour(value, index);
      return chain ? finish(chain, value, this.end) : value;
    }
  }

  #conditional(body: Expression, start: number): Unfinished {
    this.bump();
    const test = this.disjunction();
    if (this.at(":")) this.unexpected("'else'");
    if (!this.eat("else")) {
      this.fail("expected 'else' after 'if' expression", this.since(body.start));
    }
    if (!this.atExpression() || this.at("*")) {
      this.fail("expected expression after 'else', but statement is given");
    }
    return (orelse, end) => ({ nodeType: "IfExp", test, body, orelse, start, end });
  }

  protected unjudgedExpression(): Expression {
    const was = this.#isUnjudged;
    this.#isUnjudged = true;
    try {
      return this.expression();
    } finally {
      this.#isUnjudged = was;
    }
  }

  /** Looks ahead, and returns the range of the expression that comes next, or of its first operand. */
  #peekExpression(rule: () => Expression): Range | undefined {
    const { index, start } = this;
    const isOperand = ["name", "number", "string"].includes(this.kind);
    const found = this.attempt(rule);
    this.furthest = Math.max(this.furthest, this.index);
    const range = found instanceof Failure ? undefined : this.since(start);
    this.restore(index);
    return range ?? (isOperand ? this.rangeAt(index) : undefined);
  }

  /** Fails in CPython's words, if it has any, where one expression stands directly after another. */
  #refuseNeighbour(left: Expression, first: number): void {
    const { tokens, index } = this;
    const next = this.#peekExpression(() => this.unjudgedExpression());
    if (next === undefined) return;
    const both = { start: left.start, end: next.end };
    const word = tokens.kindAt(first) === "name" ? tokens.textAt(first) : undefined;
    if (index === first + 1 && (word === "print" || word === "exec")) {
      this.fail(`Missing parentheses in call to '${word}'. Did you mean ${word}(...)?`, both);
    }
    // "He said "hello" to me"
    const isQuoted = index === first + 1 && tokens.kindAt(first) === "string" &&
      this.#leadsToString();
    if (isQuoted) this.fail(`${INVALID}. Is this intended to be part of the string?`, next);
    const mayBePrefix = word !== undefined &&
      (tokens.kindAt(first + 1) === "string" || SOFT_KEYWORDS.includes(word));
    if (!mayBePrefix && this.#isInBrackets()) {
      this.fail(`${INVALID}. Perhaps you forgot a comma?`, both);
    }
  }

  /** Whether some expressions come next, and then a string. */
  #leadsToString(): boolean {
    const { index } = this;
    while (this.atExpression() && !this.at("string")) {
      if (this.attempt(() => this.unjudgedExpression()) instanceof Failure) break;
    }
    const isString = this.at("string");
    this.restore(index);
    return isString;
  }

  #isInBrackets(): boolean {
    const { tokens } = this;
    let closed = 0;
    for (let index = this.index - 1; index >= 0 && tokens.kindAt(index) !== "newline"; index--) {
      const mark = tokens.kindAt(index).at(-1)!;
      if (")]}".includes(mark)) closed++;
      else if ("([{".includes(mark) && closed-- === 0) return true;
    }
    return false;
  }

  /** At an `=` where `==` may have been meant: fails in CPython's words, if it has any. */
  protected refuseAssignment(left: Expression, first: number): void {
    const { tokens, index } = this;
    const isBare = left.start === tokens.startAt(first);
    const isLoose =
      ["BoolOp", "Compare", "IfExp", "Lambda", "NamedExpr", "Starred"].includes(left.nodeType) ||
      tokens.kindAt(first) === "not";
    if (isLoose && isBare) return;
    this.bump();
    const right = this.#peekExpression(() => this.bitwiseOr());
    this.restore(index);
    if (right === undefined || ["=", ":="].includes(tokens.kindAt(tokens.indexAfter(right.end)))) {
      return;
    }
    if (left.nodeType === "Name" && isBare) {
      this.fail(MEANT_COMPARISON, { start: left.start, end: right.end });
    }
    const isDisplay = ["[", "True", "False", "None"].includes(tokens.kindAt(first)) ||
      left.nodeType === "Tuple" || left.nodeType === "GeneratorExp";
    if (isDisplay && left.nodeType !== "ListComp") return;
    this.fail(
      `cannot assign to ${describe(left)} here. Maybe you meant '==' instead of '='?`,
      left,
    );
  }
}
