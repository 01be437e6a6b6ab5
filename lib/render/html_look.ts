/** The attributes of each HTML element, for the string and the hast writers alike. */

import type { Change, ChangedToken } from "../classify/classified.ts";
import { entryFor, type FineRole, keysFor, RoleId } from "../classify/roles.ts";
import * as SpanFlag from "../classify/span_flags.ts";
import type { FineOptions } from "../dialects/reading.ts";
import { choose, OFF_OR_ON } from "../options.ts";
import { codePointName } from "../source/utf8.ts";
import { CLASS_NAMES, CLASS_SCHEMES, type ClassScheme } from "../theme/class_names.ts";
import {
  barredLine,
  BLOCK_CSS,
  changedTokenCss,
  CODE_CSS,
  colorScheme,
  CONTROL_CSS,
  CR_CSS,
  decorationCss,
  fullWidth,
  inlineColor,
  inlineStyle,
  LINES_CSS,
  lineTint,
  NEUTRAL_MARK,
  NOT_COPIED,
  ONLY_UNDER_OTHER_SHEETS,
  QUIET_LINK,
  UNBOXED,
  WITHOUT_GAP,
} from "../theme/css.ts";
import { PRISM_TOKENS } from "../theme/prism_tokens.ts";
import { classesOf } from "../theme/role_classes.ts";
import { lineNumberColor, resolveThemes, type ThemePair } from "../theme/theme_choice.ts";
import { type ThemeChoice, themes } from "../theme/themes.ts";
import { LABEL, type LineKind, type LinePlan, NUMBER_GAP } from "./line_options.ts";

/** Options on how HTML is coloured. */
export interface LookOptions {
  /** Whose class names to use, or `"inline"` for style attributes. The default is `"pygments"`. */
  classes?: ClassScheme | "inline";
  /** The colours of inline styles, a page or a terminal. Each role that it styles gets a class. */
  theme?: ThemeChoice;
  /** Whether every name and mark has a class, as Pygments writes them. The default is false. */
  allSpans?: boolean;
}

/** An element's attributes. Empty ones are left out. */
export type Attributes = Readonly<Record<string, string>>;

/** The attributes of everything that we write. */
export interface Look {
  /** By `RoleId`: the elements around a role, outermost first. A role with none is written bare. */
  readonly roles: readonly (readonly Attributes[])[];
  readonly pre: Attributes;
  readonly code: Attributes;
  readonly lines: Readonly<Record<LineKind, Attributes>>;
  readonly changedTokens: Readonly<Record<Change, Attributes>>;
  readonly decorationStyles: Readonly<Record<"span" | "a", string>>;
  /** Its attributes, or else its text, have a `LABEL` to fill. */
  readonly lineNumber: Attributes;
  readonly lineNumberText: string;
  /** What a number's style gains as a link. */
  readonly lineLinkStyle: string;
}

// Styles are inline so that they hold under any highlighter's stylesheet, or none. Ours has each too.
const KEEPS_LINES = "white-space:inherit";

/** A list item's marker is in neither `textContent` nor `innerText`, so no copy button reads it. */
const NUMBER_AS_MARKER = `display:inline list-item;list-style:inside var(--n);--n:'${LABEL}  '`;

/** Prism's themes also strike `deleted` through. */
const EXCEPTION_CSS = { pygments: UNBOXED, prism: `${UNBOXED};text-decoration:none`, hljs: "" };

const CHOICES = [...CLASS_SCHEMES, "inline"] as const;

const knownLooks = new Map<string, Look>();

/** The look that the options ask for. Unless it has a caller's theme, it is made only once. */
export function lookFor(options: LookOptions & FineOptions): Look {
  const classes = choose("classes", options.classes, CHOICES);
  const allSpans = choose("allSpans", options.allSpans, OFF_OR_ON);
  const { theme, semantic } = options;
  const pair = theme === undefined ? undefined : resolveThemes(theme);
  const key = typeof theme === "object"
    ? undefined
    : theme === undefined && !allSpans && !semantic
    ? classes
    : `${classes} ${theme} ${allSpans} ${Boolean(semantic)}`;
  let look = key === undefined ? undefined : knownLooks.get(key);
  if (look === undefined) {
    look = classes === "inline"
      ? inlineLook(keysFor(semantic), pair ?? { light: themes.day })
      : classLook(keysFor(semantic), classes, pair, allSpans);
    if (key !== undefined) knownLooks.set(key, look);
  }
  return look;
}

function linesWith(marked: Attributes, usualPadding: string): Look["lines"] {
  const changed = (change: Change, names: string, layout: string): Attributes => ({
    class: `${names} pl-${change}`,
    style: `${layout};background:${lineTint(change)}`,
  });
  const [wide, barred] = [fullWidth(usualPadding), barredLine(usualPadding)];
  return {
    "plain": { class: "line" },
    "inserted": changed("inserted", "line", wide),
    "deleted": changed("deleted", "line", wide),
    "marked plain": marked,
    // It has a change's tint, and a mark's bar.
    "marked inserted": changed("inserted", marked.class, barred),
    "marked deleted": changed("deleted", marked.class, barred),
  };
}

function changedTokensIn(pair?: ThemePair): Look["changedTokens"] {
  const of = (change: Change): Attributes => ({
    class: "pl-changed",
    style: changedTokenCss(change, pair),
  });
  return { inserted: of("inserted"), deleted: of("deleted") };
}

function classLook(
  keys: readonly FineRole[],
  scheme: ClassScheme,
  pair: ThemePair | undefined,
  allSpans: boolean,
): Look {
  const { pre, code, roles, plain } = CLASS_NAMES[scheme];
  const isPygments = scheme === "pygments";
  const elementsFor = (role: FineRole): Attributes[] => {
    const names = classesOf(scheme, role, pair);
    const filler = allSpans && !entryFor(roles, role) && entryFor(plain, role);
    const own = {
      class: filler && filler !== names ? `${filler} ${names}`.trim() : names,
      style: role === "prompt"
        ? NOT_COPIED
        : role.startsWith("error.")
        ? EXCEPTION_CSS[scheme]
        : "",
    };
    if (own.class === "") return [];
    return scheme === "prism" && /^string\.(?:placeholder|pattern\.)/.test(role)
      ? [own, prismPart(role)]
      : [own];
  };
  return {
    roles: keys.map(elementsFor),
    pre: { class: pre, tabindex: "0", dir: "ltr" },
    code: { class: code, style: KEEPS_LINES },
    lineNumber: {
      class: "linenos",
      "aria-hidden": "true",
      "data-line-number": LABEL,
      style: NUMBER_AS_MARKER,
    },
    lineNumberText: "",
    lineLinkStyle: `text-decoration:none;${WITHOUT_GAP}`,
    changedTokens: changedTokensIn(),
    decorationStyles: { span: "", a: "color:inherit" },
    lines: linesWith({
      class: "line hll",
      // Only Pygments' stylesheets colour a marked line, and only the others' pad a block.
      style: isPygments
        ? barredLine("0px")
        : `${barredLine("1em")};background:var(--pylight-mark,${NEUTRAL_MARK})`,
    }, isPygments ? "0px" : "1em"),
  };
}

/**
 * The inner element of a part of a string. Saved stylesheets need the class `string` on the outer
 * one, and in many of Prism's themes that class would outrank the part's own.
 */
function prismPart(role: FineRole): Attributes {
  const types = PRISM_TOKENS[role]!.replace(/pl-\w+/, "pl-part");
  return { class: `token ${types}`, style: ONLY_UNDER_OTHER_SHEETS };
}

function inlineLook(keys: readonly FineRole[], pair: ThemePair): Look {
  const foreground = inlineColor(pair, (theme) => theme.foreground);
  const background = inlineColor(pair, (theme) => theme.background);
  const mark = inlineColor(pair, (theme) => theme.marked ?? NEUTRAL_MARK);
  return {
    roles: keys.map((role) => {
      const style = [inlineStyle(pair, role), role === "prompt" && NOT_COPIED].filter(Boolean).join(
        ";",
      );
      return style === "" ? [] : [{ style }];
    }),
    pre: {
      class: "pylight",
      style: `color-scheme:${colorScheme(pair)};color:${foreground};background:${background};` +
        `text-shadow:none;${BLOCK_CSS}`,
      tabindex: "0",
      dir: "ltr",
    },
    code: { class: "language-python", style: `${KEEPS_LINES};${CODE_CSS}` },
    // Mail programs drop markers, so here a number is text.
    lineNumber: {
      style: `${NOT_COPIED};margin-right:2ch;color:${inlineColor(pair, lineNumberColor)}`,
      "aria-hidden": "true",
    },
    lineNumberText: LABEL,
    lineLinkStyle: "text-decoration:none",
    changedTokens: changedTokensIn(pair),
    decorationStyles: { span: decorationCss(mark), a: QUIET_LINK },
    lines: linesWith({ class: "line", style: `${barredLine("1em")};background:${mark}` }, "1em"),
  };
}

/** The attributes with one more declaration in their style. */
export function withStyle(attributes: Attributes, style: string): Attributes {
  return { ...attributes, style: attributes.style ? `${attributes.style};${style}` : style };
}

/**
 * The attributes of `pre` and `code` around lines that have elements of their own. Where a line
 * wraps, it goes on clear of the numbers.
 */
export function blockOfLines(look: Look, plan: LinePlan): [Attributes, Attributes] {
  const gutter = plan.isNumbered ? String(plan.width + NUMBER_GAP) : "";
  const indent = gutter && `;text-indent:${gutter}ch hanging each-line`;
  const pre = { ...withStyle(look.pre, `overflow-x:auto${indent}`), "data-gutter": gutter };
  return [pre, withStyle(look.code, LINES_CSS)];
}

/** The elements of a style's own role. */
export function ownElementsOf(look: Look, style: number): readonly Attributes[] {
  const own = look.roles[style & ~SpanFlag.Example];
  if (style !== (RoleId.prompt | SpanFlag.Example)) return own;
  // A doctest's prompts are part of the source, and are copied with it.
  const prompt: Attributes = { ...own[0], style: own[0].style.replace(NOT_COPIED, "") };
  return prompt.class || prompt.style ? [prompt] : [];
}

/** The elements around text of a style, outermost first. A doctest stays inside its docstring. */
export function elementsOf(look: Look, style: number): readonly Attributes[] {
  const own = ownElementsOf(look, style);
  return style & SpanFlag.Example ? [...ownElementsOf(look, RoleId["string.doc"]), ...own] : own;
}

/** The element around changed text. */
export function changedToken(look: Look, { change, isCr }: ChangedToken): Attributes {
  const attributes = look.changedTokens[change];
  return isCr ? { ...withStyle(attributes, CR_CSS), title: "CR" } : attributes;
}

/** The box around a control character. As a block of its own, it can reorder nothing outside. */
export function controlBox(codePoint: number): Attributes {
  return { class: "control", title: codePointName(codePoint), style: CONTROL_CSS };
}
