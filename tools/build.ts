/** `deno task build [FOLDER]`: writes ES modules and type declarations for npm, by default to dist/. */

import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { type InputOptions, type OutputOptions, rollup } from "rollup";
import { minify, type MinifyOptions } from "terser";

/**
 * The chunk of each module that entries share, by the first pattern that fits. Loading costs by the
 * file, so there are few. A bundler can drop the whole of one that its user does not need.
 */
const CHUNKS: readonly (readonly [name: string, path: RegExp])[] = [
  ["lexer", /^lib\/classify\/(?:after|layout|notes|span_flags)|^lib\/scopes\/use/],
  ["tokens", /^lib\/(?:tokenize|untokenize|source\/(?:codec|encoding))/],
  ["faults", /^lib\/(?:source\/(?:token_|char)|lex\/(?:faults|literals))/],
  ["parser", /^lib\/(?:parse|spelling|source\/locator)/],
  ["highlight", /^lib\/lex\/(?:builtins|word_table)/],
  ["lexer", /^lib\/(?:source|reader|lex|options|keep_shape)/],
  [
    "all_dialects",
    /^lib\/(?:dialects\/(?:diff|dialects|not_python|classify\.)|render\/(?:highlight|ansi|formats))/,
  ],
  [
    "highlight",
    /^lib\/(?:classify|scopes|dialects\/(?:reading|classify_text)|theme|render\/(?!hast))/,
  ],
  ["sessions", /^lib\/dialects\/(?!languages)/],
  [
    "editor_themes",
    /^lib\/textmate\/(?:role_samples|scope|se(?:lectors|mantic)|editor_theme|theme_source|json)/,
  ],
  ["scoped_tokens", /^lib\/(?:textmate|hosts\/shiki\/tokens)/],
  ["names", /^lib\/(?:names|diagnose)/],
  ["links", /^lib\/browse/],
  ["live", /^lib\/live/],
  ["fences", /^lib\/(?:markdown\/(?:fence|info_string)|dialects\/languages)/],
];

/** Starts the command on Node. From 22.1 on, Node can keep the compiled code for the next start. */
const LAUNCHER = `#!/usr/bin/env node
process.getBuiltinModule?.("node:module").enableCompileCache?.();
await (await import("./command/main.js")).main();
`;

/** Modules of plain constants. esbuild inlines only those at the very top of a file. */
const CONSTANTS =
  "source/ascii lex/kind lex/flags classify/layout classify/after classify/notes classify/span_flags scopes/use lex/word";

/** Lets `require` give a plug-in itself, as well as under `default`. */
const exportsForRequire = (name: string): string =>
  `${name}.default = ${name};\nexport { ${name} as "module.exports" };\n`;

const folder: string = resolve(Deno.args[0] ?? "dist");
if (Deno.args.length === 0) fs.rmSync(folder, { recursive: true, force: true });

/** Strips the types into `modules`, a file for each, and writes declarations beside them. */
function transpile(modules: string): void {
  const flags = ["--quiet", "--allow-dirty", "--no-source-maps", "--output"];
  execFileSync(Deno.execPath(), ["pack", ...flags, join(modules, "all.tgz")], { stdio: "pipe" });
  execFileSync("tar", ["-xzf", "all.tgz", "--strip-components=1"], { cwd: modules });
}

/** Short code loads sooner. Stack traces keep their names, and bundlers their `@__PURE__` marks. */
const SHORTENING: MinifyOptions = {
  module: true,
  compress: false,
  keep_classnames: true,
  keep_fnames: true,
  format: { preserve_annotations: true, ascii_only: true, max_line_len: 200 },
};

const OUTPUT: OutputOptions = {
  hoistTransitiveImports: false,
  minifyInternalExports: false,
  generatedCode: "es2015",
  plugins: [{
    name: "shorten",
    renderChunk: async (code) => (await minify(code, SHORTENING)).code!,
  }],
};

const STRICT: InputOptions = {
  external: /^(?:node:|@)/,
  onwarn(warning): never {
    throw new Error(warning.message);
  },
};

/** The command shares no chunk with the library, so that it loads few files, and only what it needs. */
async function writeCommand(modules: string): Promise<void> {
  const bundle = await rollup({
    input: join(modules, "lib/cli/main.js"),
    preserveEntrySignatures: "allow-extension",
    ...STRICT,
  });
  await bundle.write({ ...OUTPUT, dir: join(folder, "command"), chunkFileNames: "[name].js" });
  fs.writeFileSync(join(folder, "cli.js"), LAUNCHER, { mode: 0o755 });
}

async function writeChunks(modules: string): Promise<void> {
  const paths: string[] = Object.values(JSON.parse(fs.readFileSync("deno.json", "utf8")).exports);
  const names = paths.map((path) => path.slice("./".length, -".ts".length)).filter((name) =>
    name !== "cli"
  );
  const imports = CONSTANTS.split(" ").map((name) => `import "./lib/${name}.js";\n`).join("");
  const main = join(modules, "mod.js");
  fs.writeFileSync(main, imports + fs.readFileSync(main, "utf8"));
  const bundle = await rollup({
    input: Object.fromEntries(names.map((name) => [name, join(modules, `${name}.js`)])),
    ...STRICT,
  });
  await bundle.write({
    dir: folder,
    chunkFileNames: "chunks/[name].js",
    ...OUTPUT,
    manualChunks: (id) =>
      CHUNKS.find(([, path]) => path.test(relative(modules, id).replaceAll("\\", "/")))?.[0],
  });
}

function copyDeclarations(modules: string): void {
  for (const name of fs.readdirSync(modules, { recursive: true, encoding: "utf8" })) {
    if (!name.endsWith(".d.ts")) continue;
    fs.mkdirSync(dirname(join(folder, name)), { recursive: true });
    fs.copyFileSync(join(modules, name), join(folder, name));
  }
}

function rewrite(name: string, change: (text: string) => string): void {
  fs.writeFileSync(join(folder, name), change(fs.readFileSync(join(folder, name), "utf8")));
}

const modules: string = fs.realpathSync(Deno.makeTempDirSync());
try {
  transpile(modules);
  await writeChunks(modules);
  await writeCommand(modules);
  copyDeclarations(modules);
} finally {
  fs.rmSync(modules, { recursive: true });
}
const script = ["--quiet", "--minify", "--format=iife", "--platform=browser", "lib/page_script.ts"];
execFileSync(Deno.execPath(), [
  "bundle",
  "--no-config",
  ...script,
  "-o",
  join(folder, "pylight.js"),
], {
  stdio: "pipe",
});
for (const plugin of ["markdown_it", "marked", "rehype"]) {
  rewrite(
    `lib/markdown/${plugin}.js`,
    (text) => text + exportsForRequire(/(\w+) as default/.exec(text)![1]),
  );
}
