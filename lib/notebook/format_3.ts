/** The notebooks of IPython 2 and before, which Jupyter still opens. */

import { type Fields, fieldsOf } from "../options.ts";
import { splitLines, withoutLineBreak } from "../source/lines.ts";

/** Format 3 keeps each kind of data in the output itself, under its media type or a short name. */
const MEDIA_TYPES: Readonly<Record<string, string>> = {
  text: "text/plain",
  html: "text/html",
  latex: "text/latex",
  markdown: "text/markdown",
  png: "image/png",
  jpeg: "image/jpeg",
  svg: "image/svg+xml",
  json: "application/json",
  javascript: "application/javascript",
};

/** Format 2 kept lines without their ends, and some of format 3 does. nbformat looks at the first. */
function joined(text: unknown): unknown {
  const lacksEnds = Array.isArray(text) && text.every((line) => typeof line === "string") &&
    !/[\r\n]$/.test(text[0]);
  return lacksEnds ? text.join("\n") : text;
}

function upgradeOutput(output: Fields): Fields {
  const type = output.output_type;
  if (type === "stream") {
    return { ...output, name: output.stream ?? "stdout", text: joined(output.text) };
  }
  if (type === "pyerr") return { ...output, output_type: "error" };
  const data = Object.entries(output).flatMap(([name, value]) =>
    Object.hasOwn(MEDIA_TYPES, name)
      ? [[MEDIA_TYPES[name], joined(value)]]
      : name.includes("/")
      ? [[name, value]]
      : []
  );
  return { output_type: type, data: Object.fromEntries(data) };
}

/** A heading cell's text as Markdown, which has it on one line. */
function headingOf({ source, level }: Fields): unknown {
  const text = joined(source ?? "");
  const lines = [text].flat();
  if (!lines.every((line) => typeof line === "string")) return text;
  const marks = "#".repeat([1, 2, 3, 4, 5, 6].find((each) => each === level) ?? 1);
  return `${marks} ${splitLines(lines.join("")).map(withoutLineBreak).join(" ")}`;
}

function upgradeCell(cell: Fields): Fields {
  if (cell.cell_type === "heading") return { cell_type: "markdown", source: headingOf(cell) };
  if (cell.cell_type !== "code") return { ...cell, source: joined(cell.source) };
  const { input, outputs } = cell;
  return {
    ...cell,
    source: joined(input),
    outputs: Array.isArray(outputs) ? outputs.map(fieldsOf).map(upgradeOutput) : outputs,
  };
}

/** The cells of all the worksheets, as format 4 has them. */
export function cellsOfWorksheets(worksheets: readonly unknown[]): Fields[] {
  return worksheets.flatMap((sheet) => fieldsOf(sheet).cells).map(fieldsOf).map(upgradeCell);
}
