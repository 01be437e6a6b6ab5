/** The extensions of Sphinx and MkDocs do the same on a page with our script as without it. */

import assert from "node:assert/strict";
import { withPage } from "../support/chromium.ts";
import { ROOT } from "../support/fixtures.ts";
import { DEBIAN_PYTHON, serving } from "../support/process.ts";
import { build, installed, recipe } from "./home.ts";
import { colorOf, copiedBy } from "./page.ts";

const script = () => installed("pylight/dist/pylight.js");

/** What `judge` finds on a page with our script, and without it. */
async function withAndWithout(name, folder, path, judge) {
  const results = [];
  await serving(folder, async (address) => {
    for (const side of ["ours", "theirs"]) {
      await withPage(async (page) => {
        if (side === "theirs") await page.route("**/pylight.js*", (route) => route.abort());
        await page.goto(`${address}/${path}`, { waitUntil: "networkidle" });
        assert.equal(await page.locator("[class*=pl-]").count() > 0, side === "ours");
        results.push(await judge(page));
        await page.screenshot({ path: `${ROOT}screenshots/${name}-${side}.png`, fullPage: true });
      });
    }
  });
  return results;
}

const SESSION = `.. code-block:: ipython3

   In [1]: a = f(
      ...:     1)
   Out[1]: 2

>>> f()
Traceback (most recent call last):
  File "<stdin>", line 1, in <module>
KeyError: 7
`;

Deno.test("Sphinx, with sphinx-gallery's links and a copy button that drops prompts and output", async () => {
  const site = build(
    "sphinx-plugins",
    {
      "conf.py": `${recipe("conf.py")["conf.py"]}
extensions = ["sphinx_copybutton", "sphinx.ext.autodoc", "sphinx_gallery.gen_gallery", "IPython.sphinxext.ipython_console_highlighting"]
sphinx_gallery_conf = dict(examples_dirs="examples", gallery_dirs="gallery", image_scrapers=(), reset_modules=(),
    doc_module="part", reference_url={"part": None})
import os, sys; sys.path.insert(0, os.getcwd())`,
      "_static/pylight.js": script(),
      "part.py": 'def greet(id):\n    """Say hello."""\n',
      "examples/README.txt": "Examples\n========\n",
      "examples/plot_a.py": '"""\nA\n=\n"""\nimport part\n\npart.greet(id=1)\n',
      "index.rst": `Page\n====\n\n${SESSION}\n.. autofunction:: part.greet\n`,
    },
    ...["sh", "-c", `${DEBIAN_PYTHON} -m sphinx . out && cp -rL out site`],
  );
  const links = await withAndWithout(
    "sphinx-gallery",
    `${site}/site`,
    "gallery/plot_a.html",
    (page) => page.locator("pre a").evaluateAll((all) => all.map((a) => [a.textContent, a.hash])),
  );
  assert.deepEqual(links, Array(2).fill([["part.greet", "#part.greet"]]));
  const copies = await withAndWithout(
    "sphinx-copy",
    `${site}/site`,
    "",
    (page) =>
      page.locator("pre").evaluateAll((blocks) =>
        blocks.map((pre) => {
          const copy = pre.cloneNode(true);
          for (const span of copy.querySelectorAll(".gp, .go")) span.remove();
          return copy.textContent.split("\n").slice(0, pre === blocks[0] ? 2 : 4);
        })
      ),
  );
  assert.deepEqual(...copies);
  assert.deepEqual(copies[0][0], ["a = f(", "    1)"]);
});

const ANNOTATED = `\`\`\`python
!pip install a  # (1)
run(lambda id: id)  # (2)
$ python a.py  # (3)
KeyError: 1  # (4)
\`\`\`

1. One
2. Two
3. Three
4. Four

<div class="language-python doc-signature highlight"><pre><span class="nf">greet</span><span class="p">()</span></pre></div>

::: part.greet
`;

Deno.test("MkDocs Material, with annotations and mkdocstrings", async () => {
  const site = build(
    "mkdocs-plugins",
    {
      "mkdocs.yml": `${recipe("mkdocs.yml")["mkdocs.yml"]}
site_name: Docs
theme: { name: material, font: false, features: [content.code.annotate] }
plugins: [{ mkdocstrings: { handlers: { python: { paths: [.] } } } }]`,
      "docs/pylight.js": `${recipe("options.js")["options.js"]};${script()}`,
      "docs/index.md": ANNOTATED,
      "part.py": 'def greet(id):\n    """Say hello."""\n    return id\n',
    },
    ...[DEBIAN_PYTHON, "-m", "mkdocs", "build"],
  );
  const results = await withAndWithout("mkdocs-plugins", `${site}/site`, "", async (page) => [
    await page.locator(".pl-parameter").count(),
    await page.locator(".md-annotation").evaluateAll((marks) =>
      // Material finds an annotation by the class of its comment.
      marks.map((mark) => mark.closest(".c1") && mark.textContent.trim())
    ),
    await colorOf(page.locator(".doc-signature"), "greet"),
    await page.locator("details pre").allTextContents(),
    await copiedBy(page, page.locator("button.md-clipboard").first()),
  ]);
  // With the recipe's `semantic`, the parameter has our class where it is read, too.
  assert.deepEqual(results.map((result) => result.shift()), [2, 0]);
  assert.deepEqual(...results);
  assert.equal(results[0][0].filter(Boolean).length, 4);
});
