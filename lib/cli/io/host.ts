/** The little that the command needs from its runtime. */

import { writeAll } from "./deno_output.ts";

/** Input, output and the environment. */
export interface Host {
  readonly args: string[];
  /** An environment variable, or undefined if it is unset or off limits. */
  env(name: string): string | undefined;
  /** Whether anything is at a path. */
  exists(path: string): boolean;
  /** The bytes of a file, or of standard input. A chunk is the caller's to keep. */
  read(path: string | undefined): Iterable<Uint8Array> | AsyncIterable<Uint8Array>;
  /** Lets each read that the system has finished settle, with no timer. */
  settleReads(): Promise<unknown>;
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

/** All that `read` gives, which is nothing at the end. */
function* chunksOf(
  read: (buffer: Uint8Array) => number | null,
  close: () => void,
): Iterable<Uint8Array> {
  try {
    const buffer = new Uint8Array(CHUNK_SIZE);
    for (let size; (size = read(buffer));) yield buffer.slice(0, size);
  } finally {
    close();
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
    exists(path: string): boolean {
      try {
        return Boolean(Deno.statSync(path));
      } catch {
        return false;
      }
    },
    read(path: string | undefined): Iterable<Uint8Array> | AsyncIterable<Uint8Array> {
      if (path === undefined) return readDenoInput();
      const file = Deno.openSync(path);
      return chunksOf((buffer) => file.readSync(buffer), () => file.close());
    },
    // Any call to the system takes a turn of the event loop.
    settleReads: () => Deno.stdout.write(new Uint8Array()).catch(() => {}),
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

/** Node's streams take longer to load than a small file takes to highlight, so few paths use them. */
async function nodeHost(): Promise<Host> {
  const { process } = globalThis;
  // An import would load all that the module can lead to, and Node 20.15 has nothing else.
  const fs = process.getBuiltinModule?.("node:fs") ?? await import("node:fs");
  const descriptors = { stdin: 0, stdout: 1, stderr: 2 };
  // As it exits, Node gives each open terminal the modes that it had at the start. A pager may have
  // changed them before that start, and put them back since.
  process.once("beforeExit", () => {
    for (const descriptor of process.platform === "win32" ? [] : Object.values(descriptors)) {
      if (fs.fstatSync(descriptor).isCharacterDevice()) fs.closeSync(descriptor);
    }
  });
  return {
    args: process.argv.slice(2),
    env: (name) => process.env[name],
    exists: fs.existsSync,
    read(path: string | undefined): Iterable<Uint8Array> | AsyncIterable<Uint8Array> {
      if (path === undefined) return process.stdin;
      const file = fs.openSync(path, "r");
      return chunksOf((buffer) => fs.readSync(file, buffer), () => fs.closeSync(file));
    },
    settleReads: () => new Promise(setImmediate),
    closeInput: () => process.stdin.destroy(),
    async write(stream: Stream, text: string): Promise<void> {
      let bytes = new TextEncoder().encode(text);
      try {
        // Only a stream can give a console on Windows its characters.
        while (bytes.length > 0 && process.platform !== "win32") {
          bytes = bytes.subarray(fs.writeSync(descriptors[stream], bytes));
        }
      } catch (error) {
        if ((error as { code?: string }).code !== "EAGAIN") throw error;
      }
      if (bytes.length === 0) return;
      // The write reports its own error.
      const output = process[stream].removeAllListeners("error").on("error", () => {});
      await new Promise<void>((resolve, reject) =>
        output.write(bytes, (error) => error ? reject(error) : resolve())
      );
    },
    isTerminal(stream: Stream | "stdin"): boolean {
      const isDevice = process.platform === "win32" ||
        fs.fstatSync(descriptors[stream]).isCharacterDevice();
      return isDevice && process[stream].isTTY === true;
    },
    onFirstInterrupt(hear: () => void): () => void {
      process.once("SIGINT", hear);
      return () => process.off("SIGINT", hear);
    },
    setExitCode: (code) => process.exitCode = code,
  };
}

/** The runtime that the command is running on. */
export const host: Host = "Deno" in globalThis ? denoHost() : await nodeHost();
