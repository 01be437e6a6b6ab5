/** What language a notebook is in. Each tool says so in another place. */

import { type Fields, fieldsOf } from "../options.ts";

const PYTHON = /python|pypy|pyspark/i;

/** A kernel is often named after an environment, so only these names rule Python out. */
const OTHER_KERNELS =
  `ir r sparkr sparkrkernel julia bash sh zsh powershell scala spark sparkkernel java
kotlin groovy javascript tslab deno ruby rust gophernotes haskell octave matlab sas stata sql xcpp .net`
    .split(/\s/);

/** The notebook's language, if it is not Python. */
export function otherLanguageOf(metadata: Fields): string | undefined {
  const kernel = fieldsOf(metadata.kernelspec);
  const info = fieldsOf(metadata.language_info);
  const named = kernel.language || info.name;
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
export function isPythonCell(metadata: Fields): boolean {
  const { languageId } = fieldsOf(metadata.vscode);
  return typeof languageId !== "string" || PYTHON.test(languageId);
}
