/** Constants as Python prints them. */

import { repr } from "../source/characters.ts";
import type { Constant } from "./nodes.ts";

/** Python's `repr` of a float that is not negative. */
function floatRepr(value: number): string {
  if (value === Infinity) return "inf";
  const [digits, exponent] = value.toExponential().split("e");
  if (Number(exponent) >= -4 && Number(exponent) < 16) {
    return Number.isInteger(value) ? `${value}.0` : `${value}`;
  }
  return `${digits}e${exponent[0]}${exponent.slice(1).padStart(2, "0")}`;
}

function bytesRepr(bytes: readonly number[]): string {
  const text = bytes.map((byte) => String.fromCharCode(byte)).join("");
  return `b${
    repr(text).replace(/[\x80-\xff]/g, (char) => `\\x${char.charCodeAt(0).toString(16)}`)
  }`;
}

/** A character that we know only by its name keeps its escape, which Python reads as the same text. */
export function constantRepr(node: Constant): string {
  switch (node.valueType) {
    case "str":
      return repr(node.value ?? node.pieces);
    case "bytes":
      return bytesRepr(node.value);
    case "float":
      return floatRepr(Number(node.value));
    case "complex":
      return `${floatRepr(Number(node.value)).replace(/\.0$/, "")}j`;
    case "ellipsis":
      return "Ellipsis";
    default:
      return node.valueType === "int" ? String(node.value) : plainRepr(node.value);
  }
}

/** Python's `repr` of a string, a whole number, a boolean or null. */
export function plainRepr(value: unknown): string {
  if (typeof value === "string") return repr(value);
  return value === null
    ? "None"
    : value === true
    ? "True"
    : value === false
    ? "False"
    : String(value);
}
