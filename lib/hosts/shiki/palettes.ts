/** Keeps a palette for each way in which Shiki's options choose colours. */

import { Palette } from "../../textmate/palette.ts";
import type { TokenStyle } from "./tokens.ts";

/** The options that bear on a token's style. */
export const STYLING: readonly string[] = [
  "theme",
  "themes",
  "defaultColor",
  "cssVariablePrefix",
  "colorsRendering",
  "colorReplacements",
];

/** A page that makes a new theme object for each block must not fill the memory. */
const MAX_PALETTES = 100;

/** Those options alone. */
export function stylingOf(options: object): object {
  return Object.fromEntries(Object.entries(options).filter(([name]) => STYLING.includes(name)));
}

/** A memory of themes. */
export class Palettes {
  readonly #palettes = new Map<string, Palette<TokenStyle>>();
  readonly #themeIds = new WeakMap<object, number>();
  #nextId = 0;

  /** The palette for a block's options. */
  for(options: object): Palette<TokenStyle> {
    const key = JSON.stringify(stylingOf(options), (_, value) => this.#shortened(value));
    if (this.#palettes.size > MAX_PALETTES) this.#palettes.clear();
    if (!this.#palettes.has(key)) this.#palettes.set(key, new Palette());
    return this.#palettes.get(key)!;
  }

  /** A whole theme is too long for a key, so each object gets a number. */
  #shortened(value: unknown): unknown {
    const isTheme = typeof value === "object" && value !== null &&
      ("settings" in value || "tokenColors" in value);
    if (!isTheme) return value;
    if (!this.#themeIds.has(value)) this.#themeIds.set(value, this.#nextId++);
    return this.#themeIds.get(value);
  }
}
