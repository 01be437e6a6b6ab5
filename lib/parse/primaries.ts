/** The grammar of atoms, and of the attributes, calls and subscripts after them. */

import { constant, numberConstant } from "./constants.ts";
import { INVALID } from "./cursor.ts";
import { DisplayParser } from "./displays.ts";
import type { Expression, Keyword, Name } from "./nodes.ts";
import { describe } from "./targets.ts";

/** CPython's message for `if n = 1`. */
export const MEANT_COMPARISON = `${INVALID}. Maybe you meant '==' or ':=' instead of '='?`;

/** It adds the rules `primary` and `arguments`. */
export abstract class PrimaryParser extends DisplayParser {
  protected abstract namedExpression(): Expression;
  protected abstract assignmentExpression(): Expression;

  /** a.b(c)[d] */
  protected primary(): Expression {
    const { start } = this;
    let value = this.at("name") ? this.name() : this.atom();
    for (;;) {
      if (this.eat(".")) {
        const attr = this.expectName();
        value = { nodeType: "Attribute", value, attr, ctx: "Load", start, end: this.end };
      } else if (this.at("(")) {
        const keywords: Keyword[] = [];
        const args = this.arguments(keywords, true);
        value = { nodeType: "Call", func: value, args, keywords, start, end: this.end };
      } else if (this.eat("[")) {
        const slice = this.#slices();
        this.expectCloser("]");
        value = { nodeType: "Subscript", value, slice, ctx: "Load", start, end: this.end };
      } else {
        return value;
      }
    }
  }

  protected name(): Name {
    const { start } = this;
    return { nodeType: "Name", id: this.expectName(), ctx: "Load", start, end: this.end };
  }

  /** Any atom but a name. */
  protected atom(): Expression {
    const { start, kind } = this;
    switch (kind) {
      case "string":
      case "f-start":
        return this.strings();
      case "number":
        this.bump();
        return numberConstant(this.text.slice(start, this.end), start, this.end);
      case "(":
        return this.parenthesized();
      case "[":
        return this.list();
      case "{":
        return this.braced();
      case "None":
      case "...":
        this.bump();
        return constant(kind === "None" ? "NoneType" : "ellipsis", null, start, this.end);
      case "True":
      case "False":
        this.bump();
        return constant("bool", kind === "True", start, this.end);
      default:
        return this.unexpected("an expression");
    }
  }

  /** (a, *b, c=1, **d)     Returns the positional ones, and adds the others to `keywords`. */
  protected arguments(keywords: Keyword[], isCall: boolean): Expression[] {
    const { start } = this;
    const args: Expression[] = [];
    let misplaced: string | undefined;
    let hasUnpacking = false;
    this.bump();
    while (!this.at(")")) {
      if (this.at("**") || this.at("name") && this.peek() === "=") {
        hasUnpacking ||= this.at("**");
        keywords.push(this.#keyword());
      } else {
        if (this.at("*") && hasUnpacking) {
          this.fail(
            "iterable argument unpacking follows keyword argument unpacking",
            this.rangeAt(this.index - 1),
          );
        }
        const elt = this.at("*") ? this.#starred() : this.assignmentExpression();
        if (this.at("=")) this.#failAsKeyword(elt);
        if (this.atComprehension()) {
          return [this.#bareGenerator(elt, start, isCall, args.length + keywords.length === 0)];
        }
        if (keywords.length > 0 && elt.nodeType !== "Starred") {
          misplaced ??= `positional argument follows keyword argument${
            hasUnpacking ? " unpacking" : ""
          }`;
        }
        args.push(elt);
      }
      if (!this.eat(",")) break;
    }
    // CPython reports it at the end of the arguments.
    if (misplaced !== undefined) this.fail(misplaced);
    this.expectCloser(")");
    return args;
  }

  #keyword(): Keyword {
    const { start } = this;
    const arg = this.at("**") ? null : this.expectName();
    this.bump();
    const head = this.since(start);
    if (arg !== null && (this.at(",") || this.at(")"))) {
      this.fail("expected argument value expression", head);
    }
    const value = this.expression();
    if (arg !== null && this.atComprehension()) this.fail(MEANT_COMPARISON, head);
    if (arg === null && this.at("=")) {
      this.fail("cannot assign to keyword argument unpacking", this.since(start));
    }
    return { nodeType: "keyword", arg, value, start, end: this.end };
  }

  #failAsKeyword(name: Expression): never {
    const range = { start: name.start, end: this.start + 1 };
    const what = describe(name);
    if (what === "starred") this.fail("cannot assign to iterable argument unpacking", range);
    if (/^[A-Z]/.test(what)) this.fail(`cannot assign to ${what}`, range);
    this.fail('expression cannot contain assignment, perhaps you meant "=="?', range);
  }

  /** A generator that shares the parentheses of its call. It must be the only argument. */
  #bareGenerator(elt: Expression, start: number, isCall: boolean, isFirst: boolean): Expression {
    const { index } = this;
    const generators = this.comprehensionsOf(elt);
    if (!isFirst || this.at(",")) {
      this.fail("Generator expression must be parenthesized", this.since(elt.start));
    }
    if (!isCall) {
      this.restore(index);
      this.unexpected("',' or ')'");
    }
    this.expect(")");
    return { nodeType: "GeneratorExp", elt, generators, start, end: this.end };
  }

  /** In a call or a subscript, a star takes any expression. */
  #starred(): Expression {
    const { start } = this;
    this.bump();
    if (!this.atExpression() || this.at("*")) this.fail("Invalid star expression");
    return { nodeType: "Starred", value: this.expression(), ctx: "Load", start, end: this.end };
  }

  #slices(): Expression {
    const { start } = this;
    const first = this.#slice();
    if (!this.at(",") && first.nodeType !== "Starred") return first;
    const elts = [first];
    while (this.eat(",") && !this.at("]")) elts.push(this.#slice());
    return { nodeType: "Tuple", elts, ctx: "Load", start, end: this.end };
  }

  #slice(): Expression {
    const { start } = this;
    if (this.at("*")) return this.#starred();
    if (this.peek() === ":=") return this.namedExpression();
    const lower = this.at(":") ? null : this.namedExpression();
    if (!this.eat(":")) return lower!;
    const upper = this.atExpression() ? this.expression() : null;
    const step = this.eat(":") && this.atExpression() ? this.expression() : null;
    return { nodeType: "Slice", lower, upper, step, start, end: this.end };
  }
}
