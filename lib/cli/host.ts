/** The little that the command needs from its runtime. */

/** Input, output and the environment. */
export interface Host {
  readonly args: string[];
  /** An environment variable, or undefined if it is unset or off limits. */
  env(name: string): string | undefined;
  /** The bytes of a file, or of standard input. A chunk is the caller's to keep. */
  read(path: string | undefined): Iterable<Uint8Array> | AsyncIterable<Uint8Array>;
  write(stream: Stream, text: string): void | Promise<void>;
  isTerminal(stream: Stream): boolean;
  /** Exiting at once would stop Deno from saving its code cache, and slow every later start. */
  setExitCode(code: number): void;
}

/** Where output goes. */
export type Stream = "stdout" | "stderr";

const CHUNK_SIZE = 64 * 1024;

/** Deno's own calls, because loading `node:fs` there takes longer than all the rest of a run. */
function denoHost(): Host {
  return {
    args: Deno.args,
    env(variable: string): string | undefined {
      const { state } = Deno.permissions.querySync({ name: "env", variable });
      if (state === "granted") return Deno.env.get(variable);
      return variable === "NO_COLOR" && Deno.noColor ? "1" : undefined;
    },
    *read(path: string | undefined): Iterable<Uint8Array> {
      const file = path === undefined ? Deno.stdin : Deno.openSync(path);
      try {
        const buffer = new Uint8Array(CHUNK_SIZE);
        for (let size; (size = file.readSync(buffer)) !== null;) yield buffer.slice(0, size);
      } finally {
        if (path !== undefined) file.close();
      }
    },
    write(stream: Stream, text: string): void {
      const bytes = new TextEncoder().encode(text);
      for (let at = 0; at < bytes.length;) at += Deno[stream].writeSync(bytes.subarray(at));
    },
    isTerminal: (stream) => Deno[stream].isTerminal(),
    setExitCode: (code) => Deno.exitCode = code,
  };
}

async function nodeHost(): Promise<Host> {
  const { default: process } = await import("node:process");
  const { createReadStream } = await import("node:fs");
  // Each write reports its own error.
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});
  return {
    args: process.argv.slice(2),
    env: (name) => process.env[name],
    read: (path) => path === undefined ? process.stdin : createReadStream(path),
    write: (stream, text) =>
      new Promise((resolve, reject) =>
        process[stream].write(text, (error) => error ? reject(error) : resolve())
      ),
    isTerminal: (stream) => process[stream].isTTY === true,
    setExitCode: (code) => process.exitCode = code,
  };
}

/** The runtime that the command is running on. */
export const host: Host = "Deno" in globalThis ? denoHost() : await nodeHost();
