/** The style that a TextMate theme's rules give a stack of scopes, as VS Code and Shiki decide it. */

import { type Fields, fieldsOf } from "../options.ts";

/** A colour as themes write it, with or without alpha. */
export const HEX_COLOR = /^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i;

/** What a rule sets. */
export interface Settings {
  readonly foreground?: string;
  readonly fontStyle?: string;
}

/** One selector of a rule, without the scope that it styles. */
interface Rule {
  /** The scopes that must be around, innermost first. `>` demands that the next be adjacent. */
  readonly parents: readonly string[];
  readonly settings: Settings;
}

/** A rule as it bears on one scope, with how many of that scope's parts it names. */
interface Candidate extends Rule {
  readonly depth: number;
}

function covers(pattern: string, scope: string): boolean {
  return scope === pattern || scope.startsWith(`${pattern}.`);
}

function hasParents(parents: readonly string[], scopes: readonly string[], at: number): boolean {
  return parents.every((parent, index) => {
    if (parent === ">") return true;
    if (parents[index - 1] === ">") return --at >= 0 && covers(parent, scopes[at]);
    do at--; while (at >= 0 && !covers(parent, scopes[at]));
    return at >= 0;
  });
}

/** A longer scope comes first, then longer parents, and then more of them. */
function bySpecificity(a: Candidate, b: Candidate): number {
  const [ofA, ofB] = [a, b].map(({ parents }) => parents.filter((parent) => parent !== ">"));
  const differs = ofA.findIndex((parent, at) =>
    at < ofB.length && parent.length !== ofB[at].length
  );
  return b.depth - a.depth ||
    (differs < 0 ? b.parents.length - a.parents.length : ofB[differs].length - ofA[differs].length);
}

/** Each setting of `over`, or else of `under`. */
export function overlaid(under: Settings, over: Settings): Settings {
  return {
    foreground: over.foreground ?? under.foreground,
    fontStyle: over.fontStyle ?? under.fontStyle,
  };
}

/** A theme's rules, by the scope that each styles. */
export class Selectors {
  readonly #rules = new Map<string, Rule[]>();
  readonly #candidates = new Map<string, Candidate[]>();
  readonly #colorOf: (value: unknown) => string | undefined;

  /** `colorOf` gives a rule's colour, or undefined for a value that is to be passed over. */
  constructor(entries: readonly Fields[], colorOf: (value: unknown) => string | undefined) {
    this.#colorOf = colorOf;
    for (const { scope, settings: given } of entries) {
      const settings = this.checked(fieldsOf(given));
      const selectors: unknown[] = Array.isArray(scope)
        ? scope
        : String(scope ?? "").replace(/^,+|,+$/g, "").split(",");
      for (const selector of selectors) {
        const [innermost, ...parents] = String(selector).trim().split(" ").reverse();
        const rules = this.#rules.get(innermost) ?? [];
        rules.push({ parents, settings });
        this.#rules.set(innermost, rules);
      }
    }
  }

  /** The settings in a theme's object, without those that are to be passed over. */
  checked({ foreground, fontStyle }: Fields): Settings {
    return {
      foreground: this.#colorOf(foreground),
      fontStyle: typeof fontStyle === "string" ? fontStyle : undefined,
    };
  }

  /** What the rules set for a scope that stands in no other, without the theme's defaults. */
  ownSettingsFor(scope: string): Settings {
    return this.#candidatesFor(scope).find(({ parents }) => parents.length === 0)!.settings;
  }

  /** The settings of the innermost of `scopes`, which inherits from those around it. */
  settingsFor(scopes: readonly string[]): Settings {
    const defaults = (this.#rules.get("") ?? []).map(({ settings }) => settings).reduce(
      overlaid,
      {},
    );
    return scopes.reduce((outer, scope, at) => {
      const best = this.#candidatesFor(scope).find(({ parents }) =>
        hasParents(parents, scopes, at)
      );
      return overlaid(outer, best!.settings);
    }, defaults);
  }

  /**
   * The rules that can style a scope, best first. Only one applies, so each takes what it does not
   * set from the rule for a shorter scope with the same parents, or else with none.
   */
  #candidatesFor(scope: string): Candidate[] {
    const known = this.#candidates.get(scope);
    if (known !== undefined) return known;
    const byParents = new Map<string, Candidate>([["", { parents: [], settings: {}, depth: 0 }]]);
    const parts = scope.split(".");
    for (let depth = 1; depth <= parts.length; depth++) {
      const rules = this.#rules.get(parts.slice(0, depth).join(".")) ?? [];
      rules.sort((a, b) => a.parents.length - b.parents.length);
      for (const { parents, settings } of rules) {
        const key = parents.join(" ");
        const under = byParents.get(key) ?? byParents.get("")!;
        byParents.set(key, { parents, settings: overlaid(under.settings, settings), depth });
      }
    }
    const candidates = [...byParents.values()].sort(bySpecificity);
    this.#candidates.set(scope, candidates);
    return candidates;
  }
}
