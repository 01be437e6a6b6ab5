/** Decoding for highlighting, which takes more than Python would. */

import { codecFor } from "../../source/codecs.ts";
import { decodeSource, detectEncoding, findCookie } from "../../source/encoding.ts";
import { bomLength, sequenceLength, tryDecode } from "../../source/utf8.ts";
import { report } from "./report.ts";
import { BINARY, NOT_IN_TEXT, utf16Label } from "./sniffing.ts";

/** A guess at an encoding is wrong if it gives controls that no editor writes. */
function looksLikeText(text: string): boolean {
  return !NOT_IN_TEXT.test(text);
}

/** A stray byte in UTF-8 is damage, and reading all of it as windows-1252 would garble the rest. */
function isMostlyUtf8(bytes: Uint8Array): boolean {
  if (tryDecode(bytes, "utf-8") !== undefined) return true;
  const nonAscii = new TextDecoder().decode(bytes).replace(/[\0-\x7f]+/g, "");
  return nonAscii.replaceAll("\ufffd", "").length > nonAscii.length / 2;
}

const ADVICE = 'declare its encoding in a first line such as "# coding: cp1250"';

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
  await report(`${name}: warning: not UTF-8, so read as windows-1252; if that is wrong, ${ADVICE}`);
  return text;
}

/** What decodes the encoding that the first lines declare, if it is one of Python's and not UTF-8. */
export function declaredCodec(head: Uint8Array): ((bytes: Uint8Array) => string) | undefined {
  try {
    const { cookie, headEnd } = findCookie(head);
    const name = cookie && detectEncoding(head.subarray(0, headEnd));
    return !name || name.startsWith("utf-8") ? undefined : (bytes) => codecFor(name)(bytes, false)!;
  } catch {
    // Other languages have such comments too:   # encoding: ascii-8bit
    return undefined;
  }
}

/** UTF-8, with each byte that is no part of a character kept as a lone surrogate, as Python does. */
export function decodeMixed(bytes: Uint8Array): string {
  const utf8 = new TextDecoder("utf-8", { ignoreBOM: true });
  let [text, done] = ["", 0];
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] < 0x80) continue;
    const length = sequenceLength(bytes[at]);
    const char = utf8.decode(bytes.subarray(at, at + length));
    if (
      !char.includes("\ufffd") || char === "\ufffd" && bytes[at] === 0xef && bytes[at + 2] === 0xbd
    ) {
      at += length - 1;
    } else {
      text += utf8.decode(bytes.subarray(done, at)) + String.fromCharCode(0xdc00 + bytes[at]);
      done = at + 1;
    }
  }
  return text + utf8.decode(bytes.subarray(done));
}
