/** Reads {codec: [bytes, ...]} on standard input, and writes what the given `mod` decodes each to. */

import process from "node:process";
import { json } from "node:stream/consumers";

const { decodeSource } = await import(process.argv[2]);

function decodeAll(codec, sequences) {
  const head = [...new TextEncoder().encode(`#coding:${codec}\n\n`)];
  const bytes = Uint8Array.from([
    ...head,
    ...sequences.flatMap((each) => [...each, 0x20, 0x21, 0x20]),
  ]);
  try {
    return decodeSource(bytes).slice(head.length).split(" ! ").slice(0, -1);
  } catch (error) {
    return error.message;
  }
}

const input = Object.entries(await json(process.stdin));
console.log(JSON.stringify(input.map(([codec, sequences]) => decodeAll(codec, sequences))));
