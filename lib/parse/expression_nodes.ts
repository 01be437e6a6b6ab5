/** The types of the tree's expressions. */

import type { Piece } from "../lex/literals.ts";

/** A node for each of some types, with these fields and a range of the source string. */
export type Located<Type extends string, Fields> = Type extends unknown
  ? { nodeType: Type } & Fields & { start: number; end: number }
  : never;

/** What is done with a name, an attribute or an item. */
export type Context = "Load" | "Store" | "Del";

/** A binary operator. */
// deno-fmt-ignore
export type Operator =
  | "Add" | "Sub" | "Mult" | "MatMult" | "Div" | "FloorDiv" | "Mod" | "Pow"
  | "LShift" | "RShift" | "BitOr" | "BitXor" | "BitAnd";

/** A unary operator. */
export type UnaryOperator = "Invert" | "Not" | "UAdd" | "USub";

/** An operator that compares. */
// deno-fmt-ignore
export type Comparison =
  | "Eq" | "NotEq" | "Lt" | "LtE" | "Gt" | "GtE" | "Is" | "IsNot" | "In" | "NotIn";

/**
 * A literal's Python type, and its value in a form that JSON keeps.
 *
 * - An `int` that a number cannot hold exactly is its decimal digits, so `BigInt(value)` is exact.
 * - A `float` that overflows is `"Infinity"`, so `Number(value)` is right. A `complex` has its
 *   imaginary part, in the same way.
 * - A `str` has no `value`, but `pieces`, if it has a `\N{...}` escape, or if it has two surrogates
 *   that JavaScript would take for one character.
 */
export type ConstantValue =
  | { valueType: "str"; value: string }
  | { valueType: "str"; value: null; pieces: Piece[] }
  | { valueType: "bytes"; value: number[] }
  | { valueType: "int"; value: number | string }
  | { valueType: "float" | "complex"; value: number | "Infinity" }
  | { valueType: "bool"; value: boolean }
  | { valueType: "NoneType" | "ellipsis"; value: null };

/** A literal. Its `kind` is `"u"` for a string with that prefix. */
export type Constant = Located<"Constant", ConstantValue & { kind: "u" | null }>;

/** A variable's name, in NFKC. */
export type Name = Located<"Name", { id: string; ctx: Context }>;

/** Any expression. */
export type Expression =
  | Name
  | Constant
  | Located<"BoolOp", { op: "And" | "Or"; values: Expression[] }>
  | Located<"NamedExpr", { target: Name; value: Expression }>
  | Located<"BinOp", { left: Expression; op: Operator; right: Expression }>
  | Located<"UnaryOp", { op: UnaryOperator; operand: Expression }>
  | Located<"Lambda", { args: Arguments; body: Expression }>
  | Located<"IfExp", { test: Expression; body: Expression; orelse: Expression }>
  | Located<"Dict", { keys: (Expression | null)[]; values: Expression[] }>
  | Located<"Set", { elts: Expression[] }>
  | Located<
    "ListComp" | "SetComp" | "GeneratorExp",
    { elt: Expression; generators: Comprehension[] }
  >
  | Located<"DictComp", { key: Expression; value: Expression; generators: Comprehension[] }>
  | Located<"Await" | "YieldFrom", { value: Expression }>
  | Located<"Yield", { value: Expression | null }>
  | Located<"Compare", { left: Expression; ops: Comparison[]; comparators: Expression[] }>
  | Located<"Call", { func: Expression; args: Expression[]; keywords: Keyword[] }>
  | Located<
    "FormattedValue",
    { value: Expression; conversion: number; format_spec: Expression | null }
  >
  | Located<
    "Interpolation",
    { value: Expression; str: string; conversion: number; format_spec: Expression | null }
  >
  | Located<"JoinedStr" | "TemplateStr", { values: Expression[] }>
  | Located<"Attribute", { value: Expression; attr: string; ctx: Context }>
  | Located<"Subscript", { value: Expression; slice: Expression; ctx: Context }>
  | Located<"Starred", { value: Expression; ctx: Context }>
  | Located<"List" | "Tuple", { elts: Expression[]; ctx: Context }>
  | Located<
    "Slice",
    { lower: Expression | null; upper: Expression | null; step: Expression | null }
  >;

/** One `for` of a comprehension, with its conditions. */
export type Comprehension = {
  nodeType: "comprehension";
  target: Expression;
  iter: Expression;
  ifs: Expression[];
  is_async: 0 | 1;
};

/** The parameters of a function or a lambda. */
export type Arguments = {
  nodeType: "arguments";
  posonlyargs: Arg[];
  args: Arg[];
  vararg: Arg | null;
  kwonlyargs: Arg[];
  kw_defaults: (Expression | null)[];
  kwarg: Arg | null;
  defaults: Expression[];
};

/** One parameter. */
export type Arg = Located<
  "arg",
  { arg: string; annotation: Expression | null; type_comment: null }
>;

/** A keyword argument, or with no `arg` a `**` one. */
export type Keyword = Located<"keyword", { arg: string | null; value: Expression }>;
