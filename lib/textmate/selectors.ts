/** Which of a TextMate theme's rules style a stack of scopes, as VS Code and Shiki decide it. */

/** What a rule sets. */
export interface Settings {
  readonly foreground?: string;
  readonly fontStyle?: string;
}

/** One selector of a rule. */
export interface Rule {
  /** The scope that it styles. */
  readonly scope: string;
  /** The scopes that must be around it, innermost first. `>` demands that the next be adjacent. */
  readonly parents: readonly string[];
  readonly settings: Settings;
}

/** A rule for each selector in `scope`, which is a list, or a string with commas. */
export function rulesOf(scope: unknown, settings: Settings): Rule[] {
  const selectors: unknown[] = Array.isArray(scope) ? scope : String(scope ?? "").split(",");
  return selectors.map((selector) => {
    const [innermost, ...parents] = String(selector).trim().split(/\s+/).reverse();
    return { scope: innermost, parents, settings };
  });
}

function covers(pattern: string, scope: string): boolean {
  return scope === pattern || scope.startsWith(`${pattern}.`);
}

function hasParents(parents: readonly string[], outer: readonly string[]): boolean {
  let at = outer.length;
  return parents.every((parent, index) => {
    if (parent === ">") return true;
    if (parents[index - 1] === ">") return --at >= 0 && covers(parent, outer[at]);
    do at--; while (at >= 0 && !covers(parent, outer[at]));
    return at >= 0;
  });
}

/** A longer scope is more specific, and then longer parents. Of two alike, the later rule wins. */
function bySpecificity(a: Rule, b: Rule): number {
  const [ofA, ofB] = [a, b].map(({ parents }) => parents.filter((parent) => parent !== ">"));
  const differs = ofA.findIndex((parent, at) =>
    at < ofB.length && parent.length !== ofB[at].length
  );
  return a.scope.length - b.scope.length ||
    (differs < 0 ? ofA.length - ofB.length : ofA[differs].length - ofB[differs].length);
}

/** The settings of the innermost of `scopes`, which inherits from those around it. */
export function settingsFor(rules: readonly Rule[], scopes: readonly string[]): Settings {
  let foreground: string | undefined;
  let fontStyle: string | undefined;
  scopes.forEach((scope, depth) => {
    const outer = scopes.slice(0, depth);
    const matches = rules.filter((rule) =>
      covers(rule.scope, scope) && hasParents(rule.parents, outer)
    );
    for (const { settings } of matches.sort(bySpecificity)) {
      foreground = settings.foreground ?? foreground;
      fontStyle = settings.fontStyle ?? fontStyle;
    }
  });
  return { foreground, fontStyle };
}
