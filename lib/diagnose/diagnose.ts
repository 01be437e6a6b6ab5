/** Every error that CPython would find before it runs a text, in order and without cascades. */

import { dialectFrom, pythonOnly, type SourceOptions } from "../dialects/python_only.ts";
import { type Diagnostic, type Finding, inOrder, toDiagnostics } from "../parse/finding.ts";
import { type Parsed, parseModule } from "../parse/parse.ts";
import { checkCode } from "../source/limits.ts";
import { lineContaining } from "../source/lines.ts";
import { compilerFindings } from "./compiler.ts";

/**
 * Leaves out the compiler's errors that a syntax error may have caused. A broken line may have bound a
 * name, and a wrong indent moves statements out of their blocks, even into the next top-level one.
 */
function withoutCascades({ module, findings, tokens }: Parsed, later: Finding[]): Finding[] {
  if (findings.length === 0) return later;
  const starts = [0, ...module.body.map(({ start }) => start)];
  const statementOf = ({ start }: Finding): number => lineContaining(starts, start);
  const broken = new Set(findings.map(statementOf));
  const shifted = new Set(findings.filter(({ isLayout }) => isLayout).map(statementOf));
  return later.filter((finding) => {
    const own = statementOf(finding);
    const isMoved = !tokens.isAtMargin(tokens.indexAfter(starts[own])) && shifted.size > 0 ||
      [own - 1, own, own + 1].some((at) => shifted.has(at));
    return !isMoved && !(finding.isOfScopes && broken.has(own));
  });
}

/** An error, such as one about a block, cut short at the end of its first line. */
export function onOneLine(code: string, finding: Finding): Finding {
  const length = code.slice(finding.start, finding.end).search(/[\r\n]/);
  return length > 0 ? { ...finding, end: finding.start + length } : finding;
}

/** Every error of plain Python, in order. */
export function findErrors(code: string, isInteractive: boolean): Finding[] {
  const parsed = parseModule(code);
  const later = withoutCascades(parsed, compilerFindings(parsed, isInteractive));
  if (later.length === 0) return parsed.findings;
  // One comprehension can await several times.
  const distinct = new Map(
    later.map((each) => [`${each.start} ${each.message}`, onOneLine(code, each)]),
  );
  return inOrder([...parsed.findings, ...distinct.values()]);
}

/**
 * Every error that would stop CPython 3.14 from compiling `code`, in order. Valid code gives none, and
 * one slip gives one. After a million errors, one more of kind `"limit"` ends the list.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { diagnose } from "pylight";
 *
 * assert.deepEqual(diagnose("if ready\n    run(1\nbreak\n").map(({ message }) => message), [
 *   "expected ':'",
 *   "'(' was never closed",
 *   "'break' outside loop",
 * ]);
 * assert.deepEqual(diagnose("%time await run()", { dialect: "ipython" }), []);
 * ```
 */
export function diagnose(code: string, options: SourceOptions = {}): Diagnostic[] {
  checkCode(code);
  const dialect = dialectFrom(options);
  return toDiagnostics(code, findErrors(pythonOnly(code, dialect), dialect !== "python"));
}
