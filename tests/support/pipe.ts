/** The command's pipe, without a process. */

import { StreamDecoder } from "../../lib/cli/io/stream_decoder.ts";
import { Pipe } from "../../lib/cli/pipe/pipe.ts";
import { bomLength } from "../../lib/source/utf8.ts";

/** A function that takes the next text or bytes, and gives what is then written. */
export function openPipe({ dialect = "auto", paintsAll = false, ...options } = {}) {
  let decoder, pipe;
  return (input, occasion) => {
    const bytes = typeof input === "string" ? new TextEncoder().encode(input) : input;
    decoder ??= new StreamDecoder(bytes);
    pipe ??= new Pipe(options, { dialect, paintsAll, hasBom: bomLength(bytes) > 0 });
    const output = pipe.add(decoder.decode(bytes, occasion === "end"), occasion);
    return [...output, ...occasion === "end" ? pipe.close() : []].join("");
  };
}

/** The output for a whole input. */
export const piped = (input, options) => openPipe(options)(input, "end");

/** The output for each piece of an input, and then for its end. */
export function shownFor(pieces, options, occasion = "pause") {
  const add = openPipe(options);
  return [...pieces.map((piece) => add(piece, occasion)), add("", "end")];
}
