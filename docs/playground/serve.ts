/** `deno task playground [PORT]`: serves the playground on localhost. */

import { stripTypeScriptTypes } from "node:module";

const ROOT = new URL("../../", import.meta.url);
const SERVED = /^\/(?:mod|lib\/[\w/]+|docs\/playground\/\w+|testdata\/sample)\.(ts|css|html|py)$/;
const MEDIA_TYPES: Readonly<Record<string, string>> = {
  ts: "text/javascript",
  css: "text/css",
  html: "text/html",
  py: "text/plain",
};

async function respond(request: Request): Promise<Response> {
  const path = new URL(request.url).pathname.replace(/^\/$/, "/docs/playground/index.html");
  const extension = SERVED.exec(path)?.[1];
  const text = extension &&
    await Deno.readTextFile(new URL(`.${path}`, ROOT)).catch(() => undefined);
  if (!extension || text === undefined) return new Response("Not found", { status: 404 });
  const body = extension === "ts" ? stripTypeScriptTypes(text, { mode: "transform" }) : text;
  return new Response(body, {
    headers: { "content-type": `${MEDIA_TYPES[extension]}; charset=utf-8` },
  });
}

const [port = "8000"]: string[] = Deno.args;
try {
  if (!/^\d+$/.test(port) || Number(port) > 0xffff) throw new Error("it is not a port number");
  Deno.serve({
    hostname: "127.0.0.1",
    port: Number(port),
    onListen: ({ port }) => console.log(`The playground is at http://localhost:${port}/`),
  }, respond);
} catch (error) {
  console.error(
    `playground: cannot listen on ${port}: ${(error as Error).message}; give another port`,
  );
  Deno.exit(1);
}
