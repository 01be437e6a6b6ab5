/** `pylight browse` on a package of 10,000 lines, on ten of it, and on the library of PYTHON, beside Debian's `pygmentize`. */

import { readFileSync } from "node:fs";
import { filesIn } from "../support/fixtures.ts";
import { CLI, DEBIAN_PYTHON, inFolder, succeed, writeFiles } from "../support/process.ts";
import { copyLibrary, VERSION } from "./library.ts";
import { reportTable } from "./measure.ts";

/** Prints the seconds and the peak megabytes of a command. */
const MEASURE = `import resource, subprocess, sys, time
start = time.perf_counter()
subprocess.run(sys.argv[1:], check=True)
print([time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1024])`;

/** One process for all the files, so that Python starts only once. */
const PYGMENTIZE = `import pathlib, sys; from pygments.cmdline import main
for at, path in enumerate(pathlib.Path(sys.argv[1]).rglob("*.py")):
    main(["pygmentize", "-O", "full,linenos=inline,lineanchors=L", "-o", f"{sys.argv[2]}/{at}.html", str(path)])`;

const measure = (...command) => JSON.parse(succeed(DEBIAN_PYTHON, ["-c", MEASURE, ...command]));

await inFolder({}, (folder) => {
  copyLibrary(`${folder}/library`);
  for (const path of filesIn(`${folder}/library/email`, ".py")) {
    const name = path.slice(`${folder}/library/email/`.length);
    const text = readFileSync(path, "utf8");
    writeFiles(folder, { [`one/email/${name}`]: text });
    for (let at = 0; at < 10; at++) {
      writeFiles(folder, { [`ten/mail${at}/${name}`]: text.replace(/\bemail\b/g, `mail${at}`) });
    }
  }
  const inputs = { one: "email", ten: "ten copies of it", library: `${VERSION}, without tests` };
  const rows = Object.entries(inputs).map(([name, label]) => {
    const [input, site] = [`${folder}/${name}`, `${folder}/${name}_site`];
    const lines = filesIn(input, ".py").reduce(
      (sum, path) => sum + readFileSync(path, "latin1").split("\n").length - 1,
      0,
    );
    const ours = measure(
      Deno.execPath(),
      "run",
      "--no-config",
      "-A",
      CLI,
      "browse",
      input,
      "-o",
      site,
    );
    const [theirs] = measure(DEBIAN_PYTHON, "-c", PYGMENTIZE, input, site);
    return [label, String(lines), ...ours, theirs, theirs / ours[0]];
  });
  reportTable("Writing a site", [
    "",
    "lines",
    "seconds",
    "peak MB",
    "pygmentize, seconds",
    "faster by",
  ], rows);
});
