/** Operators, each the longest that fits. */

import type { Reader } from "../reader.ts";
import { Ascii } from "../source/ascii.ts";
import { Kind } from "./lexeme.ts";

/** Eats the operator that starts with `first`, the byte at the cursor. */
export function eatOperator(reader: Reader, first: number): Kind {
  reader.skipBytes(1);
  switch (first) {
    case Ascii.Equals:
      return reader.readByte(Ascii.Equals) ? Kind.Operator : Kind.Assign;
    case Ascii.Bang:
      return reader.readByte(Ascii.Equals) ? Kind.Operator : Kind.Bang;
    case Ascii.Less:
    case Ascii.Greater:
      if (reader.readByte(first)) return eatAssignmentSign(reader, Kind.Operator);
      // CPython still tokenizes Python 2's `<>`.
      if (!reader.readByte(Ascii.Equals) && first === Ascii.Less) reader.readByte(Ascii.Greater);
      return Kind.Operator;
    case Ascii.Minus:
      if (reader.readByte(Ascii.Greater)) return Kind.Operator;
      break;
    case Ascii.Star:
      reader.readByte(Ascii.Star);
      return eatAssignmentSign(reader, Kind.Star);
    case Ascii.Slash:
      reader.readByte(Ascii.Slash);
      break;
    case Ascii.At:
      return eatAssignmentSign(reader, Kind.At);
    case Ascii.Tilde:
      return Kind.Operator;
  }
  return eatAssignmentSign(reader, Kind.Operator);
}

function eatAssignmentSign(reader: Reader, kindWithout: Kind): Kind {
  return reader.readByte(Ascii.Equals) ? Kind.AugmentedAssign : kindWithout;
}
