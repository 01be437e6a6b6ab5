/** A theme object of VS Code or Shiki, read as Shiki reads it. */

import { type Fields, fieldsOf, reject } from "../options.ts";
import { HEX_COLOR, Selectors } from "./selectors.ts";
import { type SemanticType, settingsWith } from "./semantic_types.ts";
import { DEFAULT_COLORS, themeSourceOf } from "./theme_source.ts";

/** The bit of each font style. */
export const FONT_STYLES = { italic: 1, bold: 2, underline: 4, strikethrough: 8 } as const;

/** How a theme shows a stack of scopes. */
export interface ScopeStyle {
  readonly color: string;
  /** Bits of `FONT_STYLES`. */
  readonly fontStyle: number;
}

/** A colour may be any CSS, such as a variable. A bad one in hexadecimal is passed over. */
function colorOf(value: unknown): string | undefined {
  if (typeof value !== "string" || value === "") return undefined;
  return !value.startsWith("#") ? value : HEX_COLOR.test(value) ? value.toUpperCase() : undefined;
}

const known = new WeakMap<object, TokenTheme>();

/** The colours of a theme. */
export class TokenTheme {
  readonly name: string | undefined;
  readonly foreground: string;
  readonly background: string;
  /** The colours that the theme itself wants replaced, by their lower case. */
  readonly replacements: Fields;
  readonly #source: Fields;
  readonly #selectors: Selectors;

  /** The theme in an object, which is read only once. */
  static of(theme: unknown): TokenTheme {
    const fields = fieldsOf(theme);
    if (!known.has(fields)) known.set(fields, new TokenTheme(theme));
    return known.get(fields)!;
  }

  private constructor(given: unknown) {
    const theme = fieldsOf(given);
    const { rules, foregrounds, backgrounds } = themeSourceOf(theme) ??
      reject(
        "a theme",
        'an object with tokenColors or settings, as "shiki/themes/nord.mjs" exports',
        given,
      );
    const defaults = DEFAULT_COLORS[theme.type === "light" ? "light" : "dark"];
    this.#source = theme;
    this.name = theme.name as string | undefined;
    this.foreground = String(foregrounds.find(Boolean) ?? defaults.foreground);
    this.background = String(backgrounds.find(Boolean) ?? defaults.background);
    this.replacements = fieldsOf(theme.colorReplacements);
    const base = { settings: { foreground: this.foreground } };
    this.#selectors = new Selectors([base, ...rules], colorOf);
  }

  styleOf(scopes: readonly string[], type?: SemanticType): ScopeStyle {
    const { foreground = this.foreground, fontStyle = "" } = settingsWith(
      this.#source,
      this.#selectors,
      scopes,
      type,
    );
    const words = fontStyle.split(" ");
    const bits = Object.entries(FONT_STYLES).filter(([name]) => words.includes(name));
    return { color: foreground, fontStyle: bits.reduce((all, [, bit]) => all | bit, 0) };
  }
}
