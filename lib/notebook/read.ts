/** Reads a Jupyter notebook into blocks of plain text. None of its HTML or scripts is kept. */

import { type Fields, fieldsOf } from "../options.ts";

/** A cell, or one of a cell's outputs. */
export interface Block {
  /** `"output"` is what a program printed, and `"note"` is prose or the name of what is left out. */
  readonly kind: "code" | "output" | "traceback" | "note";
  readonly text: string;
  /** The cell that it belongs to, from 1. */
  readonly cell: number;
}

/** CSI, OSC and the shorter sequences. */
const TERMINAL_ESCAPE = /\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b\n]*(?:\x07|\x1b\\)|[ -/]*[0-~])/g;

/** What every output has in plain text, and so adds nothing to it. */
const PLAIN = "text/plain";

/** Whether a file is a notebook, by its name. */
export function isNotebookName(path: string): boolean {
  return /\.ipynb$/i.test(path);
}

/** Whether text with no name is a notebook. No Python program is this JSON. */
export function isNotebookText(text: string): boolean {
  if (!/^\s*\{\s*"(?:cells|metadata|nbformat)/.test(text)) return false;
  try {
    return typeof JSON.parse(text).nbformat === "number";
  } catch {
    return false;
  }
}

function damaged(cause: string): never {
  throw new Error(`is a damaged notebook: ${cause}`);
}

function listOf(value: unknown, what: string): unknown[] {
  return Array.isArray(value) ? value : damaged(`${what} is not a list`);
}

/** A notebook keeps a text as a string, or as a list of its lines. */
function textOf(value: unknown, what: string, separator = ""): string {
  const lines = [value].flat();
  return lines.every((line) => typeof line === "string")
    ? lines.join(separator)
    : damaged(`${what} is not text`);
}

/** As a terminal would leave it: with no escapes, and only the last state of a progress bar. */
function asShown(text: string): string {
  return text.replace(TERMINAL_ESCAPE, "").split("\n")
    .map((line) => line.split("\r").findLast(Boolean) ?? "").join("\n");
}

function outputBlocks(output: Fields, cell: number): Block[] {
  const what = `an output of cell ${cell}`;
  const type = output.output_type;
  if (type === "stream") {
    return [{ kind: "output", text: asShown(textOf(output.text, what)), cell }];
  }
  if (type === "error") {
    const text = textOf(output.traceback ?? [], what, "\n") || `${output.ename}: ${output.evalue}`;
    return [{ kind: "traceback", text: asShown(text), cell }];
  }
  if (typeof type !== "string") damaged(`${what} has no output_type`);
  const data = fieldsOf(output.data);
  const blocks: Block[] = [];
  if (PLAIN in data) {
    blocks.push({ kind: "output", text: asShown(textOf(data[PLAIN], what)), cell });
  }
  const others = Object.keys(data).filter((name) => name !== PLAIN).join(", ");
  if (others !== "" || blocks.length === 0) {
    blocks.push({ kind: "note", text: `[${others || type} output]`, cell });
  }
  return blocks;
}

function cellBlocks(fields: Fields, cell: number): Block[] {
  if (typeof fields.cell_type !== "string") damaged(`cell ${cell} has no cell_type`);
  const text = textOf(fields.source, `the source of cell ${cell}`);
  if (fields.cell_type !== "code") return [{ kind: "note", text, cell }];
  const outputs = listOf(fields.outputs ?? [], `"outputs" in cell ${cell}`);
  return [
    { kind: "code", text, cell },
    ...outputs.flatMap((each) => outputBlocks(fieldsOf(each), cell)),
  ];
}

/** The blocks of a notebook, in order. Throws the cause if it is damaged or not in Python. */
export function readNotebook(json: string): Block[] {
  let notebook: Fields;
  try {
    notebook = fieldsOf(JSON.parse(json));
  } catch (error) {
    damaged(`it is not JSON: ${(error as Error).message}`);
  }
  if (typeof notebook.nbformat === "number" && notebook.nbformat < 4) {
    throw new Error(
      `is in notebook format ${notebook.nbformat}; update it with "jupyter nbconvert --to notebook"`,
    );
  }
  const metadata = fieldsOf(notebook.metadata);
  const kernel = fieldsOf(metadata.kernelspec);
  const language = String(kernel.language || fieldsOf(metadata.language_info).name || "python");
  if (!/^i?python/i.test(language)) throw new Error(`is a notebook in ${language}, not Python`);
  return listOf(notebook.cells, '"cells"').flatMap((cell, at) => cellBlocks(fieldsOf(cell), at + 1))
    .filter(({ text }) => text !== "");
}
