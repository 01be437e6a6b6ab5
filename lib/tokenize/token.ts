/** CPython's tokens. */

/** The `type` of a token, as CPython names it. */
export type TokenType =
  | "ENCODING"
  | "NAME"
  | "NUMBER"
  | "STRING"
  | "OP"
  | "COMMENT"
  | "NEWLINE"
  | "NL"
  | "INDENT"
  | "DEDENT"
  | "FSTRING_START"
  | "FSTRING_MIDDLE"
  | "FSTRING_END"
  | "TSTRING_START"
  | "TSTRING_MIDDLE"
  | "TSTRING_END"
  | "ERRORTOKEN"
  | "ENDMARKER";

/** The `exactType` of an operator or delimiter, as CPython names it. */
export type OperatorType =
  | `${"L" | "R"}${"PAR" | "SQB" | "BRACE"}`
  | `${"PLUS" | "STAR" | "SLASH" | "PERCENT" | "AT" | "DOUBLESTAR" | "DOUBLESLASH"}${"" | "EQUAL"}`
  | `${"AMPER" | "VBAR" | "CIRCUMFLEX" | "LEFTSHIFT" | "RIGHTSHIFT"}${"" | "EQUAL"}`
  | `${"LESS" | "GREATER" | "COLON"}${"" | "EQUAL"}`
  | `${"" | "EQ" | "NOT" | "MIN"}EQUAL`
  | "MINUS"
  | "COMMA"
  | "SEMI"
  | "DOT"
  | "TILDE"
  | "RARROW"
  | "ELLIPSIS"
  | "EXCLAMATION";

/** A token, with the fields of CPython's `TokenInfo` and its place in the JavaScript string. */
export interface Token {
  /** Its type. Every operator is `"OP"`. */
  type: TokenType;
  /** Which operator it is, or else its type. */
  exactType: TokenType | OperatorType;
  /** Its text. */
  string: string;
  /** Where it starts. Rows count from 1, and columns from 0 in code points. */
  start: [row: number, column: number];
  /** Where it ends. */
  end: [row: number, column: number];
  /** The physical lines that it stands on. */
  line: string;
  /** The index of its start in the source string. */
  offset: number;
  /** The index of its end in the source string. */
  endOffset: number;
  /** Lines just before it that hold only a backslash, and so are in no token's `line`. Rare. */
  skippedLines?: string;
}

/** Whether the token opens an f-string or a t-string. */
export function isFormatStart(type: string): boolean {
  return type === "FSTRING_START" || type === "TSTRING_START";
}

/** Whether the token closes an f-string or a t-string. */
export function isFormatEnd(type: string): boolean {
  return type === "FSTRING_END" || type === "TSTRING_END";
}
