/** Python's codecs, by Python's names for them. */

import { ALIASES, MULTI_BYTE, SINGLE_BYTE } from "./codec_tables.ts";
import { TokenError } from "./token_error.ts";

/** Decodes bytes. Where they are invalid it writes U+FFFD, or if `strict` returns undefined. */
export type Codec = (bytes: Uint8Array, strict: boolean) => string | undefined;

/** A codec that the platform provides, with the characters that Python maps otherwise. */
function platformCodec(label: string, from = "", to = ""): Codec {
  const decoders = [false, true].map((fatal) => new TextDecoder(label, { fatal, ignoreBOM: true }));
  const differing = from === "" ? undefined : new RegExp(`[${from}]`, "g");
  return (bytes, strict) => {
    let text: string;
    try {
      text = decoders[Number(strict)].decode(bytes);
    } catch {
      return undefined;
    }
    return differing ? text.replace(differing, (char) => to[from.indexOf(char)]) : text;
  };
}

/** `TextDecoder` lacks most of these, and gives windows-1252 for several of the rest. */
function tableCodec(upperHalf: string): Codec {
  return (bytes, strict) => {
    const units = new DataView(new ArrayBuffer(bytes.length * 2));
    for (let at = 0; at < bytes.length; at++) {
      const byte = bytes[at];
      units.setUint16(at * 2, byte < 0x80 ? byte : upperHalf.charCodeAt(byte - 0x80), true);
    }
    const text = new TextDecoder("utf-16le", { ignoreBOM: true }).decode(units);
    return strict && text.includes("\ufffd") ? undefined : text;
  };
}

function canonicalName(encoding: string): string | undefined {
  const name = encoding.toLowerCase().split(/[^a-z\d.]+/).filter(Boolean).join("_");
  if (Object.hasOwn(ALIASES, name)) return name;
  const spellings = [name, name.replaceAll(".", "_")];
  return Object.keys(ALIASES).find((codec) =>
    ALIASES[codec].split(" ").some((alias) => alias !== "" && spellings.includes(alias))
  );
}

/** Whether Python knows this encoding, whether or not we can decode it. */
export function isKnownEncoding(encoding: string): boolean {
  return canonicalName(encoding) !== undefined;
}

/** The codec of an encoding that Python knows. Throws if we cannot decode it. */
export function codecFor(encoding: string): Codec {
  const name = /^utf-8(?:-sig)?$/.test(encoding) ? "utf_8" : canonicalName(encoding) ?? "";
  if (name === "utf_8" || name === "utf_8_sig") return platformCodec("utf-8");
  if (name in SINGLE_BYTE) return tableCodec(SINGLE_BYTE[name]);
  if (name in MULTI_BYTE) {
    const codec = platformCodec(...MULTI_BYTE[name]);
    // Node's EUC-KR lacks the syllables that cp949 adds.
    if (name !== "cp949" || codec(Uint8Array.of(0x81, 0x41), true) === "\uac02") return codec;
  }
  throw new TokenError("encoding", `unsupported encoding: ${encoding}`);
}
