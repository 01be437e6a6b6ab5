/**
 * The styles that the host's themes give to scopes. Shiki shows a transformer only a theme's name,
 * so we have it colour a few characters that have those scopes, and keep the answer. That way its
 * own rules apply, for several themes, CSS variables and replaced colours alike.
 */

/**
 * The part of Shiki's options that the transformer uses.
 *
 * @internal
 */
export interface ShikiOptions {
  /** The block's language. */
  lang?: unknown;
  /** Whether blanks join the token after them. */
  mergeWhitespaces?: boolean | "never";
}

/** The style of a Shiki token. */
export interface TokenStyle {
  /** Its colour, under one theme. */
  color?: string;
  /** Its background, under one theme. */
  bgColor?: string;
  /** Its slant, weight and lines as bits, under one theme. */
  fontStyle?: number;
  /** Its CSS, under several themes. */
  htmlStyle?: Record<string, string>;
}

/**
 * The part of what Shiki gives a transformer that ours uses.
 *
 * @internal
 */
export interface ShikiContext {
  /** An object for this one block. */
  meta: object;
  /** The block's options. */
  options: ShikiOptions;
  /** Tokenizes other code. */
  codeToTokens(code: string, options: never): { tokens: ({ offset: number } & TokenStyle)[][] };
}

/** Gives the style of the text after `«` in a sample. Equal styles are one object. */
export interface Palette {
  /** The styles so far, by the code around a sample and then by the sample. */
  readonly known: Map<string, Map<string, TokenStyle>>;
  ask(sample: string): TokenStyle;
}

/** The options that bear on a token's style. */
const STYLING = [
  "theme",
  "themes",
  "defaultColor",
  "cssVariablePrefix",
  "colorsRendering",
  "colorReplacements",
];

interface Memory {
  readonly known: Palette["known"];
  readonly styles: Map<string, TokenStyle>;
}

/** One transformer's memory of themes. */
export class Palettes {
  readonly #memories = new Map<string, Memory>();
  readonly #themeIds = new WeakMap<object, number>();
  #nextId = 0;

  /** The palette for a block's options. Throws what Shiki does if it cannot colour Python. */
  for(context: ShikiContext, options: ShikiOptions): Palette {
    const styling = Object.fromEntries(
      Object.entries(options).filter(([name]) => STYLING.includes(name)),
    );
    const key = JSON.stringify(styling, (_, value) => this.#shortened(value));
    const memory = this.#memories.get(key) ?? { known: new Map(), styles: new Map() };
    const ask = (sample: string): TokenStyle => {
      const at = sample.indexOf("«");
      const code = sample.replace(/[«»]/g, "");
      const { tokens } = context.codeToTokens(code, { ...styling, lang: "python" } as never);
      const { color, bgColor, fontStyle, htmlStyle } = tokens.flat().findLast(({ offset }) =>
        offset <= at
      )!;
      const style = { color, bgColor, fontStyle, htmlStyle };
      const name = JSON.stringify(style);
      if (!memory.styles.has(name)) memory.styles.set(name, style);
      return memory.styles.get(name)!;
    };
    if (memory.styles.size === 0) ask("«a»");
    this.#memories.set(key, memory);
    return { known: memory.known, ask };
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
