/** Targets are parsed as expressions, and judged afterwards. */

import type { Context, Expression } from "./nodes.ts";

const DESCRIPTIONS: Readonly<Record<string, string>> = {
  Attribute: "attribute",
  Subscript: "subscript",
  Starred: "starred",
  Name: "name",
  List: "list",
  Tuple: "tuple",
  Lambda: "lambda",
  Call: "function call",
  GeneratorExp: "generator expression",
  Yield: "yield expression",
  YieldFrom: "yield expression",
  Await: "await expression",
  ListComp: "list comprehension",
  SetComp: "set comprehension",
  DictComp: "dict comprehension",
  Dict: "dict literal",
  Set: "set display",
  JoinedStr: "f-string expression",
  TemplateStr: "t-string expression",
  Compare: "comparison",
  IfExp: "conditional expression",
  NamedExpr: "named expression",
};

/** What CPython's messages call an expression. */
export function describe(node: Expression): string {
  if (node.nodeType !== "Constant") return DESCRIPTIONS[node.nodeType] ?? "expression";
  if (node.valueType === "bool") return node.value ? "True" : "False";
  if (node.valueType === "NoneType") return "None";
  return node.valueType === "ellipsis" ? "ellipsis" : "literal";
}

/** Whether an expression is one place, as `+=` and an annotation need. */
export function isSingleTarget({ nodeType }: Expression): boolean {
  return nodeType === "Name" || nodeType === "Attribute" || nodeType === "Subscript";
}

/** Gives a target and its parts a context. Returns the first part that cannot be a target, if any. */
export function makeTarget(node: Expression, context: Context): Expression | undefined {
  switch (node.nodeType) {
    case "Name":
    case "Attribute":
    case "Subscript":
      node.ctx = context;
      return undefined;
    case "Starred":
      node.ctx = context;
      return context === "Del" ? node : makeTarget(node.value, context);
    case "List":
    case "Tuple":
      node.ctx = context;
      for (const element of node.elts) {
        const misfit = makeTarget(element, context);
        if (misfit !== undefined) return misfit;
      }
      return undefined;
    default:
      return node;
  }
}
