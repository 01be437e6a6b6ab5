/** Tells a notebook from other input. */

import { fieldsOf } from "../options.ts";

const STRING_OR_NON_NUMBER = /("[^"\\]*(?:\\.[^"\\]*)*")|NaN|-?Infinity/g;

/** Python writes `NaN` and `Infinity` into JSON, and reads them back. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    if (!/NaN|Infinity/.test(text)) throw error;
    return JSON.parse(text.replace(STRING_OR_NON_NUMBER, (_, string) => string ?? "0"));
  }
}

/** Whether a file is a notebook, by its name. */
export function isNotebookName(path: string): boolean {
  return /\.ipynb$/i.test(path);
}

const NOTEBOOK_START = /^\s*\{\s*"(?:cells|metadata|nbformat)/;

/** Whether a text that has only begun may prove to be a notebook. A log has a whole object on each line. */
export function mayStartNotebook(start: string): boolean {
  if (/^\s*\{\s*(?:"\w*)?$/.test(start)) return true;
  return NOTEBOOK_START.test(start) && !/^(?!.*"nbformat").*\}\r?\n/.test(start);
}

/** Whether a text has a notebook's start and a cell, though it may be cut off. */
export function startsAsNotebook(text: string): boolean {
  return NOTEBOOK_START.test(text) && text.includes('"cell_type"');
}

/** Whether text with no name is a notebook. No Python program is this JSON. */
export function isNotebookText(text: string): boolean {
  if (!NOTEBOOK_START.test(text)) return false;
  try {
    return typeof fieldsOf(parseJson(text)).nbformat === "number";
  } catch {
    return false;
  }
}
