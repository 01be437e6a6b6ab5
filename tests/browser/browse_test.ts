import assert from "node:assert/strict";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { browserTest, styleOf } from "../support/chromium.ts";
import { pylight, serving, temporaryFolder, writeFiles } from "../support/process.ts";

const MARKUP = "</script><img src=x onerror=alert(1)> &amp;";
const ODD = "odd #1 100% é?/<b>a:b&amp;.py";
const MAIN = `from shapes import Box\n\n\ndef main():\n    return Box.open  # ${
  "wide ".repeat(40)
}\n`;

const folder = temporaryFolder();
writeFiles(folder, {
  "src/main.py": MAIN,
  "src/shapes.py": `"""${MARKUP}"""\n${"\n".repeat(80)}class Box:
    def open(self, lid=True):
        """${MARKUP}

        More."""\n${"\n".repeat(80)}`,
  [`src/${ODD}`]: "import shapes\nshapes.Box.open\n",
});
pylight(["browse", "src", "-o", "deep/site"], { cwd: folder });

const address = (path) => pathToFileURL(join(folder, "deep/site", path)).href;
const inCode = (page, name) => page.locator("pre a", { hasText: name }).last();
const target = (page) => page.locator(".line:target");

async function follow(page, link) {
  await Promise.all([page.waitForEvent("load"), link.click()]);
}

/** From the index to a use, its definition, its uses, a file with an odd name, and the index again. */
async function tour(page, index) {
  const fetched = [];
  page.on("request", (request) => fetched.push(request.url()));
  await page.goto(index);
  await follow(page, page.getByRole("link", { name: "main.py" }));
  assert.equal(
    await inCode(page, "open").getAttribute("title"),
    `def open(self, lid=True)\n${MARKUP}`,
  );
  await follow(page, inCode(page, "open"));
  assert.match(await target(page).textContent(), /def open\(/);
  const { y } = await target(page).boundingBox();
  assert.ok(y > 40 && y < 200, `the line is at ${y}`);
  await follow(page, inCode(page, "open"));
  assert.deepEqual(await page.locator("section:visible h3").allTextContents(), ["main.py", ODD]);
  await follow(page, page.locator("section:visible > a").last());
  assert.equal(await target(page).textContent(), "shapes.Box.open");
  assert.equal(await page.title(), `${ODD} – src`);
  await follow(page, page.locator("header a").last());
  assert.equal(await page.locator(":target a").textContent(), ODD.split("/")[1]);
  assert.equal(await page.locator("#tree span").textContent(), MARKUP);
  assert.deepEqual(fetched.filter((url) => !url.startsWith(new URL(".", index).href)), []);
}

browserTest(
  "a site works from files, with no JavaScript",
  (page) => tour(page, address("index.html")),
  {
    javaScriptEnabled: false,
  },
);

browserTest(
  "a site works under a prefix",
  (page) => serving(folder, (origin) => tour(page, `${origin}/deep/site/index.html`)),
);

browserTest("the search works from the keyboard", async (page) => {
  await page.goto(address("index.html"));
  await page.keyboard.type("MAIN");
  assert.deepEqual(await page.getByRole("option").allTextContents(), [
    "main main.py:4",
    "main.py ",
  ]);
  await page.keyboard.type("x");
  assert.equal(await page.getByRole("status").textContent(), "Nothing found");
  await page.getByRole("combobox").blur();
  await page.keyboard.type("/box");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  assert.match(await target(page).textContent(), /def open\(/);
});

browserTest("a copy of a site's page is the source alone", async (page) => {
  await page.goto(address("main.py.html"));
  await page.keyboard.press("ControlOrMeta+A");
  await page.keyboard.press("ControlOrMeta+C");
  await page.setContent("<textarea></textarea>");
  await page.locator("textarea").press("ControlOrMeta+V");
  assert.equal((await page.locator("textarea").inputValue()).trimEnd(), MAIN.trimEnd());
});

browserTest("a site fits a phone, in light and dark", async (page) => {
  for (const path of ["index.html", "main.py.html", "shapes.py.uses.html"]) {
    await page.goto(address(path));
    const papers = [];
    for (const colorScheme of ["light", "dark"]) {
      await page.emulateMedia({ colorScheme });
      papers.push(await styleOf(page, "html", "backgroundColor"));
    }
    assert.notEqual(...papers);
    assert.equal(await page.evaluate("document.documentElement.scrollWidth"), 360, path);
  }
}, { viewport: { width: 360, height: 640 } });
