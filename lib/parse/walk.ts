/** Going through a tree. Nothing here recurses, since a long chain of `+` or `elif` is a deep tree. */

import type { Node } from "./nodes.ts";

/** For each type, the fields that hold its children, in the order of the source where that is fixed. */
const FIELDS_BY_TYPES: Readonly<Record<string, string>> = {
  "Module Invalid": "body",
  "FunctionDef AsyncFunctionDef": "decorator_list type_params args returns body",
  "ClassDef": "decorator_list type_params bases keywords body",
  "Return Expr Await Yield YieldFrom Attribute Starred keyword MatchValue": "value",
  "Delete": "targets",
  "Assign": "targets value",
  "TypeAlias": "name type_params value",
  "AugAssign NamedExpr": "target value",
  "AnnAssign": "target annotation value",
  "For AsyncFor": "target iter body orelse",
  "While If": "test body orelse",
  "With AsyncWith": "items body",
  "Match": "subject cases",
  "Raise": "exc cause",
  "Try TryStar": "body handlers orelse finalbody",
  "Assert": "test msg",
  "Import ImportFrom": "names",
  "BoolOp JoinedStr TemplateStr": "values",
  "BinOp": "left right",
  "UnaryOp": "operand",
  "Lambda": "args body",
  "IfExp": "body test orelse",
  "Dict": "keys values",
  "Set List Tuple": "elts",
  "ListComp SetComp GeneratorExp": "elt generators",
  "DictComp": "key value generators",
  "Compare": "left comparators",
  "Call": "func args keywords",
  "FormattedValue Interpolation": "value format_spec",
  "Subscript": "value slice",
  "Slice": "lower upper step",
  "comprehension": "target iter ifs",
  "ExceptHandler": "type body",
  "arguments": "posonlyargs args defaults vararg kwonlyargs kw_defaults kwarg",
  "arg": "annotation",
  "withitem": "context_expr optional_vars",
  "match_case": "pattern guard body",
  "MatchSequence MatchOr": "patterns",
  "MatchMapping": "keys patterns",
  "MatchClass": "cls patterns kwd_patterns",
  "MatchAs": "pattern",
  "TypeVar": "bound default_value",
  "ParamSpec TypeVarTuple": "default_value",
};

const FIELDS = new Map(
  Object.entries(FIELDS_BY_TYPES).flatMap(([types, fields]) =>
    types.split(" ").map((type) => [type, fields.split(" ")] as const)
  ),
);

/** The types whose lists of children take turns in the source:   {a: b, c: d}     f(a=1, *b) */
const INTERLEAVED = new Set(["Dict", "Call", "ClassDef", "arguments", "MatchMapping"]);

/** A node's children, in the order of the source. */
export function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  for (const field of FIELDS.get(node.nodeType) ?? []) {
    const value = (node as unknown as Record<string, Node | null | (Node | null)[]>)[field];
    if (Array.isArray(value)) {
      for (const child of value) if (child !== null) children.push(child);
    } else if (value !== null) children.push(value);
  }
  if (!INTERLEAVED.has(node.nodeType)) return children;
  return (children as (Node & { start: number })[]).sort((a, b) => a.start - b.start);
}

/**
 * Yields a node and its descendants: parents first, and siblings in the order of the source.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { parse, walk } from "pylight/parse";
 *
 * const names = [...walk(parse("a if b else c"))].filter((node) => node.nodeType === "Name");
 * assert.deepEqual(names.map(({ id }) => id), ["a", "b", "c"]);
 * ```
 */
export function* walk(node: Node): Generator<Node, void, undefined> {
  for (const waiting = [node]; waiting.length > 0;) {
    const next = waiting.pop()!;
    yield next;
    const children = childrenOf(next);
    while (children.length > 0) waiting.push(children.pop()!);
  }
}
