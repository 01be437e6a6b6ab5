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

/** The characters that the platform gives only where Python gives one certain other. */
function corrections(codec, label) {
  const decoder = new TextDecoder(label);
  const meanings = new Map();
  for (const [first, second, char] of ask("two_byte_characters", codec)) {
    const decoded = decoder.decode(Uint8Array.of(first, second));
    meanings.set(decoded, (meanings.get(decoded) ?? new Set()).add(char));
  }
  const pairs = [...meanings].filter(([decoded, chars]) =>
    decoded.length === 1 && decoded !== "\ufffd" && chars.size === 1 && !chars.has(decoded)
  );
  return [pairs.map(([decoded]) => decoded).join(""), pairs.map(([, [char]]) => char).join("")];
}

function table(entries) {
  const rows = entries.map(([name, value]) => `  ${name}: ${JSON.stringify(value)},\n`).join("");
  // Escapes keep invisible and right-to-left characters from muddling the file.
  const unsafe = /(?![\n ])[\p{C}\p{Z}\p{M}\u0590-\u08ff\ufb1d-\ufeff]/gu;
  return `{\n${
    rows.replace(unsafe, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`)
  }}`;
}

const aliases = Object.entries(ask("codec_aliases"));
const singleByte = aliases.map(([name]) => [name, ask("upper_half", name)]).filter(([, half]) =>
  half
);
const multiByte = Object.entries(PLATFORM_LABELS)
  .map(([codec, label]) => [codec, [label, ...corrections(codec, label)]]);

Deno.writeTextFileSync(
  new URL("../../lib/source/codec_tables.ts", import.meta.url),
  `// deno-fmt-ignore-file
/** Facts about CPython's codecs. \`deno task codecs\` writes this file from the oracle. */

/** Every codec, with its aliases. */
export const ALIASES: Readonly<Record<string, string>> = ${
    table(aliases.map(([name, all]) => [name, all.join(" ")]))
  };

/** The characters of bytes 128 to 255, for codecs that extend ASCII. U+FFFD marks an invalid byte. */
export const SINGLE_BYTE: Readonly<Record<string, string>> = ${table(singleByte)};

/** A label for \`TextDecoder\`, characters that it gives, and what Python gives for each instead. */
export const MULTI_BYTE: Readonly<Record<string, readonly [string, string, string]>> = ${
    table(multiByte)
  };
`,
);
