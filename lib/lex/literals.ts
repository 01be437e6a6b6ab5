/** What the text of a string literal stands for. */

const CONTROL_ESCAPES: Readonly<Record<string, string>> = {
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
  "\n": "",
};

const IN_BYTES = /\\([0-7]{1,3}|x\w\w|[\\'"abfnrtv\n])/g;
const IN_TEXT = /\\([0-7]{1,3}|x\w\w|[\\'"abfnrtv\n]|u\w{4}|U\w{8}|N\{[^}]*\})/g;

/** A stretch of text, or a character that only its name in `\N{...}` tells. */
export type Piece = string | { name: string };

/** The compiler reads every line break as LF. */
export function withLineFeeds(text: string): string {
  return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
}

/** `body` is what follows the backslash. */
function decodeEscape(body: string): string {
  if (body[0] >= "0" && body[0] <= "7") return String.fromCharCode(parseInt(body, 8));
  if (body.length > 1) return String.fromCodePoint(parseInt(body.slice(1), 16));
  return CONTROL_ESCAPES[body] ?? body;
}

/** The bytes of a literal's ASCII body, whose escapes are well formed. */
export function bytesOf(body: string, isRaw: boolean): number[] {
  const text = isRaw ? body : body.replace(IN_BYTES, (_, escape) => decodeEscape(escape));
  const bytes: number[] = [];
  for (let at = 0; at < text.length; at++) bytes.push(text.charCodeAt(at) & 0xff);
  return bytes;
}

/** The pieces of a literal's body, whose escapes are well formed. Each escape is one. */
export function piecesOf(body: string): Piece[] {
  return body.split(IN_TEXT).map((part, at) =>
    at % 2 === 0 ? part : part[0] === "N" ? { name: part.slice(2, -1) } : decodeEscape(part)
  );
}
