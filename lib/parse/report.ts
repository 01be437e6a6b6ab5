/** The errors of a module. It chooses among those of a line as CPython does, and drops what only follows from another. */

import { type Failure, INVALID } from "./cursor.ts";
import { type Finding, MAX_FINDINGS } from "./finding.ts";
import { withHint } from "./hints.ts";
import { setOf } from "./tokens/kinds.ts";
import type { TokenList } from "./tokens/token_list.ts";

const MAY_GO_ON = setOf("dedent", "elif", "else", "except", "finally");

/** Collects errors in the order in which the parser meets them. */
export class Report {
  readonly findings: Finding[] = [];
  readonly #tokens: TokenList;
  /** The first token after the logical line of the last error, whether that was listed or dropped. */
  #afterLastError = -1;
  /** Whether the blocks are in doubt since an error, and the token up to which that has been checked. */
  #isInDoubt = false;
  #checkedTo = 0;

  constructor(tokens: TokenList) {
    this.#tokens = tokens;
  }

  get isFull(): boolean {
    return this.findings.length > MAX_FINDINGS;
  }

  /** A logical line could not be read. Its lexical faults come before what the parser made of them. */
  addFailure(failure: Failure, first: number, furthest: number): void {
    const tokens = this.#tokens;
    const newline = tokens.endOfLine(failure.index);
    const faults = tokens.faults.get(newline) ?? [];
    const [{ kind, start, reach } = failure.finding] = faults;
    const isOneBracket = faults.length === 1 && kind === "bracket";
    if (isOneBracket && tokens.kindAt(failure.index) === "stray indent" && isComplete(failure)) {
      const { message } = faults[0];
      const hint = `. Line ${tokens.rowOf(start)} has an ${message}.`;
      return this.#add([unexpectedIndent(tokens, failure.index, hint)], newline);
    }
    // CPython blames a bracket that is never closed only once it has read beyond that bracket's row.
    const reached = Math.max(failure.index, furthest);
    const isEarlier = isOneBracket && reach! > start &&
      reached < newline - 1 && tokens.rowOf(tokens.startAt(reached)) <= tokens.rowOf(start);
    if (isEarlier) return this.#add([{ ...failure.finding, from: start + 1, reach }], newline);
    // A line that has lost its first word is out of its column too.
    const isReported = newline < this.#afterLastError && /indent$/.test(tokens.kindAt(first - 1));
    this.#add(
      faults.length > 0 || isReported ? faults : [withHint(failure, tokens, first)],
      newline,
    );
  }

  /** A clause such as `else` has no statement to belong to. An earlier error may have taken that away. */
  addOrphan(failure: Failure, first: number): void {
    const tokens = this.#tokens;
    const newline = tokens.endOfLine(first);
    const word = tokens.textAt(first);
    const message = `${INVALID}. This '${word}' belongs to no statement; is its indentation right?`;
    const own = this.#doubts(first) ? [] : [{ ...failure.finding, message, isLayout: true }];
    this.#add(tokens.faults.get(newline) ?? own, newline);
  }

  /** The statement before a token lacks a part. */
  addMisfit(finding: Finding, index: number): void {
    this.#add(
      this.#doubts(index) ? [] : [{ ...finding, isLayout: true }],
      this.#tokens.endOfLine(index),
    );
  }

  /** A header has no block under it. */
  addMissingBlock(finding: Finding, index: number): void {
    this.#addLayout({ ...finding, isLayout: true }, index);
  }

  /** An indent opens no block, or a line's indentation has a fault. */
  addIndentation(index: number): void {
    const tokens = this.#tokens;
    this.#addLayout(tokens.faults.get(index)?.[0] ?? unexpectedIndent(tokens, index, ""), index);
  }

  /** One line in the wrong column makes the next look wrong too, and any that goes back to its level. */
  #addLayout(finding: Finding, index: number): void {
    const tokens = this.#tokens;
    let lineStart = index;
    while (["dedent", "indent"].includes(tokens.kindAt(lineStart - 1))) lineStart--;
    const follows = finding.kind === "indentation"
      ? this.#doubts(index)
      : lineStart <= this.#afterLastError && this.findings.at(-1)?.isLayout;
    this.#add(follows ? [] : [finding], tokens.endOfLine(index));
  }

  #add(findings: readonly Finding[], newline: number): void {
    for (const finding of findings) this.findings.push(finding);
    this.#afterLastError = this.#checkedTo = newline + 1;
    this.#isInDoubt = true;
  }

  /** After an error, the blocks are in doubt until a definition, or a later statement at the margin. */
  #doubts(index: number): boolean {
    const tokens = this.#tokens;
    for (; this.#isInDoubt && this.#checkedTo < index; this.#checkedTo++) {
      const at = this.#checkedTo;
      const isAtMargin = at > this.#afterLastError && tokens.isAtMargin(at) &&
        ["newline", "dedent"].includes(tokens.kindAt(at - 1)) && MAY_GO_ON[tokens.codeAt(at)] === 0;
      this.#isInDoubt = !isAtMargin && !["def", "class"].includes(tokens.kindAt(at));
    }
    return this.#isInDoubt;
  }
}

/** Whether the line would have been a whole statement, had it ended there. */
function isComplete({ finding }: Failure): boolean {
  return finding.message.endsWith("the end of the statement.");
}

function unexpectedIndent(tokens: TokenList, index: number, hint: string): Finding {
  const { text } = tokens;
  const end = tokens.startAt(index);
  let start = end;
  while (start > 0 && " \t\f".includes(text[start - 1])) start--;
  const message = `unexpected indent${hint}`;
  return { kind: "syntax", message, start, end: Math.max(end, start + 1), isLayout: true };
}
