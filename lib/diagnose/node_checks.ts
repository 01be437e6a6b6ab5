/** What the compiler refuses of a node, wherever it stands. */

import { parametersOf } from "../names/binder.ts";
import type { Range } from "../parse/cursor.ts";
import type { Context, Expression, Keyword, Node, TypeParam } from "../parse/nodes.ts";
import { checkBound, checkDistinct, type Refuse } from "./name_checks.ts";
import { checkPatterns } from "./pattern_checks.ts";

/** The most targets that can stand before a starred one. */
const MAX_BEFORE_STAR = 255;

/** Checks a name or an attribute. */
export function checkTarget(name: string, node: Range & { ctx: Context }, refuse: Refuse): void {
  if (name !== "__debug__" || node.ctx === "Load") return;
  refuse(`cannot ${node.ctx === "Del" ? "delete" : "assign to"} __debug__`, node);
}

/** Checks the keywords of a call or a class. */
export function checkKeywords(keywords: readonly Keyword[], refuse: Refuse): void {
  checkDistinct(keywords, ({ arg }) => arg, (name) => `keyword argument repeated: ${name}`, refuse);
}

function checkTypeParameters(all: readonly TypeParam[], refuse: Refuse): void {
  checkDistinct(all, ({ name }) => name, (name) => `duplicate type parameter '${name}'`, refuse);
  const late = all.find((each, at) => each.default_value === null && all[at - 1]?.default_value);
  if (late) {
    refuse(`non-default type parameter '${late.name}' follows default type parameter`, late);
  }
}

function isStarred({ nodeType }: Expression): boolean {
  return nodeType === "Starred";
}

/** Checks a tuple or a list that is assigned to. */
export function checkUnpacking(node: Range & { elts: Expression[] }, refuse: Refuse): void {
  const first = node.elts.findIndex(isStarred);
  if (first > MAX_BEFORE_STAR) refuse("too many expressions in star-unpacking assignment", node);
  else if (first !== node.elts.findLastIndex(isStarred)) {
    refuse("multiple starred expressions in assignment", node);
  }
}

/** Checks a node of any other type. */
export function checkNode(node: Node, refuse: Refuse): void {
  switch (node.nodeType) {
    case "arguments": {
      const word = (name: string): string => `duplicate argument '${name}' in function definition`;
      return checkDistinct(parametersOf(node), ({ arg }) => arg, word, refuse);
    }
    case "ClassDef":
    case "FunctionDef":
    case "AsyncFunctionDef":
      checkBound(node.name, node, refuse);
      if (node.nodeType === "ClassDef") checkKeywords(node.keywords, refuse);
      return checkTypeParameters(node.type_params, refuse);
    case "TypeAlias":
      return checkTypeParameters(node.type_params, refuse);
    case "alias":
      return checkBound(node.asname ?? node.name.split(".")[0], node, refuse);
    case "ExceptHandler":
      return checkBound(node.name, node, refuse);
    case "AnnAssign": {
      // With no value, the indexes of   a[*b]: int   are evaluated one by one.
      const index = node.value === null && node.target.nodeType === "Subscript" &&
        node.target.slice;
      const star = index && index.nodeType === "Tuple" && index.elts.find(isStarred);
      return star ? refuse("can't use starred expression here", star) : undefined;
    }
    case "Try": {
      const bare = node.handlers.slice(0, -1).find(({ type }) => type === null);
      return bare && refuse("default 'except:' must be last", bare);
    }
    case "Match":
      return checkPatterns(node, refuse);
  }
}
