/** CPython's name for each operator. */

import type { OperatorType } from "./token.ts";

const NAMES: Readonly<Record<string, OperatorType>> = {
  "(": "LPAR",
  ")": "RPAR",
  "[": "LSQB",
  "]": "RSQB",
  "{": "LBRACE",
  "}": "RBRACE",
  ",": "COMMA",
  ":": "COLON",
  ";": "SEMI",
  ".": "DOT",
  "...": "ELLIPSIS",
  "->": "RARROW",
  "!": "EXCLAMATION",
  "~": "TILDE",
  "=": "EQUAL",
  ":=": "COLONEQUAL",
  "==": "EQEQUAL",
  "!=": "NOTEQUAL",
  "<": "LESS",
  "<=": "LESSEQUAL",
  ">": "GREATER",
  ">=": "GREATEREQUAL",
  "+": "PLUS",
  "+=": "PLUSEQUAL",
  "-": "MINUS",
  "-=": "MINEQUAL",
  "*": "STAR",
  "*=": "STAREQUAL",
  "/": "SLASH",
  "/=": "SLASHEQUAL",
  "%": "PERCENT",
  "%=": "PERCENTEQUAL",
  "@": "AT",
  "@=": "ATEQUAL",
  "**": "DOUBLESTAR",
  "**=": "DOUBLESTAREQUAL",
  "//": "DOUBLESLASH",
  "//=": "DOUBLESLASHEQUAL",
  "&": "AMPER",
  "&=": "AMPEREQUAL",
  "|": "VBAR",
  "|=": "VBAREQUAL",
  "^": "CIRCUMFLEX",
  "^=": "CIRCUMFLEXEQUAL",
  "<<": "LEFTSHIFT",
  "<<=": "LEFTSHIFTEQUAL",
  ">>": "RIGHTSHIFT",
  ">>=": "RIGHTSHIFTEQUAL",
};

/** Most operators are one character, and an index is cheaper than a hash. */
const BY_CODE = /* @__PURE__ */ Array.from(
  { length: 128 },
  (_, code) => NAMES[String.fromCharCode(code)] ?? "OP",
);

/**
 * The exact type of an OP token. It is `"OP"` for one that CPython has no name for, such as `$`.
 */
export function exactTypeOf(operator: string): OperatorType | "OP" {
  return (operator.length === 1 ? BY_CODE[operator.charCodeAt(0)] : NAMES[operator]) ?? "OP";
}
