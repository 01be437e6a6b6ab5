/** Rewrites lib/source/codec_tables.ts from the oracle. */

import { ask } from "./cpython.ts";

const PLATFORM_LABELS = {
  big5: "big5",
  cp932: "shift_jis",
  cp949: "euc-kr",
  cp950: "big5",
  euc_jp: "euc-jp",
  euc_kr: "euc-kr",
  gb18030: "gb18030",
  gb2312: "gbk",
  gbk: "gbk",
  shift_jis: "shift_jis",
};

/** The sequences that Node reads wrongly and Deno does not. A test checks every one on both. */
const WRONG_ON_NODE = {
  "shift_jis": [0x1a, 0x1c, 0x7f, 0x80],
  "euc-kr": [0xa2e6, 0xa2e7],
};

/** Numbers in base 36, and where it is shorter as the step from the one before. See `unpack`. */
function pack(numbers) {
  let last = 0;
  return numbers.map((number) => {
    if (number === 0xfffd) return "?";
    const step = number - last;
    last = number;
    if (step === 1) return "";
    return Math.abs(step) < 36 ? `${step < 0 ? "" : "+"}${step.toString(36)}` : number.toString(36);
  }).join(" ");
}

/** The valid sequences that a platform reads otherwise, and their characters. */
function corrections(codec, label) {
  const wrong = ask("short_sequences", codec).flatMap(([bytes, text]) => {
    const code = bytes.reduce((sum, byte) => sum << 8 | byte);
    const isWrong = text !== null && (WRONG_ON_NODE[label]?.includes(code) ||
      new TextDecoder(label).decode(Uint8Array.from(bytes)) !== text);
    return isWrong ? [[code, text.charCodeAt(0)]] : [];
  });
  return [0, 1].map((at) => pack(wrong.map((pair) => pair[at])));
}

function table(entries) {
  return `{\n${entries.map(([name, value]) => `  ${name}: ${JSON.stringify(value)},\n`).join("")}}`;
}

const aliases = Object.entries(ask("codec_aliases"));
const singleByte = aliases.map(([name]) => [name, ask("upper_half", name)]).filter(([, half]) =>
  half
).map(([name, half]) => [name, pack([...half].map((char) => char.charCodeAt(0)))]);
const multiByte = Object.entries(PLATFORM_LABELS)
  .map(([codec, label]) => [codec, [label, ...corrections(codec, label)]]);

Deno.writeTextFileSync(
  new URL("../../lib/source/codec_tables.ts", import.meta.url),
  `// deno-fmt-ignore-file
/**
 * Facts about CPython's codecs. \`deno task codecs\` writes this file from the oracle.
 *
 * A list holds numbers in base 36, with a space between two. One with a sign is a step from the
 * number before, an empty one is a step of 1, and \`?\` is invalid. That halves it in a bundle.
 */

/** Every codec, with its aliases. */
export const ALIASES: Readonly<Record<string, string>> = ${
    table(aliases.map(([name, all]) => [name, all.join(" ")]))
  };

/** The characters of bytes 128 to 255, for codecs that extend ASCII. */
export const SINGLE_BYTE: Readonly<Record<string, string>> = ${table(singleByte)};

/** A label for \`TextDecoder\`, the sequences that it can read wrongly, and their characters. */
export const MULTI_BYTE: Readonly<Record<string, readonly [string, string, string]>> = ${
    table(multiByte)
  };
`,
);
