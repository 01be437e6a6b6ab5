/** Every colour that says what a diff does with a line. */

import type { Change } from "../classify/classified.ts";

/** The colours that differ between light themes and dark ones. */
export interface Shade {
  /** Behind a changed token in HTML. It is as strong as the contrast of the built-in themes allows. */
  readonly token: string;
  /** The entries of the 256 colours behind a line and a token. The nearest to a mixture would be grey. */
  readonly lineEntry: number;
  readonly tokenEntry: number;
}

/** The colours of one kind of change. */
export interface ChangeColors {
  /** The terminal's own colour, as git uses it. */
  readonly basic: number;
  /** A tint is a share of the hue over the background, so that it suits any. */
  readonly hue: string;
  readonly strength: Readonly<Record<"htmlLine" | "line" | "token", number>>;
  /** Around a changed token in HTML. It also shows on paper and with forced colours. */
  readonly outline: string;
  readonly light: Shade;
  readonly dark: Shade;
}

/** Those of each. */
export const CHANGE_COLORS: Readonly<Record<Change, ChangeColors>> = {
  inserted: {
    basic: 32,
    hue: "#00e050",
    strength: { htmlLine: 0.12, line: 0.13, token: 0.34 },
    outline: "#2da44e",
    light: { token: "#acffb8", lineEntry: 194, tokenEntry: 157 },
    dark: { token: "#003c14", lineEntry: 22, tokenEntry: 28 },
  },
  deleted: {
    basic: 31,
    hue: "#ff5050",
    strength: { htmlLine: 0.1, line: 0.15, token: 0.38 },
    outline: "#e5484d",
    light: { token: "#ffe6e4", lineEntry: 224, tokenEntry: 217 },
    dark: { token: "#640f1c", lineEntry: 52, tokenEntry: 88 },
  },
};
