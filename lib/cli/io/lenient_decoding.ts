/** Decoding for highlighting, which takes more than Python would. */

import { codecFor } from "../../source/codecs.ts";
import { decodeSource, findCookie } from "../../source/encoding.ts";
import { bomLength, tryDecode } from "../../source/utf8.ts";
import { report } from "./report.ts";

/** The reason given for refusing bytes that are no text. */
export const BINARY = "is a binary file, not Python source";

/** The byte order of UTF-16, from its mark or from the zero bytes of its ASCII. */
export function utf16Label(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const sample = bytes.subarray(0, 1024);
  const zeros = [0, 0];
  sample.forEach((byte, at) => zeros[at % 2] += Number(byte === 0));
  if (Math.max(...zeros) <= sample.length / 4) return undefined;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

/** A guess at an encoding is wrong if it gives controls that no editor writes. */
function looksLikeText(text: string): boolean {
  return !/[\0-\x06\x0e-\x19\x1c-\x1f]/.test(text);
}

/** A stray byte in UTF-8 is damage, and reading all of it as windows-1252 would garble the rest. */
function isMostlyUtf8(bytes: Uint8Array): boolean {
  if (tryDecode(bytes, "utf-8") !== undefined) return true;
  const nonAscii = new TextDecoder().decode(bytes).replace(/[\0-\x7f]+/g, "");
  return nonAscii.replaceAll("\ufffd", "").length > nonAscii.length / 2;
}

const ADVICE = 'declare its encoding in a first line such as "# coding: cp1250"';

/** Says that an input's encoding had to be guessed. */
export function warnOfGuess(name: string): Promise<void> {
  return report(
    `${name}: warning: not UTF-8, so read as windows-1252; if that is wrong, ${ADVICE}`,
  );
}

/** The text of a file that is not plain UTF-8. Warns if it has to guess. */
export async function decodeLeniently(bytes: Uint8Array, name: string): Promise<string> {
  const label = utf16Label(bytes);
  if (label !== undefined) {
    const text = tryDecode(bytes, label);
    if (text !== undefined && looksLikeText(text)) return text;
    throw new Error(`${BINARY} in UTF-8 or UTF-16`);
  }
  if (bytes.includes(0)) throw new Error(`${BINARY}: it has a NUL byte`);
  const isDeclared = bomLength(bytes) > 0 || findCookie(bytes).cookie !== undefined;
  if (isDeclared || isMostlyUtf8(bytes)) return decodeSource(bytes);
  if (!looksLikeText(codecFor("latin-1")(bytes, false)!)) throw new Error(BINARY);
  const text = codecFor("cp1252")(bytes, true);
  if (text === undefined) throw new Error(`is neither UTF-8 nor windows-1252; ${ADVICE}`);
  await warnOfGuess(name);
  return text;
}
