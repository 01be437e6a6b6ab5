/** Makes the nodes of literals, with values that JSON keeps. */

import type { Piece } from "../lex/literals.ts";
import type { Constant, ConstantValue } from "./nodes.ts";

type Plain = Exclude<ConstantValue, { pieces: Piece[] }>;

/** Every constant is made here, so that all have one shape. */
export function constant<Value extends Plain>(
  valueType: Value["valueType"],
  value: Value["value"],
  start: number,
  end: number,
  kind: "u" | null = null,
): Constant {
  return { nodeType: "Constant", valueType, value, kind, start, end } as Constant;
}

/** The constant of a well-formed number. */
export function numberConstant(text: string, start: number, end: number): Constant {
  const digits = text.includes("_") ? text.replaceAll("_", "") : text;
  if (/^0[box]|^\d+$/i.test(digits)) {
    const value = Number(digits);
    return constant(
      "int",
      Number.isSafeInteger(value) ? value : String(BigInt(digits)),
      start,
      end,
    );
  }
  const value = parseFloat(digits);
  const type = /j$/i.test(digits) ? "complex" : "float";
  return constant(type, value === Infinity ? "Infinity" : value, start, end);
}

/** Python keeps two surrogates apart, even if they could be a pair. */
function wouldPair(before: string, after: string): boolean {
  return (after.charCodeAt(0) & 0xfc00) === 0xdc00 &&
    (before.charCodeAt(before.length - 1) & 0xfc00) === 0xd800;
}

/** The constant of a string, from the pieces of all its literals. */
export function textConstant(all: Piece[], start: number, end: number, kind: "u" | null): Constant {
  const pieces: Piece[] = [];
  let [text, last] = ["", ""];
  for (const piece of all) {
    if (typeof piece !== "string" || wouldPair(last, piece)) {
      if (text !== "") pieces.push(text);
      text = last = "";
    }
    if (typeof piece !== "string") pieces.push(piece);
    else if (piece !== "") text += last = piece;
  }
  if (pieces.length === 0) return constant("str", text, start, end, kind);
  if (text !== "") pieces.push(text);
  return { nodeType: "Constant", valueType: "str", value: null, pieces, kind, start, end };
}
