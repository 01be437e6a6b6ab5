/** The command's pipe, without a process. */

import { pipeFor, readersFor } from "../../lib/cli/pipe/pipe.ts";

const READERS = await readersFor("", false);

/** A pipe whose `add` gives a string. */
export function openPipe(options, strip = "auto") {
  const pipe = pipeFor({ format: "ansi", dialect: "auto", ...options }, strip);
  return {
    add: (text, occasion) => pipe.add(text, occasion, READERS).join(""),
    held: () => pipe.held,
  };
}

/** The output for each piece of an input, and then for its end. */
export function shownFor(pieces, options, strip = "auto", occasion = "pause") {
  const { add } = openPipe(options, strip);
  return [...pieces.map((piece) => add(piece, occasion)), add("", "end")];
}
