/**
 * The types of the tree. They have the names and fields of Python's `ast` module, whose manual
 * describes them. A node with a place has `start` and `end`, which are indexes of the source string.
 */

import type {
  Arg,
  Arguments,
  Comprehension,
  Expression,
  Keyword,
  Located,
  Name,
  Operator,
} from "./expression_nodes.ts";

export type * from "./expression_nodes.ts";

/** A whole file. */
export interface Module {
  /** Which kind of node it is. */
  nodeType: "Module";
  /** Its statements. */
  body: Statement[];
  /** Always empty, since type comments are not read. */
  type_ignores: never[];
}

/** A stretch that could not be read. Only `errors: "recover"` gives one. `body` is the block under it. */
export type Invalid = Located<"Invalid", { body: Statement[] }>;

/** `def` or `async def`. It starts after its decorators. */
export type FunctionDef = Located<"FunctionDef" | "AsyncFunctionDef", {
  name: string;
  args: Arguments;
  body: Statement[];
  decorator_list: Expression[];
  returns: Expression | null;
  type_comment: null;
  type_params: TypeParam[];
}>;

/** `class`. It starts after its decorators. */
export type ClassDef = Located<"ClassDef", {
  name: string;
  bases: Expression[];
  keywords: Keyword[];
  body: Statement[];
  decorator_list: Expression[];
  type_params: TypeParam[];
}>;

/** Any statement. */
export type Statement =
  | FunctionDef
  | ClassDef
  | Located<"Return", { value: Expression | null }>
  | Located<"Delete", { targets: Expression[] }>
  | Located<"Assign", { targets: Expression[]; value: Expression; type_comment: null }>
  | Located<"TypeAlias", { name: Name; type_params: TypeParam[]; value: Expression }>
  | Located<"AugAssign", { target: Expression; op: Operator; value: Expression }>
  | Located<
    "AnnAssign",
    { target: Expression; annotation: Expression; value: Expression | null; simple: 0 | 1 }
  >
  | Located<
    "For" | "AsyncFor",
    {
      target: Expression;
      iter: Expression;
      body: Statement[];
      orelse: Statement[];
      type_comment: null;
    }
  >
  | Located<"While" | "If", { test: Expression; body: Statement[]; orelse: Statement[] }>
  | Located<"With" | "AsyncWith", { items: WithItem[]; body: Statement[]; type_comment: null }>
  | Located<"Match", { subject: Expression; cases: MatchCase[] }>
  | Located<"Raise", { exc: Expression | null; cause: Expression | null }>
  | Located<
    "Try" | "TryStar",
    { body: Statement[]; handlers: ExceptHandler[]; orelse: Statement[]; finalbody: Statement[] }
  >
  | Located<"Assert", { test: Expression; msg: Expression | null }>
  | Located<"Import", { names: Alias[] }>
  | Located<"ImportFrom", { module: string | null; names: Alias[]; level: number }>
  | Located<"Global" | "Nonlocal", { names: string[] }>
  | Located<"Expr", { value: Expression }>
  | Located<"Pass" | "Break" | "Continue", unknown>
  | Invalid;

/** The pattern of a `case`. */
export type Pattern =
  | Located<"MatchValue", { value: Expression }>
  | Located<"MatchSingleton", { value: boolean | null }>
  | Located<"MatchSequence" | "MatchOr", { patterns: Pattern[] }>
  | Located<"MatchMapping", { keys: Expression[]; patterns: Pattern[]; rest: string | null }>
  | Located<
    "MatchClass",
    { cls: Expression; patterns: Pattern[]; kwd_attrs: string[]; kwd_patterns: Pattern[] }
  >
  | Located<"MatchStar", { name: string | null }>
  | Located<"MatchAs", { pattern: Pattern | null; name: string | null }>
  | Invalid;

/** A type parameter. */
export type TypeParam =
  | Located<"TypeVar", { name: string; bound: Expression | null; default_value: Expression | null }>
  | Located<"ParamSpec" | "TypeVarTuple", { name: string; default_value: Expression | null }>;

/** An `except` clause. */
export type ExceptHandler = Located<
  "ExceptHandler",
  { type: Expression | null; name: string | null; body: Statement[] }
>;

/** One name of an import. */
export type Alias = Located<"alias", { name: string; asname: string | null }>;

/** One item of a `with`. */
export type WithItem = {
  nodeType: "withitem";
  context_expr: Expression;
  optional_vars: Expression | null;
};

/** A `case` clause. */
export type MatchCase = {
  nodeType: "match_case";
  pattern: Pattern;
  guard: Expression | null;
  body: Statement[];
};

/** Any node. */
export type Node =
  | Module
  | Statement
  | Expression
  | Pattern
  | TypeParam
  | ExceptHandler
  | Alias
  | WithItem
  | MatchCase
  | Arguments
  | Arg
  | Keyword
  | Comprehension;

/** The nodes that have one of some types. */
export type NodeOf<Type extends Node["nodeType"]> = Extract<Node, { nodeType: Type }>;
