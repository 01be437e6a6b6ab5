/** The command's pipe, without a process. */

import { LineDecoder } from "../../lib/cli/pipe/line_decoder.ts";
import { Pipe } from "../../lib/cli/pipe/pipe.ts";
import { bomLength } from "../../lib/source/utf8.ts";

/** A function that takes the next text or bytes, and gives what is then written. */
export function openPipe({ dialect = "auto", paintsAll = false, ...options } = {}) {
  const decoder = new LineDecoder("<stdin>", true);
  const mend = (text, isDiff) => decoder.mend(text, isDiff);
  let pipe;
  return async (input, occasion) => {
    const bytes = typeof input === "string" ? new TextEncoder().encode(input) : input;
    pipe ??= new Pipe(options, { dialect, paintsAll, mend, hasBom: bomLength(bytes) > 0 });
    const output = await pipe.add(await decoder.decode(bytes, occasion === "end"), occasion);
    return [...output, ...occasion === "end" ? pipe.close() : []].join("");
  };
}

/** The output for a whole input. */
export const piped = (input, options) => openPipe(options)(input, "end");

/** The output for each piece of an input, and then for its end. */
export async function shownFor(pieces, options, occasion = "pause") {
  const [add, shown] = [openPipe(options), []];
  for (const piece of pieces) shown.push(await add(piece, occasion));
  return [...shown, await add("", "end")];
}
