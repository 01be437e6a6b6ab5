/** Reads a Jupyter notebook into blocks of plain text. None of its HTML or scripts is kept. */

import { type Fields, fieldsOf } from "../options.ts";
import { cellsOfWorksheets } from "./format_3.ts";
import { parseJson } from "./recognize.ts";
import { asShown, tracebackAsShown } from "./shown_text.ts";

/** A cell, or one of a cell's outputs. */
export interface Block {
  /** `"output"` is what a program printed, or the name of what is left out. */
  readonly kind: "code" | "foreign code" | "prose" | "output" | "traceback";
  readonly text: string;
  /** The cell that it belongs to, from 1. */
  readonly cell: number;
}

/** The kinds of output that are text, the best first. */
const TEXT_TYPES = ["text/markdown", "text/plain"];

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

/** A program's writes to one stream are one text, in however many pieces they were saved. */
function joinStreams(outputs: readonly Fields[], what: string): Fields[] {
  const joined: Record<string, unknown>[] = [];
  for (const output of outputs) {
    const last = joined.at(-1);
    if (output.output_type !== "stream") joined.push(output);
    else if (last?.output_type === "stream" && last.name === output.name) {
      last.text += textOf(output.text, what);
    } else joined.push({ ...output, text: textOf(output.text, what) });
  }
  return joined;
}

function outputBlocks(output: Fields, cell: number, what: string): Block[] {
  const type = output.output_type;
  if (type === "stream") {
    return [{ kind: "output", text: asShown(textOf(output.text, what)), cell }];
  }
  if (type === "error") {
    const text = textOf(output.traceback ?? [], what, "\n") || `${output.ename}: ${output.evalue}`;
    return [{ kind: "traceback", text: tracebackAsShown(text), cell }];
  }
  if (typeof type !== "string") damaged(`${what} has no output_type`);
  const data = fieldsOf(output.data);
  const shown = TEXT_TYPES.find((name) => name in data);
  // Other kinds of text say the same again.
  const others = Object.keys(data).filter((name) => !shown || !name.startsWith("text/")).join(", ");
  const texts = shown ? [asShown(textOf(data[shown], what))] : [];
  if (others !== "" || !shown) texts.push(`[${others || type} output]`);
  return texts.map((text) => ({ kind: "output", text, cell }));
}

function cellBlocks(fields: Fields, cell: number): Block[] {
  if (typeof fields.cell_type !== "string") damaged(`cell ${cell} has no cell_type`);
  // A kind of cell from some later Jupyter may have no text at all.
  const isKnown = ["code", "markdown", "raw"].includes(fields.cell_type);
  const hasText = isKnown || [fields.source].flat().every((line) => typeof line === "string");
  const text = hasText
    ? textOf(fields.source, `the source of cell ${cell}`)
    : `[${fields.cell_type} cell]`;
  if (fields.cell_type !== "code") return [{ kind: "prose", text, cell }];
  const outputs = listOf(fields.outputs ?? [], `"outputs" in cell ${cell}`).map(fieldsOf);
  const what = `an output of cell ${cell}`;
  return [
    { kind: isPythonCell(fieldsOf(fields.metadata)) ? "code" : "foreign code", text, cell },
    ...joinStreams(outputs, what).flatMap((output) => outputBlocks(output, cell, what)),
  ];
}

/** The blocks of a notebook, in order. Throws the cause if it is damaged or not in Python. */
export function readNotebook(json: string): Block[] {
  let notebook: Fields;
  try {
    notebook = fieldsOf(parseJson(json));
  } catch (error) {
    damaged(`it is not JSON: ${(error as Error).message}`);
  }
  if (typeof notebook.nbformat === "number" && notebook.nbformat < 3) {
    throw new Error(
      `is in notebook format ${notebook.nbformat}; update it with "jupyter nbconvert --to notebook"`,
    );
  }
  const language = otherLanguageOf(fieldsOf(notebook.metadata));
  if (language !== undefined) throw new Error(`is a notebook in ${language}, not Python`);
  const cells = notebook.nbformat === 3
    ? cellsOfWorksheets(listOf(notebook.worksheets, '"worksheets"'))
    : listOf(notebook.cells, '"cells"');
  return cells.flatMap((cell, at) => cellBlocks(fieldsOf(cell), at + 1))
    .filter(({ text }) => text !== "");
}

const PYTHON = /python|pypy|pyspark/i;

/** A kernel is often named after an environment, so only these names rule Python out. */
const OTHER_KERNELS =
  `ir r sparkr sparkrkernel julia bash sh zsh powershell scala spark sparkkernel java
kotlin groovy javascript tslab deno ruby rust gophernotes haskell octave matlab sas stata sql xcpp .net`
    .split(/\s/);

/** The notebook's language, if it is not Python. */
function otherLanguageOf(metadata: Fields): string | undefined {
  // Format 3 has `kernel_info` and `language`, and a conversion keeps them.
  const kernel = fieldsOf(metadata.kernelspec ?? metadata.kernel_info);
  const info = fieldsOf(metadata.language_info);
  const named = kernel.language || info.name || metadata.language;
  if (named) {
    const isPython = PYTHON.test(String(named)) || /^text\/x-i?python/.test(String(info.mimetype));
    return isPython ? undefined : String(named);
  }
  // julia-1.10     xcpp17
  const family = /^\.?[a-z]+/.exec(String(kernel.name).toLowerCase())?.[0] ?? "";
  const isOther = OTHER_KERNELS.includes(family) && !PYTHON.test(String(kernel.name));
  return isOther ? String(kernel.name) : undefined;
}

/** Whether a cell of code is Python. VS Code lets each have a language of its own. */
function isPythonCell(metadata: Fields): boolean {
  const { languageId } = fieldsOf(metadata.vscode);
  return typeof languageId !== "string" || PYTHON.test(languageId);
}
