/** A theme object of VS Code or Shiki, read as Shiki reads it. */

import { type Fields, fieldsOf, reject } from "../options.ts";
import { HEX_COLOR, Selectors } from "./selectors.ts";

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
  readonly #selectors: Selectors;

  /** The theme in an object, which is read only once. */
  static of(theme: unknown): TokenTheme {
    const fields = fieldsOf(theme);
    if (!Array.isArray(fields.settings ?? fields.tokenColors)) {
      reject(
        "a theme",
        'an object with tokenColors or settings, as "shiki/themes/nord.mjs" exports',
        theme,
      );
    }
    if (!known.has(fields)) known.set(fields, new TokenTheme(fields));
    return known.get(fields)!;
  }

  private constructor(theme: Fields) {
    const entries = ((theme.settings ?? theme.tokenColors) as unknown[]).map(fieldsOf);
    const colors = fieldsOf(theme.colors);
    const own = fieldsOf(entries.find(({ name, scope }) => !name && !scope)?.settings);
    const defaults = theme.fg && theme.bg ? {} : own;
    const [text, behind] = theme.type === "light" ? ["#333333", "#fffffe"] : ["#bbbbbb", "#1e1e1e"];
    this.name = theme.name as string | undefined;
    this.foreground = String(
      defaults.foreground || theme.fg || colors["editor.foreground"] || text,
    );
    this.background = String(
      defaults.background || theme.bg || colors["editor.background"] || behind,
    );
    this.replacements = fieldsOf(theme.colorReplacements);
    const base = { settings: { foreground: this.foreground } };
    this.#selectors = new Selectors([base, ...entries], colorOf);
  }

  styleOf(scopes: readonly string[]): ScopeStyle {
    const { foreground = this.foreground, fontStyle = "" } = this.#selectors.settingsFor(scopes);
    const words = fontStyle.split(" ");
    const bits = Object.entries(FONT_STYLES).filter(([name]) => words.includes(name));
    return { color: foreground, fontStyle: bits.reduce((all, [, bit]) => all | bit, 0) };
  }
}
