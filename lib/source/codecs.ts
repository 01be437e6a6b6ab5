/** Python's codecs, by Python's names for them. */

import { ALIASES, MULTI_BYTE, SINGLE_BYTE } from "./codec_tables.ts";
import { TokenError } from "./token_error.ts";

/** Decodes bytes. Where they are invalid it writes U+FFFD, or if `strict` returns undefined. */
export type Codec = (bytes: Uint8Array, strict: boolean) => string | undefined;

function platformCodec(label: string): Codec {
  const decoders = [false, true].map((fatal) => new TextDecoder(label, { fatal, ignoreBOM: true }));
  return (bytes, strict) => {
    try {
      return decoders[Number(strict)].decode(bytes);
    } catch {
      return undefined;
    }
  };
}

/** The numbers of a list in `codec_tables.ts`. */
function unpack(list: string, base: readonly number[] = []): number[] {
  let last = 0;
  return list.split(" ").map((item, at) => {
    if (item === "=") return last = base[at];
    if (item === "?") return 0xfffd;
    return last = /^(?:[-+]|$)/.test(item) ? last + parseInt(item || "1", 36) : parseInt(item, 36);
  });
}

/** How many bytes the character that starts with `lead` takes. Four count as two pairs. */
function widthOf(label: string, lead: number): number {
  if (label === "shift_jis") {
    return lead > 0x80 && lead < 0xa0 || lead >= 0xe0 && lead < 0xfd ? 2 : 1;
  }
  if (label === "euc-jp" && lead === 0x8f) return 3;
  return lead > 0x80 && lead < 0xff ? 2 : 1;
}

/** The platform's codec, but for the sequences that Python or some platform reads otherwise. */
function correctedCodec([label, sequences, characters]: readonly string[]): Codec {
  const platform = platformCodec(label);
  if (sequences === "") return platform;
  const meanings = unpack(characters);
  const corrections = new Map(unpack(sequences).map((code, at) => [code, meanings[at]]));
  return (bytes, strict) => {
    const parts: (string | undefined)[] = [];
    let done = 0;
    for (let at = 0; at < bytes.length;) {
      const start = at;
      let code = 0;
      for (let left = widthOf(label, bytes[at]); left > 0; left--) code = code << 8 | bytes[at++];
      const meaning = corrections.get(code);
      if (meaning === undefined) continue;
      parts.push(platform(bytes.subarray(done, start), strict), String.fromCharCode(meaning));
      done = at;
    }
    parts.push(platform(bytes.subarray(done), strict));
    return parts.includes(undefined) ? undefined : parts.join("");
  };
}

/** A one-byte codec, from how it differs from the platform's, or with no label from Latin-1. */
function tableCodec([label, list]: readonly string[]): Codec {
  const latin1 = Uint8Array.from({ length: 128 }, (_, at) => 128 + at);
  const base = label === ""
    ? [...latin1]
    : [...new TextDecoder(label).decode(latin1)].map((char) => char.charCodeAt(0));
  const upperHalf = Object.assign([...base], list === "" ? [] : unpack(list, base));
  return (bytes, strict) => {
    const units = new DataView(new ArrayBuffer(bytes.length * 2));
    for (let at = 0; at < bytes.length; at++) {
      const byte = bytes[at];
      units.setUint16(at * 2, byte < 0x80 ? byte : upperHalf[byte - 0x80], true);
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
    const codec = correctedCodec(MULTI_BYTE[name]);
    // Node's EUC-KR lacks the syllables that cp949 adds.
    if (name !== "cp949" || codec(Uint8Array.of(0x81, 0x41), true) === "\uac02") return codec;
  }
  throw new TokenError("encoding", `unsupported encoding: ${encoding}`);
}
