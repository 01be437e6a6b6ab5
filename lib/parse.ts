/**
 * CPython's syntax tree, without the rest of pylight.
 *
 * @module
 */

export type { Diagnostic } from "./parse/finding.ts";
export type { Piece } from "./lex/literals.ts";
export type {
  Alias,
  Arg,
  Arguments,
  ClassDef,
  Comparison,
  Comprehension,
  Constant,
  ConstantValue,
  Context,
  ExceptHandler,
  Expression,
  FunctionDef,
  Invalid,
  Keyword,
  Located,
  MatchCase,
  Module,
  Name,
  Node,
  Operator,
  Pattern,
  Statement,
  TypeParam,
  UnaryOperator,
  WithItem,
} from "./parse/nodes.ts";
export { parse, type ParseOptions } from "./parse/parse.ts";
export { walk } from "./parse/walk.ts";
export { locator } from "./source/locator.ts";
