/** The little that the command needs from its runtime. */

import { writeAll } from "./deno_output.ts";

/** Input, output and the environment. */
export interface Host {
  readonly args: string[];
  /** An environment variable, or undefined if it is unset or off limits. */
  env(name: string): string | undefined;
  /** The bytes of a file, or of standard input. A chunk is the caller's to keep. */
  read(path: string | undefined): Iterable<Uint8Array> | AsyncIterable<Uint8Array>;
  /** Gives up a read of standard input that is still waiting, so that the process can end. */
  closeInput(): void;
  write(stream: Stream, text: string): Promise<void>;
  isTerminal(stream: Stream | "stdin"): boolean;
  /** Calls `hear` at the next Ctrl-C, which then does not end the process. Returns what cancels that. */
  onFirstInterrupt(hear: () => void): () => void;
  /** Exiting at once would stop Deno from saving its code cache, and slow every later start. */
  setExitCode(code: number): void;
}

/** Where output goes. */
export type Stream = "stdout" | "stderr";

const CHUNK_SIZE = 64 * 1024;

function* readDenoFile(path: string): Iterable<Uint8Array> {
  const file = Deno.openSync(path);
  try {
    const buffer = new Uint8Array(CHUNK_SIZE);
    for (let size; (size = file.readSync(buffer)) !== null;) yield buffer.slice(0, size);
  } finally {
    file.close();
  }
}

async function* readDenoInput(): AsyncIterable<Uint8Array> {
  const buffer = new Uint8Array(CHUNK_SIZE);
  for (let size; (size = await Deno.stdin.read(buffer)) !== null;) yield buffer.slice(0, size);
}

/** Deno's own calls, because loading `node:fs` there takes 20 ms. */
function denoHost(): Host {
  return {
    args: Deno.args,
    env(variable: string): string | undefined {
      const { state } = Deno.permissions.querySync({ name: "env", variable });
      if (state === "granted") return Deno.env.get(variable);
      return variable === "NO_COLOR" && Deno.noColor ? "1" : undefined;
    },
    read: (path) => path === undefined ? readDenoInput() : readDenoFile(path),
    closeInput: () => Deno.stdin.close(),
    write: (stream, text) => writeAll(stream, new TextEncoder().encode(text)),
    isTerminal: (stream) => Deno[stream].isTerminal(),
    onFirstInterrupt(hear: () => void): () => void {
      const cancel = (): void => Deno.removeSignalListener("SIGINT", listener);
      const listener = (): void => (cancel(), hear());
      Deno.addSignalListener("SIGINT", listener);
      return cancel;
    },
    setExitCode: (code) => Deno.exitCode = code,
  };
}

function nodeHost(): Host {
  const { process } = globalThis;
  // Each write reports its own error.
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});
  return {
    args: process.argv.slice(2),
    env: (name) => process.env[name],
    async *read(path: string | undefined): AsyncIterable<Uint8Array> {
      yield* path === undefined ? process.stdin : (await import("node:fs")).createReadStream(path);
    },
    closeInput: () => process.stdin.destroy(),
    write: (stream, text) =>
      new Promise((resolve, reject) =>
        process[stream].write(text, (error) => error ? reject(error) : resolve())
      ),
    isTerminal: (stream) => process[stream].isTTY === true,
    onFirstInterrupt(hear: () => void): () => void {
      process.once("SIGINT", hear);
      return () => process.off("SIGINT", hear);
    },
    setExitCode: (code) => process.exitCode = code,
  };
}

/** The runtime that the command is running on. */
export const host: Host = "Deno" in globalThis ? denoHost() : nodeHost();
