/** The grammar of what stands in brackets by itself: groups, tuples, lists, sets, dicts and comprehensions. */

import type { Comprehension, Expression } from "./nodes.ts";
import { ParameterParser } from "./parameters.ts";
import { describe, makeTarget } from "./targets.ts";

type Closer = ")" | "]" | "}";

/** It adds a rule for each opening bracket, and `comprehensions`. */
export abstract class DisplayParser extends ParameterParser {
  protected abstract atExpression(): boolean;
  protected abstract starNamedExpression(): Expression;
  protected abstract tupleFrom(
    first: Expression,
    start: number,
    element: () => Expression,
  ): Expression;
  protected abstract unjudgedExpression(): Expression;
  protected abstract disjunction(): Expression;
  protected abstract bitwiseOr(): Expression;
  protected abstract yieldExpression(): Expression;

  protected atComprehension(): boolean {
    return this.at("for") || this.at("async") && this.peek() === "for";
  }

  /** (a)     (a, b)     (a for a in b)     (yield) */
  protected parenthesized(): Expression {
    const { start } = this;
    this.bump();
    if (this.eat(")")) return { nodeType: "Tuple", elts: [], ctx: "Load", start, end: this.end };
    if (this.at("**")) this.fail("cannot use double starred expression here");
    if (this.at("yield")) {
      const value = this.yieldExpression();
      this.expect(")");
      return value;
    }
    const elt = this.starNamedExpression();
    if (this.at(")")) {
      if (elt.nodeType === "Starred") this.fail("cannot use starred expression here", elt);
      this.bump();
      return elt;
    }
    if (this.atComprehension()) {
      const generators = this.comprehensionsOf(elt, ")");
      return { nodeType: "GeneratorExp", elt, generators, start, end: this.end };
    }
    const elts = this.#elements(elt, ")");
    return { nodeType: "Tuple", elts, ctx: "Load", start, end: this.end };
  }

  /** [a, b]     [a for a in b] */
  protected list(): Expression {
    const { start } = this;
    this.bump();
    if (this.eat("]")) return { nodeType: "List", elts: [], ctx: "Load", start, end: this.end };
    const elt = this.starNamedExpression();
    if (this.atComprehension()) {
      const generators = this.comprehensionsOf(elt, "]");
      return { nodeType: "ListComp", elt, generators, start, end: this.end };
    }
    const elts = this.#elements(elt, "]");
    return { nodeType: "List", elts, ctx: "Load", start, end: this.end };
  }

  /** {a, b}     {a: b, **c}     and a comprehension of either */
  protected braced(): Expression {
    const { start } = this;
    this.bump();
    if (this.at("}") || this.at("**")) return this.#dict(start, null);
    const isKey = !this.at("*") && this.peek() !== ":=";
    const elt = this.starNamedExpression();
    if (isKey && this.at(":")) return this.#dict(start, elt);
    if (this.atComprehension()) {
      const generators = this.comprehensionsOf(elt, "}");
      return { nodeType: "SetComp", elt, generators, start, end: this.end };
    }
    const elts = this.#elements(elt, "}");
    return { nodeType: "Set", elts, start, end: this.end };
  }

  #elements(first: Expression, closer: Closer): Expression[] {
    const elements = [first];
    while (this.eat(",") && !this.at(closer) && !this.at("for")) {
      elements.push(this.starNamedExpression());
    }
    if (closer !== ")" && this.atComprehension()) {
      this.fail(
        "did you forget parentheses around the comprehension target?",
        this.since(first.start),
      );
    }
    this.expectCloser(closer);
    return elements;
  }

  #dict(start: number, firstKey: Expression | null): Expression {
    const keys: (Expression | null)[] = [];
    const values: Expression[] = [];
    for (let key = firstKey; key !== null || !this.at("}"); key = null) {
      const { index } = this;
      if (key === null && !this.eat("**")) key = this.#laterKey();
      const value = key === null ? this.bitwiseOr() : this.#dictValue();
      if (keys.length === 0 && this.atComprehension()) {
        if (key === null) {
          this.fail("dict unpacking cannot be used in dict comprehension", this.rangeAt(index));
        }
        const generators = this.comprehensionsOf(key, "}");
        return { nodeType: "DictComp", key, value, generators, start, end: this.end };
      }
      keys.push(key);
      values.push(value);
      if (!this.eat(",")) break;
    }
    this.expectCloser("}");
    return { nodeType: "Dict", keys, values, start, end: this.end };
  }

  #laterKey(): Expression {
    const key = this.unjudgedExpression();
    if (!this.at(":")) this.fail("':' expected after dictionary key", this.rangeAt(this.index - 1));
    return key;
  }

  #dictValue(): Expression {
    if (this.peek() === "}" || this.peek() === ",") {
      this.fail("expression expected after dictionary key and ':'");
    }
    this.bump();
    if (this.at("*")) {
      this.fail("cannot use a starred expression in a dictionary value", this.starExpression());
    }
    return this.expression();
  }

  /** The clauses after a comprehension's first expression, through its closing bracket if one is given. */
  protected comprehensionsOf(first: Expression, closer?: Closer): Comprehension[] {
    if (first.nodeType === "Starred") {
      this.fail("iterable unpacking cannot be used in comprehension", first);
    }
    const all: Comprehension[] = [];
    while (this.atComprehension()) {
      const is_async = this.eat("async") ? 1 : 0;
      this.bump();
      const target = this.loopTargets();
      if (!this.at("in")) this.fail("'in' expected after for-loop variables");
      this.store(target);
      this.bump();
      const iter = this.disjunction();
      const ifs: Expression[] = [];
      while (this.eat("if")) ifs.push(this.disjunction());
      all.push({ nodeType: "comprehension", target, iter, ifs, is_async });
    }
    if (closer) this.expect(closer);
    return all;
  }

  /** What stands between `for` and `in`. */
  protected loopTargets(): Expression {
    const { start } = this;
    const first = this.target();
    return this.at(",") ? this.tupleFrom(first, start, this.target) : first;
  }

  /** One target. It stops before an `in`. */
  protected target(): Expression {
    return this.at("*") ? this.starExpression() : this.bitwiseOr();
  }

  /** Makes an expression the target of an assignment, or fails. */
  protected store(target: Expression): Expression {
    const misfit = makeTarget(target, "Store");
    if (misfit !== undefined) this.fail(`cannot assign to ${describe(misfit)}`, misfit);
    return target;
  }
}
