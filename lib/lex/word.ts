/**
 * What a name is, out of context. The values follow those of `Kind`, to share a field with it.
 * Only the predicates at the end may rely on their order.
 */

import * as Kind from "./kind.ts";

/** There is room for this many kinds, and then for as many words. */
export const ROOM = 64;

export const Plain = ROOM;
/** `MAX_SIZE`. */
export const Capitals = ROOM + 1;
/** `OrderedDict`. */
export const CapWords = ROOM + 2;
/** `__name__`. */
export const Dunder = ROOM + 3;
export const Self = ROOM + 4;
export const Match = ROOM + 5;
export const Case = ROOM + 6;
export const Lazy = ROOM + 7;
export const Underscore = ROOM + 8;
/** `re` and `regex`. */
export const RegexModule = ROOM + 9;
/** `pattern`. */
export const Pattern = ROOM + 10;
/** `info`, and the other methods of a logger that take a message. */
export const LogMethod = ROOM + 11;
export const FormatMap = ROOM + 12;

// The names of builtins.
export const Builtin = ROOM + 13;
/** `isinstance` and `issubclass`. */
export const TypeTest = ROOM + 14;
export const Format = ROOM + 15;
/** `print` and `exec`, which were statements in Python 2. */
export const OldStatement = ROOM + 16;
export const Exception = ROOM + 17;
export const BuiltinType = ROOM + 18;
export const Type = ROOM + 19;

// Hard keywords.
export const Constant = ROOM + 20;
export const Operator = ROOM + 21;
export const In = ROOM + 22;
/** A keyword with no bearing on the names around it. */
export const Keyword = ROOM + 23;
/** `if` and `else`, which start a block or stand inside an expression. */
export const Conditional = ROOM + 24;
export const For = ROOM + 25;
export const From = ROOM + 26;
export const As = ROOM + 27;
export const Async = ROOM + 28;
export const Lambda = ROOM + 29;

// Hard keywords that only ever start a statement.
export const Statement = ROOM + 30;
export const Block = ROOM + 31;
export const Except = ROOM + 32;
export const Del = ROOM + 33;
export const Def = ROOM + 34;
export const Class = ROOM + 35;
export const Import = ROOM + 36;
export const Global = ROOM + 37;
export const Nonlocal = ROOM + 38;

/** Whether a `Kind` or `Word` is a word. */
export function isWord(syntax: number): boolean {
  return syntax >= Plain;
}

/** Whether it is a word that can name something. */
export function isIdentifier(syntax: number): boolean {
  return syntax >= Plain && syntax < Constant;
}

/** Whether it is the name of a builtin. */
export function isBuiltin(syntax: number): boolean {
  return syntax >= Builtin && syntax < Constant;
}

/** Whether it is a hard keyword. */
export function isKeyword(syntax: number): boolean {
  return syntax >= Constant;
}

/** Whether it is `format` or `format_map`. */
export function isFormatMethod(syntax: number): boolean {
  return syntax === Format || syntax === FormatMap;
}

/** Whether it is a name that is a keyword at the start of some statements, as `match` is. */
export function mayStartStatement(syntax: number): boolean {
  return syntax >= Match && syntax <= Lazy || syntax === Type || syntax === OldStatement;
}

/** Whether a `Kind` or `Word` can end an operand. */
export function isOperand(syntax: number): boolean {
  return isIdentifier(syntax) || syntax === Constant || syntax === Kind.Number ||
    syntax === Kind.String || syntax === Kind.FormatEnd || syntax === Kind.Close;
}
