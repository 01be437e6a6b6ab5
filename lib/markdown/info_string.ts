/** Reads what follows a fence's backticks, in the styles of the common Markdown tools. */

import { type LineRange, parseLineList } from "../render/line_options.ts";

/** What a fence asks for. */
export interface FenceInfo {
  /** The words that may be its language, in lower case. */
  languages: string[];
  lineNumbers?: boolean;
  firstLineNumber?: number;
  markLines?: LineRange[];
  title?: string;
}

/** A word with its value, or a list of lines with no name. */
export type InfoItem = readonly [name: string, value?: string];

const ITEM = new RegExp(
  [
    // {1,3-4}
    /\{(?<lines>[\d\s,-]+)\}/,
    // python/0,2-3   which Eleventy counts from 0
    /^(?<language>\w+)\/(?<fromZero>[\d,-]+)/,
    // What other tools read:   "a word"   /a pattern/   [a tab's label]
    /"[^"]*"|'[^']*'|(?:^|\s)\/[^/]*\/|\[[^\][]*\]/,
    // showLineNumbers{5}
    /showLineNumbers\{(?<start>\d+)\}/,
    // python   title="a b"   ins={2}
    /(?<name>[^\s{}[\],:/="']+)(?:=(?<value>"[^"]*"|'[^']*'|\{[^{}]*\}|[^\s,{}]*))?/,
  ].map(({ source }) => source).join("|"),
  "g",
);

/** MyST's directives, which name their language next. */
const DIRECTIVE = /^(?:code(?:-cell|-block)?|sourcecode)$/;

/** The name of an item that is a list of lines. */
export const LINE_LIST = /^\d[\d,-]*$/;

function itemsIn(info: string): InfoItem[] {
  const items: InfoItem[] = [];
  for (const match of info.matchAll(ITEM)) {
    const { lines, language, fromZero, name, value, start } = match.groups!;
    if (lines !== undefined) items.push([lines.replace(/\s/g, "")]);
    if (fromZero !== undefined) {
      items.push([language], [fromZero.replace(/\d+/g, (line) => `${+line + 1}`)]);
    }
    if (start !== undefined) items.push(["showLineNumbers", start]);
    if (name !== undefined && !LINE_LIST.test(name)) {
      items.push([name, value?.replace(/^["'{](.*)["'}]$/s, "$1")]);
    }
  }
  return items;
}

function mark(info: FenceInfo, list: string): void {
  const ranges = parseLineList(list.trim().replace(/[\s,]+/g, ","));
  if (ranges !== undefined) info.markLines = [...info.markLines ?? [], ...ranges];
}

function apply(info: FenceInfo, [name, value = ""]: InfoItem): void {
  const number = /^\d{1,15}(?!\S)/.exec(value)?.[0];
  switch (name) {
    case "showLineNumbers":
    case "line-numbers":
    case "linenums":
    case ".numberLines":
      info.lineNumbers = value.toLowerCase() !== "false";
      if (number !== undefined) info.firstLineNumber = Number(number);
      break;
    case "no-line-numbers":
      info.lineNumbers = false;
      break;
    case "startFrom":
      if (number !== undefined) info.firstLineNumber = Number(number);
      break;
    case "hl_lines":
      mark(info, value);
      break;
    case "title":
      info.title = value;
      break;
    default:
      if (LINE_LIST.test(name)) mark(info, name);
  }
}

/**
 * Parses an info string. `moved` is what another plug-in has taken out of its braces. What cannot
 * be read is passed over, since it may be meant for another tool.
 */
export function parseInfo(text: string, moved: readonly InfoItem[] = []): FenceInfo {
  const items = [...itemsIn(text), ...moved];
  const names = items.map(([name]) => name.toLowerCase());
  // python     {python}     {code-cell} python     {#id .wide .python}     {.python.marimo}
  const first = names[DIRECTIVE.test(names[0]) ? 1 : 0] ?? "";
  const classes = names.filter((name) => name.startsWith(".")).flatMap((name) =>
    name.slice(1).split(".")
  );
  const startsWithAttribute = /^[.#]/.test(first) || Boolean(items[0]?.[1]);
  const info: FenceInfo = { languages: startsWithAttribute ? classes : [first] };
  for (const item of items) apply(info, item);
  return info;
}
