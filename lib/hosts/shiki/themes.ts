/** Shiki's options on themes, applied to theme objects with no highlighter. */

import { choose, type Fields, fieldsOf, reject } from "../../options.ts";
import type { SemanticType } from "../../textmate/semantic_types.ts";
import { FONT_STYLES, type ScopeStyle, TokenTheme } from "../../textmate/token_theme.ts";
import type { TokenStyle } from "./tokens.ts";

/**
 * Which themes to use, and how to write several at once. They mean what they do in Shiki.
 *
 * @internal
 */
export interface ThemeOptions {
  /** A theme object, as `shiki/themes/nord.mjs` exports. */
  theme?: object;
  /** Several, each under a name such as `light` or `dark`. */
  themes?: Readonly<Record<string, object | undefined>>;
  /** Which of those is written as plain CSS. The default is `"light"`. */
  defaultColor?: string | false;
  /** What the variables for the others start with. The default is `"--shiki-"`. */
  cssVariablePrefix?: string;
  /** `"none"` leaves those variables out. */
  colorsRendering?: "css-vars" | "none";
  /** Colours to write in the place of others, for all themes or under a theme's name. */
  colorReplacements?: Readonly<Record<string, string | Readonly<Record<string, string>>>>;
}

/**
 * What a block needs besides its tokens.
 *
 * @internal
 */
export interface BlockColors {
  /** The colour of its text, and any variables for it. */
  fg: string;
  /** The colour behind it, and any variables for that. */
  bg: string;
  /** The name of its theme, or a class for each. */
  themeName: string | undefined;
  /** Its whole style, where no theme is the default. */
  rootStyle: string | undefined;
}

/** The chosen themes. */
export interface Theming {
  readonly block: BlockColors;
  styleOf(scopes: readonly string[], type?: SemanticType): TokenStyle;
}

/** A theme with its colours replaced. */
interface Variant {
  readonly name: string | undefined;
  readonly fg: string;
  readonly bg: string;
  styleOf(scopes: readonly string[], type?: SemanticType): ScopeStyle;
}

const BOTH = "light-dark()";

function variantOf(given: unknown, colorReplacements: unknown): Variant {
  const theme = TokenTheme.of(given);
  const asked = fieldsOf(colorReplacements);
  const all: Fields = { ...theme.replacements, ...asked, ...fieldsOf(asked[theme.name ?? ""]) };
  const replaced = (color: string): string => String(all[color.toLowerCase()] || color);
  return {
    name: theme.name,
    fg: replaced(theme.foreground),
    bg: replaced(theme.background),
    styleOf(scopes, type): ScopeStyle {
      const { color, fontStyle } = theme.styleOf(scopes, type);
      return { color: replaced(color), fontStyle };
    },
  };
}

function cssOf({ color, fontStyle }: ScopeStyle): Record<string, string> {
  const has = (name: keyof typeof FONT_STYLES): boolean => (fontStyle & FONT_STYLES[name]) !== 0;
  const lines = [has("underline") && "underline", has("strikethrough") && "line-through"];
  return {
    color,
    ...has("italic") && { "font-style": "italic" },
    ...has("bold") && { "font-weight": "bold" },
    ...lines.some(Boolean) && { "text-decoration": lines.filter(Boolean).join(" ") },
  };
}

function severalThemes(options: ThemeOptions): Theming {
  const { defaultColor = "light", cssVariablePrefix = "--shiki-" } = options;
  const hasVariables =
    choose("colorsRendering", options.colorsRendering, ["css-vars", "none"]) !== "none";
  const given = fieldsOf(options.themes);
  const names = Object.keys(given).filter((name) => given[name])
    .sort((a, b) => Number(b === defaultColor) - Number(a === defaultColor));
  const isBoth = defaultColor === BOTH && names.length > 1;
  const needed = isBoth
    ? ["light", "dark"]
    : defaultColor && defaultColor !== BOTH
    ? [defaultColor]
    : [];
  if (names.length === 0 || !needed.every((name) => names.includes(name))) {
    reject("themes", `an object that has ${needed.join(" and ") || "a theme"}`, names);
  }
  const variants = names.map((name) => variantOf(given[name], options.colorReplacements));
  const plainColor = (colors: string[]): string =>
    isBoth
      ? `light-dark(${needed.map((name) => colors[names.indexOf(name)]).join(", ")})`
      : colors[0];
  /** The default theme's colour needs no variable, unless it is one of a pair. */
  const isPlain = (at: number): boolean => at === 0 && defaultColor !== false;
  const hasVariable = (at: number): boolean => hasVariables && (!isPlain(at) || isBoth);

  const blockColor = (colors: string[], suffix: string): string =>
    colors.flatMap((color, at) => [
      ...isPlain(at) ? [plainColor(colors)] : [],
      ...hasVariable(at) || isPlain(at) && isBoth
        ? [`${cssVariablePrefix}${names[at]}${suffix}:${color}`]
        : [],
    ]).join(";");
  const fg = blockColor(variants.map((variant) => variant.fg), "");
  const bg = blockColor(variants.map((variant) => variant.bg), "-bg");
  const themeName = `shiki-themes ${variants.map(({ name }) => name).join(" ")}`;
  return {
    block: { fg, bg, themeName, rootStyle: defaultColor ? undefined : `${fg};${bg}` },
    styleOf(scopes, type): TokenStyle {
      const styles = variants.map((variant) => cssOf(variant.styleOf(scopes, type)));
      const fonts = [...new Set(styles.flatMap(Object.keys))].slice(1);
      const htmlStyle: Record<string, string> = {};
      styles.forEach((style, at) => {
        const variable = cssVariablePrefix + names[at];
        if (isPlain(at)) htmlStyle.color = plainColor(styles.map(({ color }) => color));
        if (hasVariable(at)) htmlStyle[variable] = style.color;
        for (const font of hasVariables ? fonts : []) {
          htmlStyle[`${variable}-${font}`] = style[font] ?? "inherit";
        }
      });
      return { htmlStyle };
    },
  };
}

/** Checks the options, and returns the colours that they ask for. */
export function themingFor(options: ThemeOptions): Theming {
  if (options.themes !== undefined) return severalThemes(options);
  const { name, fg, bg, styleOf } = variantOf(options.theme, options.colorReplacements);
  return { block: { fg, bg, themeName: name, rootStyle: undefined }, styleOf };
}
