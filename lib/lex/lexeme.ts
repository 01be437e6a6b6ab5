/** Predicates on a lexeme's `Kind`, and the two sets of rules by which one is read. */

import * as Kind from "./kind.ts";

// Local constants, unlike imports, are compiled into the code that uses them.
const Stray = Kind.Stray;
const Name = Kind.Name;
const OpenParen = Kind.OpenParen;
const FieldOpen = Kind.FieldOpen;
const Close = Kind.Close;
const FieldClose = Kind.FieldClose;

/** Whether a lexeme ends its line, joined to the next or not. */
export function endsLine(kind: number): boolean {
  return kind <= Kind.Continuation;
}

/** Whether a lexeme, or a `Word`, means something to the grammar. */
export function isSignificant(kind: number): boolean {
  return kind > Stray;
}

/** Whether a lexeme is a string, or an f-string's text or quotes. */
export function isStringPart(kind: number): boolean {
  return kind >= Kind.String && kind <= Kind.FormatEnd;
}

/** Whether a lexeme is punctuation or an operator. */
export function isMark(kind: number): boolean {
  return kind > Name;
}

/** Whether a lexeme is a name, punctuation or an operator. */
export function isNameOrMark(kind: number): boolean {
  return kind >= Name;
}

/** Whether a lexeme opens a bracket or a field. */
export function isOpening(kind: number): boolean {
  return kind >= OpenParen && kind <= FieldOpen;
}

/** Whether a lexeme closes a bracket or a field. */
export function isClosing(kind: number): boolean {
  return kind === Close || kind === FieldClose;
}

/** Whether a lexeme is one of a field's own marks. */
export function isFieldMark(kind: number): boolean {
  return kind >= FieldOpen && kind <= Kind.FieldColon && kind !== Close;
}

/** Whether a lexeme is `=`, `:=`, or `+=` and its kin. */
export function isAssigning(kind: number): boolean {
  return kind >= Kind.Assign && kind <= Kind.Walrus;
}

/** Whether a lexeme is an operator, the assigning ones included. */
export function isOperator(kind: number): boolean {
  return kind >= Kind.Assign && kind <= Kind.Operator;
}

/**
 * The two ways in which CPython reads source, which differ only on unusual or broken input.
 *
 * - `"compiler"`: a lone CR is a line break, and a name holds identifier characters only.
 * - `"tokenize"`: a lone CR sticks to what follows it, and a name takes any non-ASCII character.
 */
export type Rules = "compiler" | "tokenize";
