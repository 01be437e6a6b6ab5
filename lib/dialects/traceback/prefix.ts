/**
 * What a container, a logger or a quotation puts before every line of a traceback. Its shape is the
 * header's own prefix, in which a run of digits stands for any run.
 */

const HEADER_AT_END = "Traceback (most recent call last):";

/** The start of a header that is the traceback's own. */
const GROUP_WORDS = /(?: {0,2}\+ )?Exception Group $/;

/** What stands before the header at the end of a line, or undefined if it has none. */
export function prefixOfHeader(line: string): string | undefined {
  const trimmed = line.trimEnd();
  if (!trimmed.endsWith(HEADER_AT_END)) return undefined;
  const prefix = trimmed.slice(0, -HEADER_AT_END.length).replace(GROUP_WORDS, "");
  return prefix.trim() === "" ? "" : prefix;
}

/** What stands before a frame. A syntax error's report has no header. */
export function prefixOfFrame(line: string): string | undefined {
  return line.includes('  File "')
    ? /^( *[^\s|].*?) {2}File "[^"]*", line \d+$/.exec(line)?.[1]
    : undefined;
}

function digitsEnd(text: string, at: number): number {
  while (text[at] >= "0" && text[at] <= "9") at++;
  return at;
}

/** The start of `line` that has the shape, or "". An empty line may lack the shape's last blanks. */
export function prefixIn(line: string, shape: string): string {
  let at = 0;
  for (let inShape = 0; inShape < shape.length;) {
    const afterDigits = digitsEnd(shape, inShape);
    if (afterDigits > inShape && digitsEnd(line, at) > at) {
      [inShape, at] = [afterDigits, digitsEnd(line, at)];
    } else if (line[at] === shape[inShape]) {
      inShape++;
      at++;
    } else {
      return at === line.length && shape.slice(inShape).trim() === "" ? line : "";
    }
  }
  return line.slice(0, at);
}
