/** Reads a theme from a file: one of ours, or an editor's. */

import { type Fields, fieldsOf } from "../../options.ts";
import { parseJsonWithComments } from "../../textmate/json_with_comments.ts";
import { themeFromTextMate } from "../../textmate/editor_theme.ts";
import { resolveThemes } from "../../theme/theme_choice.ts";
import type { Theme } from "../../theme/themes.ts";
import { shownTextOf } from "./decoding.ts";
import { readBytes } from "./input.ts";
import { reasonOf } from "./report.ts";

const MAX_INCLUDES = 8;

/** A file's JSON, laid over that of any theme that it includes, as VS Code's own themes do. */
async function readFields(path: string, depth: number, files: string[]): Promise<Fields> {
  const fields = fieldsOf(parseJsonWithComments(shownTextOf(await readBytes(path))));
  files.push(path);
  if (typeof fields.tokenColors === "string") {
    throw new Error(
      `its tokenColors are in ${fields.tokenColors}, which pylight cannot read; list the rules in the theme itself`,
    );
  }
  if (typeof fields.include !== "string") return fields;
  if (depth === MAX_INCLUDES) throw new Error("its themes include one another");
  const basePath = path.replace(/[^/\\]*$/, "") + fields.include;
  const base = await readFields(basePath, depth + 1, files).catch((error) => {
    throw depth > 0 ? error : new Error(`it includes ${fields.include}: ${reasonOf(error)}`);
  });
  const colors = { ...fieldsOf(base.colors), ...fieldsOf(fields.colors) };
  const semanticTokenColors = {
    ...fieldsOf(base.semanticTokenColors),
    ...fieldsOf(fields.semanticTokenColors),
  };
  const tokenColors = [base.tokenColors ?? [], fields.tokenColors ?? []].flat();
  return { ...base, ...fields, colors, tokenColors, semanticTokenColors };
}

/** The theme in a file. Throws what is wrong with it, or what it lacks. Adds each file read to `files`. */
export async function readTheme(path: string, files: string[]): Promise<Theme> {
  const fields = await readFields(path, 0, files);
  if ("tokenColors" in fields || "settings" in fields) return themeFromTextMate(fields);
  if ("styles" in fields || "light" in fields) {
    return resolveThemes(fields as unknown as Theme).light;
  }
  throw new Error(
    'is not a theme: it has neither "styles", as a pylight theme has, nor "tokenColors" or ' +
      '"settings", as a VS Code or Shiki theme has',
  );
}
