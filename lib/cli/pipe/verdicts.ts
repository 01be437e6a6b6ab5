/** What a pipe's lines are taken for. */

/** A frame is what stands around Python. It gets our colours if the input has none. */
export type Verdict = "python" | "frame" | "other";

/** The verdict on the lines from the last one up to a cursor. */
export interface Judged {
  readonly end: number;
  verdict: Verdict;
}
