/** Races our plain HTML with one rival. Prints, for each corpus, our MB/s and the rival's. */

import { highlight } from "../../mod.ts";
import { bytesIn, FILES, NON_ASCII, SNIPPETS } from "./corpus.ts";
import { consume, interleave, MB } from "./measure.ts";
import { PEERS } from "./peers.ts";

/** Our other outputs. */
export const VARIANTS = {
  "HTML with line numbers": { lineNumbers: true },
  "HTML, in the dialect auto": { dialect: "auto" },
  "HTML, with semantic": { semantic: true },
  "ANSI": { format: "ansi" },
  "Tags": { format: "tags" },
};

export const CORPORA = { "files": FILES, "snippets": SNIPPETS, "non-ASCII": NON_ASCII };

if (import.meta.main) {
  const [name] = Deno.args;
  const rival = name in PEERS ? await PEERS[name]() : (code) => highlight(code, VARIANTS[name]);
  for (const texts of Object.values(CORPORA)) {
    const jobOf = (render) => async () => {
      for (const text of texts) {
        const output = render(text);
        consume(typeof output === "string" ? output : await output);
      }
    };
    const jobs = { ours: jobOf((code) => highlight(code)), theirs: jobOf(rival) };
    const times = await interleave(jobs, name === "Shiki" ? { rounds: 3, warmUps: 1 } : {});
    console.log(
      JSON.stringify(Object.values(times).map((time) => bytesIn(texts) / MB / time * 1000)),
    );
  }
}
