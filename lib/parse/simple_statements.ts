/** The grammar of the statements that have no block. */

import type { Alias, Expression, Operator, Statement } from "./nodes.ts";
import { OPERATORS } from "./operators.ts";
import { PatternParser } from "./patterns.ts";
import { describe, isSingleTarget, makeTarget } from "./targets.ts";
import { tableOf } from "./tokens/kinds.ts";

const AUGMENTING = tableOf<Operator>(
  Object.fromEntries(Object.entries(OPERATORS).map(([mark, operator]) => [`${mark}=`, operator])),
);

const BARE = { pass: "Pass", break: "Break", continue: "Continue" } as const;

/** It adds the rule `simpleStatement`. */
export abstract class SimpleStatementParser extends PatternParser {
  protected simpleStatement(): Statement {
    const { start, kind } = this;
    switch (kind) {
      case "name":
        return this.peek() === "name" && this.atWord("type")
          ? this.#typeAlias()
          : this.#assignment();
      case "return": {
        this.bump();
        const value = this.atExpression() ? this.starExpressions() : null;
        return { nodeType: "Return", value, start, end: this.end };
      }
      case "raise": {
        this.bump();
        const exc = this.atExpression() ? this.expression() : null;
        const cause = exc && this.eat("from") ? this.expression() : null;
        return { nodeType: "Raise", exc, cause, start, end: this.end };
      }
      case "assert": {
        this.bump();
        const test = this.expression();
        const msg = this.eat(",") ? this.expression() : null;
        return { nodeType: "Assert", test, msg, start, end: this.end };
      }
      case "pass":
      case "break":
      case "continue":
        if (this.peek() === "if" && this.#hasLaterElse()) {
          this.fail("expected expression before 'if', but statement is given");
        }
        this.bump();
        return { nodeType: BARE[kind], start, end: this.end };
      case "global":
      case "nonlocal": {
        const names: string[] = [];
        this.bump();
        do names.push(this.expectName()); while (this.eat(","));
        return { nodeType: kind === "global" ? "Global" : "Nonlocal", names, start, end: this.end };
      }
      case "import":
        return this.#import();
      case "from":
        return this.#importFrom();
      case "del":
        return this.#delete();
      default:
        if (!this.atExpression() && !this.at("yield")) this.unexpected("a statement");
        return this.#assignment();
    }
  }

  #hasLaterElse(): boolean {
    let index = this.tokens.endOfLine(this.index);
    while (index > this.index && this.tokens.kindAt(index) !== "else") index--;
    return index > this.index;
  }

  /** An expression, or any statement that starts with one. */
  #assignment(): Statement {
    const { start, index } = this;
    const first = this.assignedValue();
    if (this.at("=")) return this.#plainAssignment(first, index);
    if (this.at(":")) return this.#annotated(first, index);
    const op = AUGMENTING[this.code];
    if (op === undefined) return { nodeType: "Expr", value: first, start, end: this.end };
    this.bump();
    const value = this.assignedValue();
    if (!isSingleTarget(first)) {
      this.fail(`'${describe(first)}' is an illegal expression for augmented assignment`, first);
    }
    return { nodeType: "AugAssign", target: this.store(first), op, value, start, end: this.end };
  }

  #plainAssignment(first: Expression, index: number): Statement {
    const start = this.tokens.startAt(index);
    if (makeTarget(first, "Store") !== undefined) this.#failAsTarget(first, index, true);
    const targets = [first];
    for (;;) {
      this.bump();
      const { index } = this;
      const value = this.assignedValue();
      if (!this.at("=")) {
        return { nodeType: "Assign", targets, value, type_comment: null, start, end: this.end };
      }
      if (makeTarget(value, "Store") !== undefined) this.#failAsTarget(value, index, false);
      targets.push(value);
    }
  }

  #failAsTarget(target: Expression, index: number, isFirst: boolean): void {
    if (this.tokens.kindAt(index) === "yield") {
      this.fail("assignment to yield expression not possible", target);
    }
    // In   a, f() = b   CPython looks at what stands just before the sign.
    const last = target.nodeType === "Tuple" && target.elts.at(-1)?.end === this.end &&
      target.elts.at(-1);
    if (isFirst) {
      this.refuseAssignment(last || target, last ? this.tokens.indexAfter(last.start) : index);
    }
    this.store(target);
  }

  #annotated(target: Expression, index: number): Statement {
    const start = this.tokens.startAt(index);
    const colon = this.index;
    this.bump();
    if (this.at("newline") && !isSingleTarget(target)) {
      this.restore(colon);
      this.unexpected("the end of the statement");
    }
    const annotation = this.expression();
    if (target.nodeType === "Tuple" || target.nodeType === "List") {
      const first = target.nodeType === "Tuple" && target.end === target.elts.at(-1)?.end &&
        target.elts[0];
      this.fail(`only single target (not ${describe(target)}) can be annotated`, first || target);
    }
    if (!isSingleTarget(target) || target.start === start && startsWithGroupedTarget(target)) {
      this.fail("illegal target for annotation", target);
    }
    const value = this.eat("=") ? this.assignedValue() : null;
    const simple = target.nodeType === "Name" && target.start === start ? 1 : 0;
    return {
      nodeType: "AnnAssign",
      target: this.store(target),
      annotation,
      value,
      simple,
      start,
      end: this.end,
    };
  }

  #typeAlias(): Statement {
    const { start } = this;
    this.bump();
    const name = this.name();
    name.ctx = "Store";
    const type_params = this.typeParameters();
    this.expect("=");
    return {
      nodeType: "TypeAlias",
      name,
      type_params,
      value: this.expression(),
      start,
      end: this.end,
    };
  }

  #delete(): Statement {
    const { start } = this;
    const targets: Expression[] = [];
    this.bump();
    do {
      const target = this.starExpression();
      const misfit = makeTarget(target, "Del");
      if (misfit !== undefined) this.fail(`cannot delete ${describe(misfit)}`, misfit);
      targets.push(target);
    } while (this.eat(",") && this.atExpression());
    return { nodeType: "Delete", targets, start, end: this.end };
  }

  #import(): Statement {
    const { start } = this;
    const names: Alias[] = [];
    this.#importKeyword();
    do names.push(this.#alias(true)); while (this.eat(","));
    if (this.at("from") && this.peek() === "name") {
      this.fail("Did you mean to use 'from ... import ...' instead?", this.since(start));
    }
    return { nodeType: "Import", names, start, end: this.end };
  }

  #importKeyword(): void {
    this.expect("import");
    if (this.at("newline")) this.fail("Expected one or more names after 'import'");
  }

  #importFrom(): Statement {
    const { start } = this;
    let level = 0;
    for (this.bump(); this.at(".") || this.at("..."); this.bump()) level += this.kind.length;
    const module = level > 0 && this.at("import") ? null : this.#moduleName();
    this.#importKeyword();
    const names = this.#importedNames();
    return { nodeType: "ImportFrom", module, names, level, start, end: this.end };
  }

  #importedNames(): Alias[] {
    const { start } = this;
    if (this.eat("*")) {
      return [{ nodeType: "alias", name: "*", asname: null, start, end: this.end }];
    }
    const isBracketed = this.eat("(");
    const names = [this.#alias(false)];
    while (this.eat(",") && !(isBracketed && this.at(")"))) {
      if (this.at("newline")) {
        this.fail("trailing comma not allowed without surrounding parentheses");
      }
      names.push(this.#alias(false));
    }
    if (isBracketed) this.expectCloser(")");
    return names;
  }

  #moduleName(): string {
    let name = this.expectName();
    while (this.eat(".")) name += `.${this.expectName()}`;
    return name;
  }

  #alias(isModule: boolean): Alias {
    const { start } = this;
    const name = isModule ? this.#moduleName() : this.expectName();
    const asname = this.eat("as")
      ? this.nameAfterAs((what) => `cannot use ${what} as import target`)
      : null;
    return { nodeType: "alias", name, asname, start, end: this.end };
  }

  /** Only a name can stand there. `refusal` words the message for anything else. */
  protected nameAfterAs(refusal: (what: string) => string): string {
    if (this.at("name") && ![".", "(", "["].includes(this.peek())) return this.expectName();
    if (!this.atExpression()) this.expectName();
    const target = this.expression();
    this.fail(refusal(describe(target)), target);
  }
}

/** In   (a).b: int   CPython takes the group for the whole target, and does not try again. */
function startsWithGroupedTarget(target: Expression): boolean {
  let head = target;
  while (head.start === target.start) {
    if (head.nodeType === "Call") head = head.func;
    else if (head.nodeType === "Attribute" || head.nodeType === "Subscript") head = head.value;
    else return false;
  }
  return isSingleTarget(head);
}
