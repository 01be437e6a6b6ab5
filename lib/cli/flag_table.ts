/** Every flag of every command. */

import type { HighlightOptions } from "../render/formats.ts";
import { COLOR_CHOICES } from "./color_depth.ts";

/** The commands, the default first. */
export const COMMANDS = ["highlight", "tokenize", "ast", "check", "browse", "css"] as const;

/** One of those. */
export type Command = typeof COMMANDS[number];

/** How a flag is written, and where it applies. */
export interface FlagSpec {
  /** The commands that take it. The default is highlighting alone. */
  readonly of?: readonly Command[];
  readonly short?: string;
  /** Whether it takes a value. The values of a `"list"` that is given again are joined by a comma. */
  readonly takes?: "value" | "list";
  /** If it can stand without a value, the values that it has, and the one that it then means. */
  readonly optional?: { readonly among: readonly string[]; readonly otherwise: string };
  /** An option that a format must take, for the flag to apply to it. */
  readonly needs?: keyof HighlightOptions;
}

const STYLED = ["highlight", "css"] as const;
const THEMED = ["highlight", "browse", "css"] as const;

/** Each flag, by its long name. */
export const FLAGS = {
  "help": { of: COMMANDS, short: "h" },
  "version": { of: COMMANDS, short: "V" },
  "format": { short: "f", takes: "value" },
  "output": { of: ["highlight", "browse"], short: "o", takes: "value" },
  "dialect": { short: "d", takes: "value" },
  "strip-ansi": { takes: "value" },
  "no-doctests": {},
  "semantic": {},
  "theme": { of: THEMED, short: "t", takes: "value", needs: "theme" },
  "dark-theme": { of: THEMED, takes: "value", needs: "classes" },
  "classes": { of: STYLED, takes: "value", needs: "classes" },
  "all-spans": { needs: "allSpans" },
  "line-numbers": { short: "n", needs: "lineNumbers" },
  "first-line": { takes: "value", needs: "firstLineNumber" },
  "mark": { takes: "list", needs: "markLines" },
  "lines": { takes: "value", needs: "lineRange" },
  "wrap": { takes: "value", needs: "wrap" },
  "title": { takes: "value", needs: "title" },
  "anchors": { needs: "lineAnchors" },
  "anchor-prefix": { takes: "value", needs: "lineAnchors" },
  "color": {
    takes: "value",
    optional: { among: COLOR_CHOICES, otherwise: "always" },
    needs: "colors",
  },
  "no-escape": { needs: "escape" },
  "wrap-other": { needs: "wrapOther" },
  "exact": { of: ["tokenize"], short: "e" },
  "include-attributes": { of: ["ast"], short: "a" },
  "json": { of: ["tokenize", "ast", "check"] },
  "recover": { of: ["tokenize"] },
  "whole-fstrings": { of: ["tokenize"] },
  "dark-selector": { of: ["css"], takes: "value" },
} as const satisfies Record<string, FlagSpec>;

/** The flags that were given. */
export type Flags = {
  [Name in keyof typeof FLAGS]?: typeof FLAGS[Name] extends { takes: string } ? string : boolean;
};

/** The same table, for looking up a name that was typed. */
export const SPECS: Readonly<Record<string, FlagSpec>> = FLAGS;
