/** The commands of pdb. */

/** Those whose argument is Python. */
const EVALUATING = "p pp whatis source display undisplay debug".split(" ");

const PLAIN = `a args alias unalias b break tbreak bt c cont continue cl clear commands condition d
down disable enable exceptions exit h help ignore interact j jump l list ll longlist n next q quit r
return restart run rv retval s step u up unt until w where`.split(/\s/);

/** A word that is no target of an assignment, as the `n` of `n = 1` is. */
const FIRST_WORD = /^[a-z]+(?= [^=]|$)/;

/** The start of a debugger's input that is its own, and not Python. `!` forces a statement. */
export function commandIn(input: string): string {
  if (input.startsWith("!")) return "!";
  const word = FIRST_WORD.exec(input)?.[0] ?? "";
  return PLAIN.includes(word) ? input : EVALUATING.includes(word) ? word : "";
}
