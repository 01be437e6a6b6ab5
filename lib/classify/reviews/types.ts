/** Finds the places that show a name to be a type. */

import * as Kind from "../../lex/kind.ts";
import { isClosing, isOpening } from "../../lex/lexeme.ts";
import * as Word from "../../lex/word.ts";
import { type Argument, argumentsAt, isPositional } from "../arguments.ts";
import { RoleId } from "../roles.ts";
import { afterTypeParameters } from "./definitions.ts";
import type { LogicalLine } from "../logical_line.ts";
import { isTypeAlias } from "./soft_keywords.ts";
import * as Use from "../../scopes/use.ts";

/** With `semantic`, marks the types of the statement, or of the annotation, between two places. */
export function markTypes(
  line: LogicalLine,
  start: number,
  stop: number,
  isAnnotation: boolean,
): void {
  const first = line.syntax(start);
  if (isAnnotation) markAnnotation(line, start, stop);
  else if (first === Word.Def || first === Word.Class || isTypeAlias(line, start)) {
    markDefinition(line, start, stop);
  } else if (first === Word.Except) markClasses(line, { start: start + 1, end: stop });
  else if (line.syntax(start + 1) === Kind.Assign) markAlias(line, start, start + 2, stop, false);
  for (let at = start; at < stop; at++) {
    if (line.syntax(at) !== Word.TypeTest || line.syntax(at + 1) !== Kind.OpenParen) continue;
    const [, classes] = argumentsAt(line, at + 1);
    if (classes !== undefined) markClasses(line, classes);
  }
}

// conint(gt=1)     fields["kind"]     but not     List["Item"]
function givesValue(line: LogicalLine, name: number): boolean {
  const [next, key] = [line.syntax(name + 1), line.syntax(name + 2)];
  return next === Kind.OpenParen || next === Kind.OpenBracket && line.syntax(name) === Word.Plain &&
      (key === Kind.String || key === Kind.Number);
}

/** Marks the last name of the dotted path at a place as a type, unless it gives a value. Returns its place. */
function markPath(line: LogicalLine, first: number): number {
  const last = line.endOfPath(first);
  if (givesValue(line, last)) return last;
  line.witness(last, Use.AsType);
  if (last > first) line.witness(first, Use.HoldsType);
  return last;
}

/**
 * Marks the type that starts at `start`, and returns where it ends.
 *
 *     np.ndarray | Annotated[a, b, Field(c)] | Literal[d.E]     marks ndarray, Annotated, a and Literal
 */
function markType(line: LogicalLine, start: number, stop: number): number {
  /** For each open bracket, whether only its first item is a type. */
  const open: boolean[] = [];
  let isAnnotated = false;
  let at = start;
  for (; at < stop; at++) {
    const syntax = line.syntax(at);
    const ends = syntax === Kind.Assign || syntax === Kind.Comma || isClosing(syntax);
    if (ends && open.length === 0) break;
    if (Word.isIdentifier(syntax)) {
      at = markPath(line, at);
      const next = line.syntax(at + 1);
      const form = next === Kind.OpenBracket && line.syntax(at) === Word.CapWords
        ? line.text(at)
        : "";
      if (next === Kind.OpenParen || form === "Literal") at = line.closing(at + 1, stop);
      else isAnnotated = form === "Annotated";
    } else if (isOpening(syntax)) {
      open.push(isAnnotated);
      isAnnotated = false;
    } else if (isClosing(syntax)) open.pop();
    else if (syntax === Kind.Comma && open.at(-1)) at = line.closing(at, stop) - 1;
  }
  return at;
}

/** A variable may hold the classes of `except` and `isinstance`, so only CapWords counts there. */
function markClasses(line: LogicalLine, { start, end }: Argument): void {
  for (let at = start; at < end && line.syntax(at) !== Word.As; at++) {
    if (!Word.isIdentifier(line.syntax(at))) continue;
    const last = line.endOfPath(at);
    if (line.syntax(last) === Word.CapWords) markPath(line, at);
    at = isOpening(line.syntax(last + 1)) ? line.closing(last + 1, end) : last;
  }
}

function markAnnotation(line: LogicalLine, start: number, stop: number): void {
  // "key": value     is an item of a dict whose start an excerpt does not show
  if (!Word.isIdentifier(line.syntax(start - 2))) return;
  const end = markType(line, start, stop);
  if (line.syntax(end) === Kind.Assign && line.text(end - 1) === "TypeAlias") {
    markAlias(line, start - 2, end + 1, stop, true);
  }
}

/** Marks the name at `target` as a type if the value from `start` on is plainly one. */
function markAlias(
  line: LogicalLine,
  target: number,
  start: number,
  stop: number,
  isDeclared: boolean,
): void {
  if (!isDeclared && !isPlainlyType(line, target, start, stop)) return;
  line.alias(target);
  markType(line, start, stop);
}

function markDefinition(line: LogicalLine, start: number, stop: number): void {
  const rest = afterTypeParameters(line, start);
  if (rest > start + 2) markTypeParameters(line, start + 2, rest);
  if (line.syntax(start) === Word.Type) return void markType(line, rest + 1, stop);
  if (line.syntax(rest) !== Kind.OpenParen) return;
  if (line.syntax(start) === Word.Class) return markBases(line, rest);
  markParameterAnnotations(line, rest, stop);
  const arrow = line.closing(rest) + 1;
  if (line.syntax(arrow) === Kind.Operator) markType(line, arrow + 1, stop);
}

function markTypeParameters(line: LogicalLine, open: number, stop: number): void {
  for (const { start } of argumentsAt(line, open)) {
    const name = line.syntax(start) === Kind.Star ? start + 1 : start;
    if (name < stop && line.role(name) === RoleId["name.parameter"]) {
      line.revise(name, RoleId["name.type"]);
    }
  }
  markParameterAnnotations(line, open, stop);
}

function markBases(line: LogicalLine, open: number): void {
  for (const base of argumentsAt(line, open)) {
    if (isPositional(line, base) && line.syntax(base.start) !== Kind.Star) {
      markType(line, base.start, base.end);
    }
  }
}

/** Marks the annotations of the parameters, or type parameters, in the brackets that open at `open`. */
function markParameterAnnotations(line: LogicalLine, open: number, stop: number): void {
  // def f(key=lambda: a)
  let lambdas = 0;
  for (let at = open + 1; at < stop && !isClosing(line.syntax(at)); at++) {
    const syntax = line.syntax(at);
    if (isOpening(syntax)) at = line.closing(at, stop);
    else if (syntax === Word.Lambda) lambdas++;
    else if (syntax === Kind.Colon && lambdas > 0) lambdas--;
    else if (syntax === Kind.Colon) at = markType(line, at + 1, stop) - 1;
  }
}

/**
 * Marks the bases of the statement at `start`, if it is a class. Without `semantic`, they are the only
 * types that are marked.
 *
 *     class Box(base.Case, Generic[T], metaclass=Meta):     marks base, Case and Generic
 */
export function markPlainBases(
  line: LogicalLine,
  start: number,
  _stop: number,
  isAnnotation: boolean,
): void {
  if (isAnnotation || line.syntax(start) !== Word.Class) return;
  const open = afterTypeParameters(line, start);
  if (line.syntax(open) !== Kind.OpenParen) return;
  let isKeywordValue = false;
  for (let at = open + 1; at < line.length && !isClosing(line.syntax(at)); at++) {
    const syntax = line.syntax(at);
    const role = line.role(at);
    const isPlain = role === RoleId.name || role === RoleId["name.attribute"] ||
      role === RoleId["name.constant"];
    if (isOpening(syntax)) at = line.closing(at);
    else if (syntax === Kind.Assign) isKeywordValue = true;
    else if (syntax === Kind.Comma) isKeywordValue = false;
    else if (isPlain && !isKeywordValue && Word.isIdentifier(syntax)) {
      line.revise(at, RoleId["name.base"]);
    }
  }
}

/** The functions that make a type. */
const MAKER =
  /^(?:TypeVar(?:Tuple)?|ParamSpec|NewType|TypeAliasType|NamedTuple|namedtuple|TypedDict)$/;

/** The names from `typing` that give a type when they are indexed. */
const GENERIC =
  /^(?:Annotated|Literal|Optional|Union|Callable|Type|Tuple|List|(?:Default)?Dict|(?:Frozen)?Set|(?:Mutable)?(?:Mapping|Sequence)|(?:Async)?(?:Itera(?:ble|tor)|Generator)|Awaitable)$/;

function looksLikeType(word: number): boolean {
  return word === Word.BuiltinType || word === Word.Type || word === Word.CapWords;
}

/** Whether the value from `start` to `stop`, which is assigned to the name at `target`, is plainly a type. */
function isPlainlyType(
  line: LogicalLine,
  target: number,
  start: number,
  stop: number,
): boolean {
  if (!Word.isIdentifier(line.syntax(start))) return false;
  const last = line.endOfPath(start);
  const [word, next] = [line.syntax(last), line.syntax(last + 1)];
  const isBracket = next === Kind.OpenParen || next === Kind.OpenBracket;
  const end = isBracket ? line.closing(last + 1, stop) + 1 : last + 1;
  if (end < stop && (line.syntax(end) !== Kind.Operator || line.text(end) !== "|")) return false;
  if (next === Kind.OpenParen) return MAKER.test(line.text(last));
  if (word === Word.CapWords) return isBracket && GENERIC.test(line.text(last));
  if (last > start || word !== Word.BuiltinType && word !== Word.Type) return false;
  // first = list[0]     dtype = float     Number = int | float
  return isBracket ? looksLikeType(line.syntax(last + 2)) : line.syntax(target) === Word.CapWords;
}
