/** Themes, as data. */

import type { FineRole } from "../classify/roles.ts";

/** How a role looks. */
export interface Style {
  /** `#rgb` or `#rrggbb`. The default is the theme's foreground. */
  readonly color?: string;
  /** Whether it is bold. */
  readonly bold?: boolean;
  /** Whether it is italic. */
  readonly italic?: boolean;
  /** Whether it is underlined. */
  readonly underline?: boolean;
}

/** A set of colours, each `#rgb` or `#rrggbb`. */
export interface Theme {
  /** The colour behind the code. A terminal keeps its own. */
  readonly background: string;
  /** The colour of unstyled code. A terminal keeps its own. */
  readonly foreground: string;
  /** The colour behind marked lines. The default is a translucent grey. */
  readonly marked?: string;
  /** A style for each role, or just its colour. A dotted role falls back to its parent. */
  readonly styles: { readonly [role in FineRole]?: Style | string };
}

/** The name of a built-in theme. */
export type ThemeName = "day" | "night" | "paper" | "ember";

/** A theme, or one for light mode and one for dark. */
export type ThemeChoice = ThemeName | Theme | {
  /** The theme for light mode. */
  readonly light: ThemeName | Theme;
  /** The theme for dark mode. */
  readonly dark: ThemeName | Theme;
};

type Palette = Record<
  | "muted"
  | "keyword"
  | "definition"
  | "builtin"
  | "parameter"
  | "module"
  | "constant"
  | "string"
  | "error",
  string
>;

/** Our themes share one design and differ in palette. */
function stylesFrom(palette: Palette): Theme["styles"] {
  return {
    "comment": { color: palette.muted, italic: true },
    "comment.tag": { color: palette.constant, bold: true, italic: true },
    "keyword": palette.keyword,
    "keyword.constant": palette.constant,
    "name.function": { color: palette.definition, bold: true },
    "name.class": { color: palette.builtin, bold: true },
    "name.call": palette.definition,
    "name.decorator": palette.constant,
    "name.builtin": palette.builtin,
    "name.self": { italic: true },
    "name.parameter": palette.parameter,
    "name.argument": palette.parameter,
    "name.constant": palette.constant,
    "name.dunder": { color: palette.builtin, italic: true },
    "name.base": palette.builtin,
    "name.type": palette.builtin,
    "name.callable": palette.definition,
    "name.call.type": palette.builtin,
    "name.call.parameter": palette.parameter,
    "name.module.semantic": palette.module,
    "number": palette.constant,
    "string": palette.string,
    "string.doc": { color: palette.string, italic: true },
    "string.escape": palette.constant,
    "string.field": palette.keyword,
    "string.placeholder": palette.keyword,
    "string.pattern.class": palette.builtin,
    "string.pattern.escape": palette.constant,
    "string.pattern.group": palette.definition,
    "string.pattern.name": palette.parameter,
    "string.pattern.quantifier": palette.keyword,
    "string.pattern.anchor": palette.keyword,
    "string.pattern.alternation": palette.keyword,
    "string.pattern.comment": { color: palette.muted, italic: true },
    "operator": palette.keyword,
    "error": { color: palette.error, bold: true },
    "error.message": palette.error,
    "prompt": { color: palette.muted, bold: true },
    "output": palette.muted,
    "output.header": { color: palette.muted, bold: true },
    "output.file": palette.builtin,
    "output.line": palette.constant,
    "output.function": palette.definition,
    "output.caret": palette.error,
    "output.inserted": { color: palette.string, bold: true },
    "output.deleted": { color: palette.error, bold: true },
    "magic": palette.builtin,
  };
}

/** The built-in themes. Every colour meets WCAG AA on its theme's background, and on marked and changed lines. */
export const themes: Readonly<Record<ThemeName, Theme>> = {
  day: {
    background: "#fafbfd",
    foreground: "#1f2533",
    marked: "#fdf3c8",
    styles: /* @__PURE__ */ stylesFrom({
      muted: "#626b7d",
      keyword: "#8b2fc0",
      definition: "#1c59c9",
      builtin: "#00707f",
      parameter: "#85513f",
      module: "#a8266f",
      constant: "#ad4a00",
      string: "#1d7433",
      error: "#c81e33",
    }),
  },
  night: {
    background: "#151924",
    foreground: "#d9deeb",
    marked: "#29314a",
    styles: /* @__PURE__ */ stylesFrom({
      muted: "#939db5",
      keyword: "#cf9cfa",
      definition: "#82b4ff",
      builtin: "#5fd0d9",
      parameter: "#e8bfb0",
      module: "#f59fcf",
      constant: "#f9ae70",
      string: "#9bd68b",
      error: "#ff8590",
    }),
  },
  paper: {
    background: "#fbf6ea",
    foreground: "#352d23",
    marked: "#f1e5c3",
    styles: /* @__PURE__ */ stylesFrom({
      muted: "#6e6353",
      keyword: "#a8321c",
      definition: "#28588f",
      builtin: "#16695f",
      parameter: "#7a5410",
      module: "#5443b5",
      constant: "#84408a",
      string: "#4f6a12",
      error: "#be1238",
    }),
  },
  ember: {
    background: "#201a17",
    foreground: "#ecdfcf",
    marked: "#3b2e25",
    styles: /* @__PURE__ */ stylesFrom({
      muted: "#ab9b89",
      keyword: "#f9906b",
      definition: "#f2c661",
      builtin: "#7ccbb4",
      parameter: "#a9c1e0",
      module: "#b9a6f7",
      constant: "#dea3d4",
      string: "#b7cb74",
      error: "#ff8090",
    }),
  },
};

/** For a terminal whose background is unknown: mid-tones that can be read on light and dark. */
export const TERMINAL_THEME: Theme = {
  background: "#000000",
  foreground: "#ffffff",
  styles: /* @__PURE__ */ stylesFrom({
    muted: "#808080",
    keyword: "#af5fd7",
    definition: "#0087d7",
    builtin: "#009191",
    parameter: "#af5f87",
    module: "#878700",
    constant: "#d75f00",
    string: "#2c9536",
    error: "#f02424",
  }),
};
