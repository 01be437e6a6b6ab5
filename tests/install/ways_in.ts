/** Each way of getting pylight, tried from outside the checkout. */

import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { highlight, highlightPython } from "../../mod.ts";
import { filesIn, ROOT } from "../support/fixtures.ts";
import { TARBALL } from "../support/npm.ts";
import { inFolder, run, serving, succeed } from "../support/process.ts";
import { env, tools } from "./tools.ts";

Deno.test("from a URL, with no configuration and an empty cache", () =>
  serving(ROOT, (address) => {
    const script = `import { highlight } from "${address}/mod.ts"; console.log(highlight("pass"));
      import { tokenize } from "${address}/lib/tokenize.ts";
      import { Reader } from "${address}/lib/reader.ts";
      console.log([...tokenize("a")].length, new Reader("12a").readWhile(/\\d/));`;
    return inFolder({ "main.ts": script, "a.py": "pass" }, async (cwd) => {
      // The installed command looks for deno there.
      const PATH = `${dirname(Deno.execPath())}:${Deno.env.get("PATH")}`;
      const options = { cwd, env: { ...Deno.env.toObject(), DENO_DIR: `${cwd}/cache`, PATH } };
      // The server runs in this process, so these must not block it.
      const output = async (command, ...args) =>
        (await promisify(execFile)(command, args, options)).stdout;
      const deno = (verb, ...args) =>
        output(Deno.execPath(), verb, "--allow-import=127.0.0.1", ...args);
      assert.equal(await deno("run", "--check=all", "main.ts"), `${highlight("pass")}\n3 12\n`);
      assert.equal(
        await deno("run", "--allow-read", `${address}/cli.ts`, "a.py"),
        highlightPython("pass"),
      );
      await deno(
        "install",
        "--global",
        "--allow-read",
        "--root",
        cwd,
        "--name",
        "pylight",
        `${address}/cli.ts`,
      );
      assert.equal(await output(`${cwd}/bin/pylight`, "-f", "html", "a.py"), highlight("pass"));
    });
  }));

Deno.test("in a clone with an empty cache, the command's task downloads nothing", () =>
  inFolder({}, async (DENO_DIR) => {
    const { stderr } = await promisify(execFile)(
      Deno.execPath(),
      ["task", "highlight", "testdata/sample.py"],
      { cwd: ROOT, env: { ...Deno.env.toObject(), DENO_DIR } },
    );
    assert.doesNotMatch(stderr, /Download/);
  }));

Deno.test("in a clone with an empty cache, the harness downloads only the oracle, and only to regenerate", () =>
  inFolder({}, (folder) => {
    const [cwd, DENO_DIR] = [`${folder}/clone`, `${folder}/cache`];
    succeed("git", ["clone", "--quiet", ROOT, cwd]);
    const deno = (...args) => run(Deno.execPath(), args, { cwd, env: { DENO_DIR, NO_COLOR: 1 } });
    const downloaded = () => filesIn(`${DENO_DIR}/npm`, "/package.json").join("\n");
    const fixture = "testdata/golden/valid/new.py";
    assert.match(deno("test", "-R").stdout, /^ok \| \d{3,} passed/m);

    Deno.writeTextFileSync(`${cwd}/${fixture}`, "x = 1\n");
    assert.ok(deno("task", "test", fixture).stdout.includes(`run: deno task golden ${fixture}\n`));
    assert.match(deno("task", "-q", "golden", "--help").stdout, /^Usage:/m);
    const wrong = deno("task", "-q", "golden", "--all");
    assert.deepEqual([wrong.status, /^golden: .*--all.*\n$/.test(wrong.stderr)], [2, true]);
    assert.equal(downloaded(), "");

    assert.match(deno("task", "golden", fixture).stdout, /^new: .*\.tokens\nnew: .*\.ast\n1 of 1 /);
    assert.match(deno("task", "golden", fixture).stdout, /^0 of 1 /);
    Deno.writeTextFileSync(`${cwd}/${fixture}`, "x = 2\n");
    assert.match(deno("task", "test", fixture).stdout, /token 4 differs/);
    assert.match(deno("task", "golden", fixture).stdout, /^changed: .*new\.tokens\n/);
    assert.match(deno("task", "test", fixture).stdout, /^ok \| 1 passed/m);
    assert.doesNotMatch(downloaded(), /^(?!.*(?:pyodide|emscripten|\/ws\/))./m);
  }));

Deno.test("it is fit to publish", () => {
  succeed(Deno.execPath(), ["publish", "--dry-run", "--allow-dirty"]);
});

const CONSUMER = {
  "package.json": '{ "type": "module", "private": true }',
  "a.py": Uint8Array.from("# coding: cp1252\ns = '\x80'", (char) => char.charCodeAt(0)),
  "main.js": `
    import { highlight, LiveDocument, tokenize } from "pylight";
    for (const entry of ["tokenize", "reader", "browser", "markdown-it", "marked", "rehype", "shiki", "prism", "monaco"]) await import("pylight/" + entry);
    console.log(highlight("pass"), new LiveDocument("pass").html(0), [...tokenize("a")].length);`,
  "main.cjs": `
    const plugin = require("pylight/markdown-it");
    const md = { renderer: { rules: { fence: () => "" } } };
    plugin(md);
    console.log(plugin.default === plugin, md.renderer.rules.fence([{ info: "py", content: "" }], 0).slice(0, 4));`,
  "typed.ts": `
    import MarkdownIt from "markdown-it";
    import { Marked } from "marked";
    import { unified } from "unified";
    import { highlight, type Token, tokenize } from "pylight";
    import { untokenize } from "pylight/tokenize";
    import { Reader } from "pylight/reader";
    export const same: string = untokenize(tokenize(new Reader("a").readWhile(/a/)));
    import { highlightAll } from "pylight/browser";
    import forMarkdownIt from "pylight/markdown-it";
    import forMarked from "pylight/marked";
    import forRehype from "pylight/rehype";
    import forShiki, { codeToTokens, langAlias } from "pylight/shiki";
    import forCodeMirror from "pylight/codemirror";
    import forExpressiveCode from "pylight/expressive-code";
    import forMonaco from "pylight/monaco";
    import forPrism from "pylight/prism";
    import { EditorView } from "@codemirror/view";
    import { ExpressiveCodeEngine } from "@expressive-code/core";
    import * as monaco from "monaco-editor";
    import * as Prism from "prismjs";
    import { refractor } from "refractor";
    import nord from "shiki/themes/nord.mjs";
    new EditorView({ extensions: [forCodeMirror({ dialect: "ipython" })] });
    new ExpressiveCodeEngine({ plugins: [forExpressiveCode()] });
    forMonaco(monaco, { diagnostics: false }).dispose();
    forPrism(Prism);
    refractor.register(forPrism);
    export const result: import("shiki").TokensResult = codeToTokens("", { lang: "py", theme: nord });
    import { createHighlighter } from "shiki";
    const shiki = await createHighlighter({ langs: [], themes: [], langAlias });
    shiki.codeToHtml("", { lang: "py", theme: "nord", transformers: [forShiki()] });
    export const forShiki2: import("shiki-2").ShikiTransformer = forShiki();
    export const forShiki3: import("shiki-3").ShikiTransformer = forShiki();
    export const tokens: Token[] = [...tokenize("a")];
    export const count: number = highlightAll();
    new MarkdownIt().use(forMarkdownIt, { classes: "prism" });
    new Marked(forMarked());
    unified().use(forRehype, { lineNumbers: true });
    // @ts-expect-error: there is no such format
    highlight("", { format: "pdf" });`,
};

/** The npm that comes with Node 20, and the newest, each with its Node and its flags for a git URL. */
const NPMS = {
  "npm 10": ["node", "npm-10"],
  "npm 12": [`${tools}/node_modules/.bin/node`, "npm", "--allow-git=root"],
};

function checkInstalled(cwd, [node, npm], ...args) {
  const flags = ["--no-audit", "--no-fund"];
  succeed(node, [`${tools}/node_modules/${npm}/bin/npm-cli.js`, "install", ...flags, ...args], {
    cwd,
  });
  const packages = [...Deno.readDirSync(`${cwd}/node_modules`)].map(({ name }) => name);
  assert.deepEqual(packages.filter((name) => !name.startsWith(".")), ["pylight"]);
  assert.equal(
    succeed("node", ["main.js"], { cwd }),
    `${highlight("pass")} ${highlight("pass")} 3\n`,
  );
  assert.equal(succeed("node", ["main.cjs"], { cwd }), "true <pre\n");
  const command = `${cwd}/node_modules/.bin/pylight`;
  assert.equal(succeed(command, [], { cwd, input: "pass" }), highlightPython("pass"));
  succeed(command, ["a.py", "-o", "a.tags"], { cwd });
  assert.equal(
    Deno.readTextFileSync(`${cwd}/a.tags`),
    highlightPython("# coding: cp1252\ns = '€'"),
  );
  assert.equal(
    run(command, ["gone.py"], { cwd }).stderr,
    "pylight: gone.py: no such file or folder\n",
  );
  const closed = run("bash", ["-c", `set -o pipefail; '${command}' | head -c 1`], {
    input: "a\n".repeat(1e5),
  });
  assert.deepEqual(closed, { status: 0, stdout: "<", stderr: "" });
  assert.ok(filesIn(`${cwd}/node_modules/pylight`, "mod.d.ts").length > 0);
}

for (const [name, npm] of Object.entries(NPMS)) {
  Deno.test(`${name} installs the tarball`, () =>
    inFolder(CONSUMER, (cwd) => checkInstalled(cwd, npm, TARBALL)));

  Deno.test(`${name} installs from a git URL`, () =>
    inFolder(
      CONSUMER,
      (cwd) => checkInstalled(cwd, npm, ...npm.slice(2), `git+${pathToFileURL(ROOT)}`),
    ));
}

Deno.test("publint and arethetypeswrong pass the tarball", () => {
  succeed("publint", ["run", "--strict", TARBALL], { env });
  // The package is ES modules alone, and pylight.js is a script with no exports to have types.
  const flags = ["--ignore-rules", "cjs-resolves-to-esm", "--exclude-entrypoints", "pylight.js"];
  succeed("attw", [TARBALL, ...flags], { env });
});

Deno.test("a checkout with Windows' line breaks highlights and builds", () =>
  inFolder({}, (cwd) => {
    succeed("git", ["clone", "--quiet", "--config", "core.autocrlf=true", ROOT, "."], { cwd });
    assert.doesNotMatch(Deno.readTextFileSync(`${cwd}/cli.ts`), /\r/);
    // An archive or an editor can still bring them.
    succeed("sh", ["-c", "git ls-files '*.ts' '*.json' | xargs sed -i 's/$/\\r/'"], { cwd });
    const deno = (...args) => succeed(Deno.execPath(), ["task", "--quiet", ...args], { cwd });
    deno("build");
    const sample = "testdata/sample.py";
    const expected = highlightPython(Deno.readTextFileSync(ROOT + sample));
    assert.deepEqual([deno("highlight", sample), succeed("dist/cli.js", [sample], { cwd })], [
      expected,
      expected,
    ]);
  }));

Deno.test("the types check beside each host's", () =>
  inFolder(CONSUMER, (cwd) => {
    const { imports } = JSON.parse(Deno.readTextFileSync(`${ROOT}tests/deno.json`));
    const { dependencies } = JSON.parse(
      Deno.readTextFileSync(`${ROOT}tests/sites/package.json`),
    );
    const peers = ["@codemirror/lang-python", "@codemirror/view", "@expressive-code/core"];
    const hosts = [
      ...["markdown-it", "marked", "shiki", "unified", "refractor", ...peers].map((name) =>
        imports[name].replace("npm:", "")
      ),
      `monaco-editor@${dependencies["monaco-editor"]}`,
      "@types/prismjs@1.26.5",
    ];
    const shikis = ["shiki-2", "shiki-3"].map((name) => `${name}@${imports[name]}`);
    succeed("npm", [
      "install",
      "--no-audit",
      "--no-fund",
      "typescript@5.9.3",
      TARBALL,
      ...hosts,
      ...shikis,
    ], { cwd });
    succeed("npx", [
      "tsc",
      "--strict",
      "--noEmit",
      "--module",
      "nodenext",
      "--target",
      "esnext",
      "typed.ts",
    ], { cwd });
  }));
