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
function pack(numbers, base = []) {
  let last = 0;
  return numbers.map((number, at) => {
    if (number === 0xfffd) return "?";
    const step = number - last;
    last = number;
    if (number === base[at]) return "=";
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

/** One-byte codecs that Deno, Node and browsers all have. Some Nodes read windows-1252 as Latin-1. */
const SINGLE_BYTE_LABELS = [
  ...[2, 3, 4, 5, 6, 7, 8, 10, 13, 14, 15].map((part) => `iso-8859-${part}`),
  ...[874, 1250, 1251, 1253, 1254, 1255, 1256, 1257, 1258].map((page) => `windows-${page}`),
  ...["cp866", "koi8-r", "macintosh", "x-mac-cyrillic"],
];

/** The label, or none for Latin-1, from which the codec differs least, and its list. */
function singleByteEntry(upperHalf) {
  const latin1 = Uint8Array.from({ length: 128 }, (_, at) => 128 + at);
  const codesOf = (text) => [...text].map((char) => char.charCodeAt(0));
  const entries = ["", ...SINGLE_BYTE_LABELS].map((label) => {
    const base = label === "" ? [...latin1] : codesOf(new TextDecoder(label).decode(latin1));
    return [label, pack(codesOf(upperHalf), base).replace(/(?:^| )=(?: =)*$/, "")];
  });
  const cost = ([, list]) =>
    list.replace(/= |[? ]/g, "").length + list.split(" ").filter((item) => item === "").length / 4;
  return entries.reduce((best, entry) => cost(entry) < cost(best) ? entry : best);
}

function table(entries) {
  return `{\n${entries.map(([name, value]) => `  ${name}: ${JSON.stringify(value)},\n`).join("")}}`;
}

const aliases = Object.entries(ask("codec_aliases"));
const singleByte = aliases.map(([name]) => [name, ask("upper_half", name)]).filter(([, half]) =>
  half
).map(([name, half]) => [name, singleByteEntry(half)]);
const multiByte = Object.entries(PLATFORM_LABELS)
  .map(([codec, label]) => [codec, [label, ...corrections(codec, label)]]);

Deno.writeTextFileSync(
  new URL("../../lib/source/codec_tables.ts", import.meta.url),
  `// deno-fmt-ignore-file
/**
 * Facts about CPython's codecs. \`deno task codecs\` writes this file from the oracle.
 *
 * A list holds numbers in base 36, with a space between two. One with a sign is a step from the
 * number before, an empty one is a step of 1, \`=\` is what the platform gives, and \`?\` is invalid.
 * That makes the tables a third of their size in a bundle.
 */

/** Every codec, with its aliases. */
export const ALIASES: Readonly<Record<string, string>> = ${
    table(aliases.map(([name, all]) => [name, all.join(" ")]))
  };

/** For codecs that extend ASCII: a label for \`TextDecoder\`, and bytes 128 to 255, up to the last that it reads otherwise. */
export const SINGLE_BYTE: Readonly<Record<string, readonly [string, string]>> = ${
    table(singleByte)
  };

/** A label for \`TextDecoder\`, the sequences that it can read wrongly, and their characters. */
export const MULTI_BYTE: Readonly<Record<string, readonly [string, string, string]>> = ${
    table(multiByte)
  };
`,
);
