/** Asks an installed Python. Named pipes let a caller wait for each answer, as it does for Pyodide's. */

import { Buffer } from "node:buffer";
import { spawn } from "node:child_process";
import { closeSync, openSync, readSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { run, succeed } from "../support/process.ts";

const SERVER = `
import sys
questions, answers = open(sys.argv[1], encoding="utf-8", newline="\\n"), open(sys.argv[2], "w")
for path in sys.argv[3:]:
    exec(open(path, encoding="utf-8").read())
for question in questions:
    print(call(*question.split(" ", 1)), file=answers, flush=True)`;

function start(python, files) {
  const folder = Deno.makeTempDirSync();
  const pipes = [`${folder}/questions`, `${folder}/answers`];
  succeed("mkfifo", pipes);
  spawn(python, ["-I", "-c", SERVER, ...pipes, ...files], {
    stdio: ["ignore", "ignore", "inherit"],
  }).unref();
  const descriptors = [openSync(pipes[0], "w"), openSync(pipes[1], "r")];
  Deno.removeSync(folder, { recursive: true });
  return descriptors;
}

/** The next line, or undefined if the writer has gone. */
function readLine(descriptor) {
  const chunks = [];
  do {
    const chunk = Buffer.allocUnsafe(1 << 16);
    chunks.push(chunk.subarray(0, readSync(descriptor, chunk)));
  } while (chunks.at(-1).length > 0 && chunks.at(-1).at(-1) !== 0x0a);
  return chunks.at(-1).length > 0 ? Buffer.concat(chunks).toString() : undefined;
}

/** Returns what calls a function of `files` by its name, with JSON. If Python crashes, the answer is null. */
export function installedPython(given, files) {
  const python = given.includes("/") ? resolve(Deno.env.get("INIT_CWD") ?? ".", given) : given;
  if (run(python, ["-c", "import sys; sys.exit(sys.version_info < (3, 13))"]).status !== 0) {
    console.error(`--python ${given}: is not a Python of version 3.13 or later`);
    Deno.exit(2);
  }
  let [questions, answers] = start(python, files);
  return (name, json) => {
    writeFileSync(questions, `${name} ${json}\n`);
    const answer = readLine(answers);
    if (answer !== undefined) return answer;
    [questions, answers].forEach((descriptor) => closeSync(descriptor));
    [questions, answers] = start(python, files);
    return "null";
  };
}
