/** The attributes of each HTML element, for the string and the hast writers alike. */

import { entryFor, ROLES } from "../classify/roles.ts";
import { choose } from "../options.ts";
import { codePointName } from "../source/utf8.ts";
import { CLASS_NAMES, CLASS_SCHEMES, type ClassScheme } from "../theme/class_names.ts";
import {
  BLOCK_CSS,
  colorScheme,
  inlineColor,
  inlineStyle,
  lineNumberColor,
  NEUTRAL_MARK,
} from "../theme/css.ts";
import { resolveThemes } from "../theme/theme_choice.ts";
import type { ThemeChoice } from "../theme/themes.ts";

/** Options on how HTML is coloured. */
export interface LookOptions {
  /** Whose class names to use, or `"inline"` for style attributes. The default is `"pygments"`. */
  classes?: ClassScheme | "inline";
  /** The colours of inline styles, of a page, or of a terminal. */
  theme?: ThemeChoice;
}

/** An element's attributes. Empty ones are left out. */
export type Attributes = Readonly<Record<string, string>>;

/** The attributes of everything that we write. */
export interface Look {
  /** By `RoleId`. A role with no attributes is written bare. */
  readonly roles: readonly Attributes[];
  readonly pre: Attributes;
  readonly code: Attributes;
  readonly line: Attributes;
  readonly lineNumber: Attributes;
  readonly markedLine: Attributes;
}

// These are inline so that they hold under any highlighter's stylesheet, or none.
const NOT_COPIED = "-webkit-user-select:none;user-select:none";
const LINE_NUMBER = `${NOT_COPIED};margin-right:2ch;text-decoration:none`;
const FULL_WIDTH = "display:inline-block;min-width:100%;min-height:1lh;vertical-align:top";
const CONTROL = "display:inline-block;min-width:1ch;min-height:1em;border:1px solid #e32636";

const CHOICES = [...CLASS_SCHEMES, "inline"] as const;

const knownLooks = new Map<string, Look>();

/** The look that the options ask for. Unless it has a caller's theme, it is made only once. */
export function lookFor(options: LookOptions): Look {
  const classes = choose("classes", options.classes, CHOICES);
  const { theme = "day" } = options;
  if (options.theme !== undefined) resolveThemes(theme);
  if (classes === "inline" && typeof theme !== "string") return inlineLook(theme);
  const key = classes === "inline" ? theme as string : classes;
  let look = knownLooks.get(key);
  if (look === undefined) {
    knownLooks.set(key, look = classes === "inline" ? inlineLook(theme) : classLook(classes));
  }
  return look;
}

function classLook(scheme: ClassScheme): Look {
  const { pre, code, roles } = CLASS_NAMES[scheme];
  // Of the three, only Pygments' stylesheets have a colour for marked lines.
  const mark = scheme === "pygments" ? "" : `;background:var(--pylight-mark,${NEUTRAL_MARK})`;
  return {
    roles: ROLES.map((role) => ({
      class: entryFor(roles, role) ?? "",
      style: role === "prompt" ? NOT_COPIED : "",
    })),
    pre: { class: pre, tabindex: "0" },
    code: { class: code },
    line: { class: "line" },
    lineNumber: { class: "linenos", style: LINE_NUMBER, "aria-hidden": "true" },
    markedLine: { class: "line hll", style: FULL_WIDTH + mark },
  };
}

function inlineLook(theme: ThemeChoice): Look {
  const pair = resolveThemes(theme);
  const foreground = inlineColor(pair, (theme) => theme.foreground);
  const background = inlineColor(pair, (theme) => theme.background);
  const mark = inlineColor(pair, (theme) => theme.marked ?? NEUTRAL_MARK);
  return {
    roles: ROLES.map((role) => ({
      style: [inlineStyle(pair, role), role === "prompt" && NOT_COPIED].filter(Boolean).join(";"),
    })),
    pre: {
      class: "pylight",
      style: `color-scheme:${colorScheme(pair)};color:${foreground};background:${background};` +
        BLOCK_CSS,
      tabindex: "0",
    },
    code: { class: "language-python" },
    line: { class: "line" },
    lineNumber: {
      style: `${LINE_NUMBER};color:${inlineColor(pair, lineNumberColor)}`,
      "aria-hidden": "true",
    },
    markedLine: { class: "line", style: `${FULL_WIDTH};background:${mark}` },
  };
}

/** Whether an element with these attributes would say nothing. */
export function isBare(attributes: Attributes): boolean {
  return Object.values(attributes).every((value) => value === "");
}

/** The box around a control character. As a block of its own, it can reorder nothing outside. */
export function controlBox(codePoint: number): Attributes {
  return { class: "control", title: codePointName(codePoint), style: CONTROL };
}
