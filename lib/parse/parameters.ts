/** The grammar of parameters: those of a function or a lambda, and type parameters. */

import { Failure } from "./cursor.ts";
import type { Arg, Arguments, Expression, TypeParam } from "./nodes.ts";
import { StringParser } from "./strings.ts";

/** Brackets and blocks have CPython's limits. Only a lambda in a lambda's default can nest further. */
const MAX_LAMBDA_NESTING = 1000;

/** What ends a list of parameters, which tells a function's from a lambda's. */
type Closer = ")" | ":";

/** It adds the rules `parameters` and `typeParameters`. */
export abstract class ParameterParser extends StringParser {
  #nesting = 0;

  protected abstract expression(): Expression;
  protected abstract starExpression(): Expression;

  /** a, /, b=1, *c, d, **e */
  protected parameters(closer: Closer): Arguments {
    const all: Arguments = {
      nodeType: "arguments",
      posonlyargs: [],
      args: [],
      vararg: null,
      kwonlyargs: [],
      kw_defaults: [],
      kwarg: null,
      defaults: [],
    };
    let hasStar = false;
    while (!this.at(closer)) {
      if (all.kwarg !== null && ["name", "*", "**", "/"].includes(this.kind)) {
        this.fail("arguments cannot follow var-keyword argument");
      }
      if (this.at("/")) {
        this.#slash(all, hasStar);
      } else if (this.at("*")) {
        if (hasStar) this.fail("* argument may appear only once");
        hasStar = true;
        all.vararg = this.#star(closer);
      } else if (this.eat("**")) {
        all.kwarg = this.#parameter(closer, false);
        if (this.at("=")) this.fail("var-keyword argument cannot have default value");
      } else {
        this.#named(all, hasStar, closer);
      }
      if (!this.eat(",")) break;
    }
    return all;
  }

  #slash(all: Arguments, hasStar: boolean): void {
    if (hasStar) this.fail("/ must be ahead of *");
    if (all.posonlyargs.length > 0) this.fail("/ may appear only once");
    if (all.args.length === 0) {
      if (this.peek() === ",") this.fail("at least one argument must precede /");
      this.unexpected("a parameter before '/'");
    }
    all.posonlyargs = all.args.splice(0);
    this.bump();
    if (this.at("*")) this.fail("expected comma between / and *");
  }

  #star(closer: Closer): Arg | null {
    const { index } = this;
    this.bump();
    const next = this.at(",") ? this.peek() : this.kind;
    if (next === closer || this.at(",") && next === "**") {
      this.fail("named arguments must follow bare *", this.rangeAt(index));
    }
    if (this.at(",")) return null;
    const parameter = this.#parameter(closer, true);
    if (this.at("=")) this.fail("var-positional argument cannot have default value");
    return parameter;
  }

  #named(all: Arguments, hasStar: boolean, closer: Closer): void {
    if (this.at("(") && !hasStar && all.defaults.length === 0) this.#refuseParentheses(closer);
    const parameter = this.#parameter(closer, false);
    const value = this.at("=") ? this.#default() : null;
    if (hasStar) {
      all.kwonlyargs.push(parameter);
      all.kw_defaults.push(value);
      return;
    }
    all.args.push(parameter);
    if (value !== null) all.defaults.push(value);
    else if (all.defaults.length > 0 && (this.at(",") || this.at(closer))) {
      this.fail("parameter without a default follows parameter with a default", parameter);
    }
  }

  /** Python 2 could unpack there:   def f((a, b)): */
  #refuseParentheses(closer: Closer): void {
    const { start, index } = this;
    const names = this.attempt(() => {
      this.bump();
      do this.expectName(); while (this.eat(",") && !this.at(")"));
      this.expect(")");
    });
    if (names instanceof Failure) return this.restore(index);
    const what = closer === ")" ? "Function" : "Lambda expression";
    this.fail(`${what} parameters cannot be parenthesized`, this.since(start));
  }

  #parameter(closer: Closer, isStarred: boolean): Arg {
    const { start } = this;
    const arg = this.expectName();
    const isAnnotated = closer === ")" && this.eat(":");
    const annotation = !isAnnotated ? null : isStarred ? this.starExpression() : this.expression();
    return { nodeType: "arg", arg, annotation, type_comment: null, start, end: this.end };
  }

  #default(): Expression {
    if (this.peek() === ")" || this.peek() === ",") this.fail("expected default value expression");
    if (this.#nesting === MAX_LAMBDA_NESTING) {
      const message = `too many lambdas nested in defaults; the limit is ${MAX_LAMBDA_NESTING}`;
      throw new Failure({ kind: "limit", message, ...this.rangeAt(this.index) }, this.index);
    }
    this.bump();
    this.#nesting++;
    try {
      return this.expression();
    } finally {
      this.#nesting--;
    }
  }

  /** [T: int, *Ts, **P = ...], or nothing */
  protected typeParameters(): TypeParam[] {
    const all: TypeParam[] = [];
    if (!this.eat("[")) return all;
    if (this.at("]")) this.fail("Type parameter list cannot be empty");
    do all.push(this.#typeParameter()); while (this.eat(",") && !this.at("]"));
    this.expectCloser("]");
    return all;
  }

  #typeParameter(): TypeParam {
    const { start } = this;
    const nodeType = this.eat("*") ? "TypeVarTuple" : this.eat("**") ? "ParamSpec" : "TypeVar";
    const name = this.expectName();
    const colon = this.start;
    const bound = this.eat(":") ? this.expression() : null;
    if (bound !== null && nodeType !== "TypeVar") {
      const what = bound.nodeType === "Tuple" ? "constraints" : "bound";
      this.fail(`cannot use ${what} with ${nodeType}`, this.since(colon));
    }
    const default_value = !this.eat("=")
      ? null
      : nodeType === "TypeVarTuple"
      ? this.starExpression()
      : this.expression();
    const { end } = this;
    return nodeType === "TypeVar"
      ? { nodeType, name, bound, default_value, start, end }
      : { nodeType, name, default_value, start, end };
  }
}
