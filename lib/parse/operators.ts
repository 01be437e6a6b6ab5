/**
 * The grammar of operators, from `or` down to `**`. Chains are read in loops, so that no length of
 * one can overflow the stack.
 */

import type { Comparison, Expression, Operator, UnaryOperator } from "./nodes.ts";
import { PrimaryParser } from "./primaries.ts";
import { KINDS, setOf, tableOf } from "./tokens/kinds.ts";

/** The binary operators but `**`, from the loosest to the tightest. */
const LEVELS: readonly Readonly<Record<string, Operator>>[] = [
  { "|": "BitOr" },
  { "^": "BitXor" },
  { "&": "BitAnd" },
  { "<<": "LShift", ">>": "RShift" },
  { "+": "Add", "-": "Sub" },
  { "*": "Mult", "/": "Div", "//": "FloorDiv", "%": "Mod", "@": "MatMult" },
];

/** Each binary operator, by its spelling. */
export const OPERATORS: Readonly<Record<string, Operator>> = Object.assign(
  { "**": "Pow" },
  ...LEVELS,
);

const BINARY = tableOf<Operator>(OPERATORS);

/** How tightly each token binds as a binary operator, or 0. */
const PRECEDENCE = Uint8Array.from(KINDS, (kind) => LEVELS.findIndex((level) => kind in level) + 1);

const UNARY = tableOf<UnaryOperator>({ "+": "UAdd", "-": "USub", "~": "Invert" });

const COMPARISONS = tableOf<Comparison>({
  "==": "Eq",
  "!=": "NotEq",
  "<": "Lt",
  "<=": "LtE",
  ">": "Gt",
  ">=": "GtE",
  "in": "In",
  "is": "Is",
  "not": "NotIn",
});

const PREFIXES = setOf("+", "-", "~", "not", "await");

/** The tokens that can go on after a primary. Most expressions have none. */
const INFIXES = Uint8Array.from(
  KINDS,
  (kind, code) =>
    Number(Boolean(BINARY[code] ?? COMPARISONS[code]) || kind === "and" || kind === "or"),
);

/** A node that lacks its last operand, and so its end. */
export type Unfinished = (operand: Expression, end: number) => Expression;

/** Gives the last of some unfinished nodes an operand, and each of the others the one after it. */
export function finish(chain: readonly Unfinished[], last: Expression, end: number): Expression {
  return chain.reduceRight((operand, make) => make(operand, end), last);
}

/** It adds the rules `disjunction` and `bitwiseOr`. */
export abstract class OperatorParser extends PrimaryParser {
  /** a or b */
  protected disjunction(): Expression {
    const { start } = this;
    const first = PREFIXES[this.code] === 1 ? undefined : this.primary();
    if (first !== undefined && INFIXES[this.code] === 0) return first;
    const left = this.#conjunction(start, first);
    if (!this.at("or")) return left;
    const values = [left];
    while (this.eat("or")) values.push(this.#conjunction(this.start));
    return { nodeType: "BoolOp", op: "Or", values, start, end: this.end };
  }

  /** Here and below, `first` is the primary that it starts with, if that has been read already. */
  #conjunction(start: number, first?: Expression): Expression {
    const left = first ? this.#comparison(start, first) : this.#inversion();
    if (!this.at("and")) return left;
    const values = [left];
    while (this.eat("and")) values.push(this.#inversion());
    return { nodeType: "BoolOp", op: "And", values, start, end: this.end };
  }

  #inversion(): Expression {
    const first = this.index;
    while (this.at("not")) this.bump();
    let { index } = this;
    let operand = this.#comparison(this.start);
    while (index > first) {
      const start = this.tokens.startAt(--index);
      operand = { nodeType: "UnaryOp", op: "Not", operand, start, end: this.end };
    }
    return operand;
  }

  #comparison(start: number, first?: Expression): Expression {
    const left = this.#binary(1, start, first);
    if (!this.#atComparison()) return left;
    const ops: Comparison[] = [];
    const comparators: Expression[] = [];
    do {
      const op = COMPARISONS[this.code]!;
      this.bump();
      if (op === "NotIn") this.bump();
      ops.push(op === "Is" && this.eat("not") ? "IsNot" : op);
      comparators.push(this.bitwiseOr());
    } while (this.#atComparison());
    return { nodeType: "Compare", left, ops, comparators, start, end: this.end };
  }

  #atComparison(): boolean {
    return COMPARISONS[this.code] !== undefined && (!this.at("not") || this.peek() === "in");
  }

  protected bitwiseOr(): Expression {
    return this.#binary(1, this.start);
  }

  /** Operands, and the operators between them that bind at least so tightly. */
  #binary(least: number, start: number, first?: Expression): Expression {
    let left = this.#factor(start, first);
    for (let precedence; (precedence = PRECEDENCE[this.code]) >= least;) {
      const op = BINARY[this.code]!;
      this.bump();
      if (precedence >= LEVELS.length - 1) this.#refuseNot();
      const right = this.#binary(precedence + 1, this.start);
      left = { nodeType: "BinOp", left, op, right, start, end: this.end };
    }
    return left;
  }

  /** -a ** -b     A sign takes all that follows it, and so does `**`. */
  #factor(firstStart: number, first?: Expression): Expression {
    if (first === undefined && PREFIXES[this.code] === 0) first = this.primary();
    if (first !== undefined && !this.at("**")) return first;
    const chain: Unfinished[] = [];
    for (let at = firstStart;; at = this.start, first = undefined) {
      const start = at;
      const op = first ? undefined : UNARY[this.code];
      if (op !== undefined) {
        this.bump();
        this.#refuseNot();
        chain.push((operand, end) => ({ nodeType: "UnaryOp", op, operand, start, end }));
        continue;
      }
      const left = first ?? this.#awaited();
      if (!this.eat("**")) return finish(chain, left, this.end);
      chain.push((right, end) => ({ nodeType: "BinOp", left, op: "Pow", right, start, end }));
    }
  }

  #awaited(): Expression {
    const { start } = this;
    if (!this.eat("await")) return this.primary();
    return { nodeType: "Await", value: this.primary(), start, end: this.end };
  }

  #refuseNot(): void {
    if (this.at("not")) this.fail("'not' after an operator must be parenthesized");
  }
}
