/** The kinds that `semantic` gives names, beside those of basedpyright's semantic tokens. */

import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { spawn } from "node:child_process";
import { pathToFileURL } from "node:url";
import { classify } from "../../mod.ts";
import { filesIn } from "../support/fixtures.ts";
import { DEBIAN_PYTHON } from "../support/process.ts";
import { byOffset, Tally } from "./tally.ts";

const LIBRARIES = "/usr/lib/python3/dist-packages";

/** The files of some packages that Debian installs for the other tests. */
export const PACKAGES = Object.fromEntries(
  ["_pytest", "jinja2", "mkdocs", "requests", "sphinx/builders", "IPython/core"].map((name) => [
    name,
    filesIn(`${LIBRARIES}/${name}`, ".py").filter((path) => !path.includes("/tests/")),
  ]),
);

/** The server's types of token, as five kinds. */
const KIND_OF_TYPE = {
  namespace: "module",
  class: "class",
  enum: "class",
  type: "class",
  typeParameter: "class",
  function: "function",
  method: "function",
  parameter: "parameter",
  variable: "variable",
  property: "variable",
  enumMember: "variable",
};

/** Our roles as those kinds: the first that fits. */
const KIND_OF_ROLE = [
  [/module/, "module"],
  [/class|type|base|exception/, "class"],
  [/parameter|argument/, "parameter"],
  [/function|call|builtin/, "function"],
  [/^name/, "variable"],
];

/** Starts the server, and returns how to ask it and how to tell it. */
function startServer() {
  // It is large, and whatever tests/deno.json names is downloaded for the quick tests too.
  const args = ["--yes", "--package=basedpyright@1.40.1", "basedpyright-langserver", "--stdio"];
  const server = spawn("npx", args, { stdio: ["pipe", "pipe", "ignore"] });
  const waiting = new Map();
  const send = (message) => {
    const body = Buffer.from(JSON.stringify({ jsonrpc: "2.0", ...message }));
    server.stdin.write(
      Buffer.concat([Buffer.from(`Content-Length: ${body.length}\r\n\r\n`), body]),
    );
  };
  const settings = { pythonPath: DEBIAN_PYTHON, analysis: { typeCheckingMode: "off" } };
  let unread = Buffer.alloc(0);
  server.stdout.on("data", (chunk) => {
    unread = Buffer.concat([unread, chunk]);
    for (
      let head;
      (head = /^Content-Length: (\d+)\r\n\r\n/.exec(unread.toString("latin1", 0, 40)));
    ) {
      const end = head[0].length + Number(head[1]);
      if (unread.length < end) return;
      const { id, method, params, result, error } = JSON.parse(
        unread.toString("utf8", head[0].length, end),
      );
      unread = unread.subarray(end);
      if (method === undefined) {
        waiting.get(id)(result ?? assert.fail(error.message));
      } else if (id !== undefined) send({ id, result: params?.items?.map(() => settings) ?? null });
    }
  });
  return {
    tell: (method, params) => send({ method, params }),
    ask: (method, params) =>
      new Promise((resolve) =>
        send({ id: waiting.set(waiting.size, resolve).size - 1, method, params })
      ),
    stop: () => new Promise((resolve) => server.on("close", resolve).stdin.end()),
  };
}

/** The server's tokens, as [start, end, type]. */
function* tokensIn(text, data, types) {
  const lineStarts = [0, ...[...text.matchAll(/\n/g)].map(({ index }) => index + 1)];
  for (let at = 0, line = 0, column = 0; at < data.length; at += 5) {
    line += data[at];
    column = (data[at] === 0 ? column : 0) + data[at + 1];
    yield [
      lineStarts[line] + column,
      lineStarts[line] + column + data[at + 2],
      types[data[at + 3]],
    ];
  }
}

/** A tally of names for each list of paths. `self`, `cls` and decorators are left out. */
export async function likenessToPyright(pathsByName, semantic = true) {
  const server = startServer();
  const { capabilities } = await server.ask("initialize", {
    rootUri: null,
    capabilities: { workspace: { configuration: true } },
  });
  server.tell("initialized", {});
  const types = capabilities.semanticTokensProvider.legend.tokenTypes;
  const tallies = {};
  for (const [name, paths] of Object.entries(pathsByName)) {
    const tally = tallies[name] = new Tally();
    for (const path of paths) {
      const [text, uri] = [Deno.readTextFileSync(path), pathToFileURL(path).href];
      // It stays open. After one file is closed, the server fails on others.
      server.tell("textDocument/didOpen", {
        textDocument: { uri, languageId: "python", version: 1, text },
      });
      const { data } = await server.ask("textDocument/semanticTokens/full", {
        textDocument: { uri },
      });
      const spans = classify(text, { detail: "fine", semantic });
      const roles = byOffset(text.length, spans.map(({ start, end, role }) => [start, end, role]));
      for (const [start, , type] of tokensIn(text, data, types)) {
        const role = roles[start];
        if (!(type in KIND_OF_TYPE) || !/^name(?!\.self|\.decorator)/.test(role)) continue;
        const ours = KIND_OF_ROLE.find(([pattern]) => pattern.test(role))[1];
        tally.count(
          text,
          start,
          ours === KIND_OF_TYPE[type] ? undefined : `ours ${role}, theirs ${type}`,
        );
      }
    }
  }
  await server.stop();
  return tallies;
}
