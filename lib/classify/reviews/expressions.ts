/** Walks a statement's expressions, to find the scope of each name and what they bind. */

import * as Kind from "../../lex/kind.ts";
import { isClosing, isFieldMark, isOpening } from "../../lex/lexeme.ts";
import * as Word from "../../lex/word.ts";
import { bindParameter, bindTargets, startsItem } from "./bindings.ts";
import type { LogicalLine } from "../logical_line.ts";
import * as Note from "../notes.ts";
import { RoleId } from "../roles.ts";
import type { Scope } from "../../scopes/scope.ts";

/** What a statement binds besides: targets before each `=`, or parameters in its outer brackets. */
export type Binds = "nothing" | "targets" | "parameters";

const NO_LOOP = -1;

/** Deeper than Python allows. Loops within one another's targets would take quadratic time. */
const MAX_DEPTH = 250;

/** An open bracket or lambda, or the statement itself. */
interface Frame {
  /** The bracket's `Kind`, or `Word.Lambda`. */
  readonly opener: number;
  readonly outer: Scope;
  /** The scope of a comprehension or a lambda. For anything else it is `outer`. */
  readonly inner: Scope;
  /** The scope of what is being read now: defaults and a first iterable belong outside. */
  scope: Scope;
  /** Where the targets start, between a `for` and its `in`. */
  loopStart: number;
  /** Whether the first `in` of a comprehension, or the colon of a lambda, is still to come. */
  isInHead: boolean;
}

function frameOf(opener: number, outer: Scope, inner: Scope, scope: Scope): Frame {
  return { opener, outer, inner, scope, loopStart: NO_LOOP, isInHead: true };
}

/** The places of the brackets that hold a `for` of their own. */
function comprehensionsIn(line: LogicalLine, start: number, end: number): Set<number> {
  const open: number[] = [];
  const found = new Set<number>();
  for (let at = start; at < end; at++) {
    const syntax = line.syntax(at);
    if (isOpening(syntax)) open.push(at);
    else if (isClosing(syntax)) open.pop();
    else if (syntax === Word.For && open.length > 0) found.add(open[open.length - 1]);
  }
  return found;
}

/** The place after the target that starts at `at`, as in `with lock as (a, b).c[0]:`. */
function targetEnd(line: LogicalLine, at: number): number {
  if (line.syntax(at) === Kind.Star) at++;
  do {
    const syntax = line.syntax(at);
    at = isOpening(syntax) ? line.closing(at) + 1 : at + (syntax === Kind.Dot ? 2 : 1);
  } while (isOpening(line.syntax(at)) || line.syntax(at) === Kind.Dot);
  return Math.min(at, line.length);
}

function endsLambdaBody(syntax: number): boolean {
  return syntax === Kind.Comma || syntax === Kind.Colon || syntax === Word.For ||
    syntax === Word.As || syntax === Word.From ||
    syntax === Kind.Assign || syntax !== Kind.FieldOpen && isFieldMark(syntax);
}

/** Follows the brackets and lambdas of a statement. It never recurses. */
class Nesting {
  /** The innermost frame. */
  top: Frame;
  readonly #outerFrames: Frame[] = [];

  constructor(scope: Scope) {
    this.top = frameOf(Kind.End, scope, scope, scope);
  }

  get depth(): number {
    return this.#outerFrames.length;
  }

  openBracket(opener: number, isComprehension: boolean): void {
    const { scope } = this.top;
    const inner = isComprehension ? scope.open("comprehension") : scope;
    this.#push(frameOf(opener, scope, inner, inner));
  }

  openLambda(): void {
    const { scope } = this.top;
    this.#push(frameOf(Word.Lambda, scope, scope.open("function"), scope));
  }

  closeBracket(): void {
    while (this.top.opener === Word.Lambda) this.#pop();
    this.#pop();
  }

  closeLambdaBodies(): void {
    while (this.top.opener === Word.Lambda && !this.top.isInHead) this.#pop();
  }

  #push(frame: Frame): void {
    this.#outerFrames.push(this.top);
    this.top = frame;
  }

  #pop(): void {
    this.top = this.#outerFrames.pop() ?? this.top;
  }
}

/** Follows the parts of a loop or a comprehension, and a lambda's colon. */
function stepFrame(line: LogicalLine, at: number, frame: Frame): void {
  const syntax = line.syntax(at);
  if (frame.opener === Word.Lambda) {
    if (syntax !== Kind.Colon) return;
    frame.isInHead = false;
    frame.scope = frame.inner;
  } else if (syntax === Word.For || syntax === Word.Conditional) {
    // Outside a comprehension, an `if` leaves a default value where it is.
    if (frame.inner !== frame.outer) frame.scope = frame.inner;
    if (syntax === Word.For) frame.loopStart = at + 1;
  } else if (syntax === Word.In && frame.loopStart !== NO_LOOP) {
    bindTargets(line, frame.loopStart, at, frame.inner);
    frame.loopStart = NO_LOOP;
    if (frame.isInHead) frame.scope = frame.outer;
    frame.isInHead = false;
  }
}

/** Binds what `=`, `:=`, `for`, `as` and `lambda` bind, and gives each name that is read its scope. */
export function walkExpressions(
  line: LogicalLine,
  start: number,
  end: number,
  scope: Scope,
  binds: Binds,
): void {
  if (!(line.notes & (Note.Mention | Note.Walk))) return;
  const comprehensions = line.notes & Note.InnerBinder
    ? comprehensionsIn(line, start, end)
    : undefined;
  const nesting = new Nesting(scope);
  const isGeneric = binds === "parameters" && scope.kind === "type parameters";
  const signatureEnd = isGeneric && line.syntax(start) === Kind.OpenParen
    ? line.closing(start, end)
    : start;
  let targetsStart = start;
  let boundUpTo = start;
  for (let at = start; at < end; at++) {
    const syntax = line.syntax(at);
    if (endsLambdaBody(syntax)) nesting.closeLambdaBodies();
    if (Word.isIdentifier(syntax)) {
      visitName(line, at, nesting.top, binds === "parameters" && nesting.depth === 1);
    } else if (isOpening(syntax)) {
      nesting.openBracket(syntax, comprehensions?.has(at) === true);
    } else if (isClosing(syntax)) {
      nesting.closeBracket();
    } else if (syntax === Word.Lambda) {
      nesting.openLambda();
    } else if (syntax === Word.As && at >= boundUpTo) {
      bindTargets(line, at + 1, boundUpTo = targetEnd(line, at + 1), scope);
    } else if (
      at < signatureEnd && nesting.depth === 1 && (syntax === Kind.Assign || syntax === Kind.Comma)
    ) {
      // def f[T](a=T):     A default does not see the type parameters.
      nesting.top.scope = syntax === Kind.Assign ? scope.parent! : scope;
    } else if (syntax === Kind.Assign || syntax === Kind.AugmentedAssign) {
      if (nesting.depth > 0 || binds !== "targets") continue;
      bindTargets(line, targetsStart, at, scope);
      targetsStart = at + 1;
    } else if (nesting.depth <= MAX_DEPTH) {
      stepFrame(line, at, nesting.top);
    }
  }
}

function visitName(line: LogicalLine, at: number, frame: Frame, isInSignature: boolean): void {
  const { opener, inner, scope, isInHead } = frame;
  const next = line.syntax(at + 1);
  if (opener === Word.Lambda && isInHead && startsItem(line, at)) {
    bindParameter(line, at, inner);
  } else if (next === Kind.Walrus) {
    line.bind(at, scope.outsideComprehensions);
  } else if (next === Kind.Assign && opener === Kind.OpenParen && startsItem(line, at)) {
    if (!isInSignature) line.revise(at, RoleId["name.argument"]);
  } else {
    line.read(at, scope);
  }
}
