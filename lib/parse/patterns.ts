/** The grammar of the patterns of `case`. */

import { ExpressionParser } from "./expressions.ts";
import type { Constant, Expression, Pattern } from "./nodes.ts";
import { describe } from "./targets.ts";

/** It adds the rule `patterns`. */
export abstract class PatternParser extends ExpressionParser {
  /** All that stands between `case` and its guard or colon. */
  protected patterns(): Pattern {
    const { start } = this;
    const first = this.#element();
    if (!this.at(",") && first.nodeType !== "MatchStar") return first;
    const patterns = [first];
    this.expect(",");
    while (this.atExpression()) {
      patterns.push(this.#element());
      if (!this.eat(",")) break;
    }
    return { nodeType: "MatchSequence", patterns, start, end: this.end };
  }

  #element(): Pattern {
    const { start } = this;
    if (!this.eat("*")) return this.#pattern();
    const name = this.#captured();
    return { nodeType: "MatchStar", name, start, end: this.end };
  }

  /** A name that is bound, or null for the wildcard. */
  #captured(): string | null {
    const isWildcard = this.atWord("_");
    const name = this.expectName();
    return isWildcard ? null : name;
  }

  /** a | b as c */
  #pattern(): Pattern {
    const { start } = this;
    let pattern = this.#closed();
    if (this.at("|")) {
      const patterns = [pattern];
      while (this.eat("|")) patterns.push(this.#closed());
      pattern = { nodeType: "MatchOr", patterns, start, end: this.end };
    }
    if (!this.eat("as")) return pattern;
    if (this.atWord("_")) this.fail("cannot use '_' as a target");
    if (!this.at("name") || [".", "(", "="].includes(this.peek())) {
      const target = this.expression();
      this.fail(`cannot use ${describe(target)} as pattern target`, target);
    }
    return { nodeType: "MatchAs", pattern, name: this.expectName(), start, end: this.end };
  }

  #closed(): Pattern {
    const { start, kind } = this;
    if (kind === "(" || kind === "[") return this.#sequence(kind === "(" ? ")" : "]");
    if (kind === "{") return this.#mapping();
    if (kind === "None" || kind === "True" || kind === "False") {
      this.bump();
      const value = kind === "None" ? null : kind === "True";
      return { nodeType: "MatchSingleton", value, start, end: this.end };
    }
    if (this.atWord("_") || kind === "name" && this.peek() !== "." && this.peek() !== "(") {
      return { nodeType: "MatchAs", pattern: null, name: this.#captured(), start, end: this.end };
    }
    const value = kind === "name" ? this.#dottedName() : this.#literal();
    if (kind === "name" && this.at("(")) return this.#class(value);
    return { nodeType: "MatchValue", value, start, end: this.end };
  }

  #dottedName(): Expression {
    const { start } = this;
    let value: Expression = this.name();
    while (this.eat(".")) {
      value = {
        nodeType: "Attribute",
        value,
        attr: this.expectName(),
        ctx: "Load",
        start,
        end: this.end,
      };
    }
    return value;
  }

  /** "a"     -1     1 + 2j */
  #literal(): Expression {
    const { start } = this;
    if (this.at("string") || this.at("f-start")) return this.strings();
    const isNegative = this.eat("-");
    const operand = this.#number();
    const left: Expression = isNegative
      ? { nodeType: "UnaryOp", op: "USub", operand, start, end: this.end }
      : operand;
    if (!this.at("+") && !this.at("-")) return left;
    if (operand.valueType === "complex") {
      this.fail("real number required in complex literal", operand);
    }
    const op = this.at("+") ? "Add" : "Sub";
    this.bump();
    const right = this.#number();
    if (right.valueType !== "complex") {
      this.fail("imaginary number required in complex literal", right);
    }
    return { nodeType: "BinOp", left, op, right, start, end: this.end };
  }

  #number(): Constant {
    if (!this.at("number")) this.unexpected("a pattern");
    return this.atom() as Constant;
  }

  /** [a, *b]     (a, b)     and a pattern in parentheses */
  #sequence(closer: ")" | "]"): Pattern {
    const { start } = this;
    const patterns: Pattern[] = [];
    this.bump();
    while (!this.at(closer)) {
      const pattern = this.#element();
      if (patterns.push(pattern) === 1 && closer === ")" && this.at(")")) {
        if (pattern.nodeType === "MatchStar") this.unexpected("','");
        this.bump();
        return pattern;
      }
      if (!this.eat(",")) break;
    }
    this.expectCloser(closer);
    return { nodeType: "MatchSequence", patterns, start, end: this.end };
  }

  /** {"a": b, **c} */
  #mapping(): Pattern {
    const { start } = this;
    const keys: Expression[] = [];
    const patterns: Pattern[] = [];
    let rest: string | null = null;
    this.bump();
    while (!this.at("}") && rest === null) {
      if (this.eat("**")) {
        if (this.atWord("_")) this.unexpected("a name other than '_'");
        rest = this.expectName();
      } else {
        keys.push(this.#key());
        this.expect(":");
        patterns.push(this.#pattern());
      }
      if (!this.eat(",")) break;
    }
    this.expectCloser("}");
    return { nodeType: "MatchMapping", keys, patterns, rest, start, end: this.end };
  }

  #key(): Expression {
    if (this.at("None") || this.at("True") || this.at("False")) return this.atom();
    if (!this.at("name")) return this.#literal();
    const key = this.#dottedName();
    return key.nodeType === "Attribute"
      ? key
      : this.unexpected("'.', since a key is a literal or a dotted name");
  }

  /** Point(a, y=b) */
  #class(cls: Expression): Pattern {
    const patterns: Pattern[] = [];
    const kwd_attrs: string[] = [];
    const kwd_patterns: Pattern[] = [];
    this.bump();
    while (!this.at(")")) {
      // After a positional pattern, CPython takes the _ of   _=a   for another one.
      const isWildcard = this.atWord("_") && patterns.length > 0 && kwd_attrs.length === 0;
      if (this.at("name") && this.peek() === "=" && !isWildcard) {
        kwd_attrs.push(this.expectName());
        this.bump();
        kwd_patterns.push(this.#pattern());
      } else {
        const pattern = this.#pattern();
        if (kwd_attrs.length > 0) this.fail("positional patterns follow keyword patterns", pattern);
        patterns.push(pattern);
      }
      if (!this.eat(",")) break;
    }
    this.expectCloser(")");
    return {
      nodeType: "MatchClass",
      cls,
      patterns,
      kwd_attrs,
      kwd_patterns,
      start: cls.start,
      end: this.end,
    };
  }
}
