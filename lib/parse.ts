/**
 * CPython's syntax tree, without the rest of pylight.
 *
 * @module
 */

export type { Diagnostic } from "./parse/finding.ts";
export type { Piece } from "./lex/literals.ts";
export type * from "./parse/nodes.ts";
export { parse, type ParseOptions } from "./parse/parse.ts";
export { walk } from "./parse/walk.ts";
export { locator } from "./source/locator.ts";
