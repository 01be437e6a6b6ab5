/** Imports from `__future__`, whose features CPython checks as it parses. */

import type { Finding } from "./finding.ts";
import type { Constant, Module, Node, NodeOf, Statement } from "./nodes.ts";

// deno-fmt-ignore
const FEATURES = [
  "nested_scopes", "generators", "division", "absolute_import", "with_statement", "print_function",
  "unicode_literals", "barry_as_FLUFL", "generator_stop", "annotations",
];

/** The docstring that a body starts with, if it does. */
export function docstringOf([first]: readonly Statement[]): Constant | undefined {
  const value = first?.nodeType === "Expr" ? first.value : undefined;
  return value?.nodeType === "Constant" && value.valueType === "str" ? value : undefined;
}

/** Whether a node is a `from __future__ import`. */
export function isFuture(node: Node): boolean {
  return node.nodeType === "ImportFrom" && node.module === "__future__" && node.level === 0;
}

/** The imports from `__future__` that a module starts with. A broken line may have been one. */
export function leadingFutures({ body }: Module): NodeOf<"ImportFrom">[] {
  const first = docstringOf(body) ? 1 : 0;
  const end = body.findIndex((node, at) =>
    at >= first && !isFuture(node) && node.nodeType !== "Invalid"
  );
  return body.slice(first, end < 0 ? undefined : end).filter((node) =>
    node.nodeType === "ImportFrom"
  );
}

/** An error for each feature among those that Python does not have. */
export function unknownFeatures(module: Module): Finding[] {
  return leadingFutures(module).flatMap(({ names }) => names)
    .filter(({ name }) => !FEATURES.includes(name))
    .map(({ name, start, end }) => {
      const message = name === "braces" ? "not a chance" : `future feature ${name} is not defined`;
      return { kind: "syntax", message, start, end };
    });
}
