/**
 * A plug-in for Expressive Code, which Starlight uses. pylight decides what each piece of Python is,
 * and Expressive Code keeps its themes, frames and marks.
 *
 * @module
 */

import {
  type ExpressiveCodeBlock,
  type ExpressiveCodeLine,
  type ExpressiveCodePlugin,
  InlineStyleAnnotation,
  isInlineStyleAnnotation,
} from "@expressive-code/core";
import { classifyInPlace } from "../dialects/classify_text.ts";
import type { Reading } from "../dialects/reading.ts";
import { fieldsOf } from "../options.ts";
import { Palette } from "../textmate/palette.ts";
import { FONT_STYLES, TokenTheme } from "../textmate/token_theme.ts";
import { type HostOptions, readingsFrom } from "./options.ts";
import { shikiTokens, type TokenStyle } from "./shiki/tokens.ts";

export type { HostOptions };

/** The names that Shiki has a grammar for. Expressive Code warns of any other. */
const KNOWN_TO_SHIKI = ["python", "py"];

const palettes = new WeakMap<TokenTheme, Palette<TokenStyle>>();

/** The sign of the marker that Expressive Code has put on a whole line, or a blank. */
function signOf(line: ExpressiveCodeLine): string {
  const markers = line.getAnnotations().filter(({ inlineRange }) => inlineRange === undefined)
    .map((annotation) => fieldsOf(annotation).markerType);
  return markers.includes("del") ? "-" : markers.includes("ins") ? "+" : " ";
}

/** What to read of a block, and how many columns of that its lines lack. */
interface Text {
  readonly code: string;
  readonly reading: Reading;
  readonly margin: number;
}

/** Expressive Code turns the signs of a typed diff into markers. They are put back, to tell its sides apart. */
function textOf(block: ExpressiveCodeBlock, reading: Reading): Text {
  const { code } = block;
  if (!fieldsOf(block.props).useDiffSyntax) return { code, reading, margin: 0 };
  const lines = block.getLines();
  const asDiff: Reading = reading.dialect === "diff"
    ? reading
    : { ...reading, dialect: "diff", sides: reading.dialect };
  if (lines.every((line) => signOf(line) === " ")) return { code, reading: asDiff, margin: 0 };
  return {
    code: lines.map((line) => signOf(line) + line.text).join("\n"),
    reading: asDiff,
    margin: 1,
  };
}

function annotate(
  block: ExpressiveCodeBlock,
  { code, reading, margin }: Text,
  theme: TokenTheme,
  styleVariantIndex: number,
): void {
  if (!palettes.has(theme)) palettes.set(theme, new Palette());
  const colouring = { palette: palettes.get(theme)!, find: theme.styleOf.bind(theme) };
  const lines = block.getLines();
  shikiTokens(classifyInPlace(code, reading), colouring, {}).forEach((tokens, at) => {
    for (const { content, offset, color, fontStyle = 0 } of tokens) {
      const column = offset - tokens[0].offset - margin;
      const [columnStart, columnEnd] = [Math.max(column, 0), column + content.length];
      if (columnEnd === 0) continue;
      const fonts = Object.entries(FONT_STYLES).map((
        [name, bit],
      ) => [name, (fontStyle & bit) !== 0]);
      lines[at].addAnnotation(
        new InlineStyleAnnotation({
          styleVariantIndex,
          color,
          ...Object.fromEntries(fonts),
          inlineRange: { columnStart, columnEnd },
          renderPhase: "earliest",
        }),
      );
    }
  });
}

/** Takes the blocks of Python, its consoles, IPython and tracebacks. */
export default function expressiveCodePylight(options: HostOptions = {}): ExpressiveCodePlugin {
  const readings = readingsFrom(options);
  const blocks = new WeakMap<ExpressiveCodeBlock, Reading>();
  return {
    name: "pylight",
    hooks: {
      preprocessLanguage({ codeBlock }): void {
        const reading = readings.get(codeBlock.language.toLowerCase());
        if (reading === undefined || KNOWN_TO_SHIKI.includes(codeBlock.language)) return;
        blocks.set(codeBlock, reading);
        codeBlock.language = "python";
        if (reading.dialect === "diff") Object.assign(codeBlock.props, { useDiffSyntax: true });
      },
      performSyntaxAnalysis({ codeBlock, styleVariants }): void {
        // A `diff` block with lang="py" has its language only by now.
        const reading = blocks.get(codeBlock) ?? readings.get(codeBlock.language.toLowerCase());
        if (reading === undefined) return;
        for (const line of codeBlock.getLines()) {
          // Shiki's are those for one theme each. Another plug-in's are for all.
          line.getAnnotations().filter(isInlineStyleAnnotation)
            .filter(({ styleVariantIndex }) => styleVariantIndex !== undefined)
            .forEach((annotation) => line.deleteAnnotation(annotation));
        }
        const text = textOf(codeBlock, reading);
        styleVariants.forEach(({ theme }, at) =>
          annotate(codeBlock, text, TokenTheme.of(theme), at)
        );
      },
    },
  };
}
