/** The dialects that judge each line by itself and the lines above: all but "diff". */

import { DoctestFinder } from "./doctest.ts";
import { type Grammar, type Grammars, pythonClassifier } from "./reading.ts";
import { IpythonClassifier } from "./session/ipython.ts";
import { SHELLS } from "./session/shells.ts";
import { TranscriptClassifier } from "./session/transcript.ts";
import { TracebackClassifier } from "./traceback/classifier.ts";

const session: Grammar = (reading, draft, start) => {
  const code = new IpythonClassifier(pythonClassifier(reading, draft, start), draft);
  return new TranscriptClassifier(SHELLS[reading.dialect as keyof typeof SHELLS], code, draft);
};

/** Their table. */
export const LINE_GRAMMARS: Grammars = {
  python: pythonClassifier,
  console: session,
  ipython: session,
  auto: session,
  traceback: (_, draft) => new TracebackClassifier(draft, "report"),
  doctests: (draft, isExcerpt) => new DoctestFinder(draft, isExcerpt),
};
