/** From source to CPython's syntax tree. */

import { keepShape } from "../keep_shape.ts";
import { checkKeys, choose } from "../options.ts";
import { checkCode } from "../source/limits.ts";
import { NULL_BYTES } from "../source/token_error.ts";
import { type Diagnostic, type Finding, inOrder, MAX_FINDINGS, toDiagnostics } from "./finding.ts";
import { unknownFeatures } from "./futures.ts";
import type { Module } from "./nodes.ts";
import { Parser } from "./parser.ts";
import { readMendedTokens } from "./tokens/lost_quote.ts";
import type { TokenList } from "./tokens/token_list.ts";

/** Options of {@linkcode parse}. */
export interface ParseOptions {
  /** With `"recover"`, bad syntax is listed in the module's `errors`. The default is `"throw"`. */
  errors?: "throw" | "recover";
}

/** A module that has been parsed, whatever its errors. */
export interface Parsed {
  readonly module: Module;
  readonly tokens: TokenList;
  /** In order. */
  readonly findings: Finding[];
}

/** A NUL is an error even in a string or a comment. */
function withNuls(code: string, findings: Finding[]): Finding[] {
  let at = code.indexOf("\0");
  if (at < 0) return findings;
  const all = findings.filter(({ start, end }) => code.slice(start, end) !== "\0");
  for (let count = 0; at >= 0 && count <= MAX_FINDINGS; count++, at = code.indexOf("\0", at + 1)) {
    all.push({ kind: "character", message: NULL_BYTES, start: at, end: at + 1 });
  }
  return all;
}

/** Parses any text, and keeps what later passes need. */
export function parseModule(code: string): Parsed {
  checkCode(code);
  const tokens = readMendedTokens(code);
  const parser = new Parser(tokens);
  const module = parser.module();
  keepShape("parser", () => new Parser(readMendedTokens("")));
  const findings = parser.report.findings.concat(unknownFeatures(module));
  return { module, tokens, findings: inOrder(withNuls(code, findings)) };
}

/**
 * The tree that CPython 3.14's `ast.parse` gives, as plain data.
 *
 * @throws {SyntaxError} Where `ast.parse` does. It has the fields of a {@linkcode Diagnostic}, and a
 * `line` and a `column` that count from 1.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { parse } from "pylight/parse";
 *
 * assert.deepEqual(parse("del a").body, [{
 *   nodeType: "Delete",
 *   targets: [{ nodeType: "Name", id: "a", ctx: "Del", start: 4, end: 5 }],
 *   start: 0,
 *   end: 5,
 * }]);
 * assert.throws(() => parse("if a"), { message: "expected ':'", line: 1 });
 * ```
 */
export function parse(code: string, options?: { errors?: "throw" }): Module;
/** The same for any text. What could not be read is in `errors`, and has an `Invalid` node. */
export function parse(
  code: string,
  options: { errors: "recover" },
): Module & { errors: Diagnostic[] };
/** Either of those, as the options say. */
export function parse(code: string, options?: ParseOptions): Module & { errors?: Diagnostic[] };
export function parse(
  code: string,
  options: ParseOptions = {},
): Module & { errors?: Diagnostic[] } {
  checkKeys("options", options, ["errors"]);
  const recovers = choose("errors", options.errors, ["throw", "recover"]) === "recover";
  const { module, findings } = parseModule(code);
  if (recovers) return { ...module, errors: toDiagnostics(code, findings) };
  if (findings.length === 0) return module;
  const [first] = toDiagnostics(code, [findings[0]]);
  const [line, column] = first.start;
  throw Object.assign(new SyntaxError(first.message), first, { line, column: column + 1 });
}
