/** Operators, each the longest that fits. */

import type { Reader } from "../reader.ts";
import * as Ascii from "../source/ascii.ts";
import { byteSet } from "../source/utf8.ts";
import * as Kind from "./kind.ts";

const ASSIGNING = byteSet("-+*/%&|^@");

/** Eats the operator that starts with `first`, at the cursor. Alone it would be `kindAlone`. */
export function eatOperator(reader: Reader, first: number, kindAlone: Kind.Any): Kind.Any {
  reader.skipBytes(1);
  switch (first) {
    case Ascii.Equals:
    case Ascii.Bang:
      return reader.readByte(Ascii.Equals) ? Kind.Operator : kindAlone;
    case Ascii.Less:
    case Ascii.Greater:
      if (reader.readByte(first)) {
        return eatAssignmentSign(reader, first === Ascii.Greater ? Kind.ShiftRight : kindAlone);
      }
      // CPython still tokenizes Python 2's `<>`.
      if (!reader.readByte(Ascii.Equals) && first === Ascii.Less) reader.readByte(Ascii.Greater);
      return kindAlone;
    case Ascii.Minus:
      if (reader.readByte(Ascii.Greater)) return kindAlone;
      break;
    case Ascii.Star:
    case Ascii.Slash:
      reader.readByte(first);
  }
  return ASSIGNING[first] === 1 ? eatAssignmentSign(reader, kindAlone) : kindAlone;
}

function eatAssignmentSign(reader: Reader, kindWithout: Kind.Any): Kind.Any {
  return reader.readByte(Ascii.Equals) ? Kind.AugmentedAssign : kindWithout;
}
