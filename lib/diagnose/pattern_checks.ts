/** What the compiler refuses of the patterns of a `match`. Brackets limit how deep they nest. */

import { constantRepr } from "../parse/reprs.ts";
import type { Expression, NodeOf, Pattern } from "../parse/nodes.ts";
import { checkBound, checkDistinct, type Refuse } from "./name_checks.ts";

/** A key as Python would print it, and something that is equal for equal keys, if it is a literal. */
function literalOf(key: Expression): { shown: string; identity: string } | undefined {
  if (key.nodeType === "Constant") {
    const shown = constantRepr(key);
    const isNumber = /^(?:int|float|bool)$/.test(key.valueType);
    const isSmall = isNumber && typeof key.value !== "string" ||
      key.valueType === "complex" && key.value === 0;
    return { shown, identity: isSmall ? String(Number(key.value)) : shown };
  }
  if (key.nodeType === "UnaryOp") {
    const { shown, identity } = literalOf(key.operand)!;
    return {
      shown: shown === "0" ? shown : `-${shown}`,
      identity: identity === "0" ? identity : `-${identity}`,
    };
  }
  if (key.nodeType !== "BinOp") return undefined;
  const [real, imaginary] = [literalOf(key.left)!, literalOf(key.right)!];
  const shown = `(${real.identity}${key.op === "Add" ? "+" : "-"}${imaginary.shown})`;
  return { shown, identity: imaginary.identity === "0" ? real.identity : shown };
}

/** Checks one case's pattern. */
class PatternChecker {
  readonly #refuse: Refuse;
  #bound = new Set<string>();

  constructor(refuse: Refuse) {
    this.#refuse = refuse;
  }

  /** Unless it `mayCatchAll`, there are patterns after it that could then never match. */
  check(pattern: Pattern, mayCatchAll: boolean): void {
    switch (pattern.nodeType) {
      case "MatchValue":
        if (/Str$/.test(pattern.value.nodeType)) {
          this.#refuse("patterns may only match literals and attribute lookups", pattern);
        }
        return;
      case "MatchAs":
        if (pattern.pattern !== null) this.check(pattern.pattern, mayCatchAll);
        else if (!mayCatchAll) {
          const what = pattern.name === null ? "wildcard" : `name capture '${pattern.name}'`;
          this.#refuse(`${what} makes remaining patterns unreachable`, pattern);
        }
        return this.#bind(pattern.name, pattern);
      case "MatchStar":
        return this.#bind(pattern.name, pattern);
      case "MatchSequence":
        if (pattern.patterns.filter(({ nodeType }) => nodeType === "MatchStar").length > 1) {
          this.#refuse("multiple starred names in sequence pattern", pattern);
        }
        return this.#checkParts(pattern.patterns);
      case "MatchMapping":
        this.#checkKeys(pattern);
        this.#checkParts(pattern.patterns);
        return this.#bind(pattern.rest, pattern);
      case "MatchClass":
        this.#checkAttributes(pattern);
        return this.#checkParts([...pattern.patterns, ...pattern.kwd_patterns]);
      case "MatchOr":
        return this.#checkAlternatives(pattern, mayCatchAll);
    }
  }

  #checkParts(patterns: readonly Pattern[]): void {
    for (const pattern of patterns) this.check(pattern, true);
  }

  #bind(name: string | null, pattern: Pattern): void {
    if (name === null) return;
    checkBound(name, pattern, this.#refuse);
    if (this.#bound.has(name)) {
      this.#refuse(`multiple assignments to name '${name}' in pattern`, pattern);
    }
    this.#bound.add(name);
  }

  #checkKeys(pattern: NodeOf<"MatchMapping">): void {
    const seen = new Set<string>();
    for (const key of pattern.keys.filter(({ nodeType }) => nodeType !== "Attribute")) {
      const literal = literalOf(key);
      if (literal === undefined) {
        this.#refuse("mapping pattern keys may only match literals and attribute lookups", pattern);
      } else if (seen.has(literal.identity)) {
        this.#refuse(`mapping pattern checks duplicate key (${literal.shown})`, pattern);
      } else seen.add(literal.identity);
    }
  }

  #checkAttributes({ kwd_attrs, kwd_patterns }: NodeOf<"MatchClass">): void {
    const word = (name: string): string => `attribute name repeated in class pattern: ${name}`;
    checkDistinct(kwd_patterns, (_, at) => kwd_attrs[at], word, this.#refuse);
  }

  #checkAlternatives(pattern: NodeOf<"MatchOr">, mayCatchAll: boolean): void {
    const outer = this.#bound;
    const [first, ...others] = pattern.patterns.map((each, at) => {
      this.#bound = new Set();
      this.check(each, mayCatchAll && at === pattern.patterns.length - 1);
      return [...this.#bound].sort();
    });
    this.#bound = outer;
    if (others.some((names) => String(names) !== String(first))) {
      this.#refuse("alternative patterns bind different names", pattern);
    }
    for (const name of first) this.#bind(name, pattern);
  }
}

/** Refuses the first error in each case's pattern. */
export function checkPatterns({ cases }: NodeOf<"Match">, refuse: Refuse): void {
  cases.forEach(({ pattern, guard }, at) => {
    let count = 0;
    new PatternChecker((message, range) => void (count++ === 0 && refuse(message, range)))
      .check(pattern, guard !== null || at === cases.length - 1);
  });
}
