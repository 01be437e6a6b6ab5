/** What the first bytes of an input say of it. */

/** The controls that no editor writes. */
export const NOT_IN_TEXT = /[\0-\x06\x0e-\x19\x1c-\x1f]/;

/** The reason given for refusing bytes that are no text. */
export const BINARY = "is a binary file, not Python source";

/** The byte order of UTF-16, from its mark or from the zero bytes of its ASCII. */
export function utf16Label(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const sample = bytes.subarray(0, 1024);
  if (!sample.includes(0)) return undefined;
  const zeros = [0, 0];
  sample.forEach((byte, at) => zeros[at % 2] += Number(byte === 0));
  if (Math.max(...zeros) <= sample.length / 4) return undefined;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}
