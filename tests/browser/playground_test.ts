import assert from "node:assert/strict";
import { highlight, themes } from "../../mod.ts";
import { browserTest, rgb, styleOf } from "../support/chromium.ts";
import { ROOT } from "../support/fixtures.ts";

function playgroundTest(name, use, options) {
  browserTest(name, async (page) => {
    const args = [
      "run",
      "--allow-read=.",
      "--allow-net=127.0.0.1",
      "docs/playground/serve.ts",
      "0",
    ];
    const server = new Deno.Command(Deno.execPath(), { args, cwd: ROOT, stdout: "piped" }).spawn();
    try {
      const output = server.stdout.pipeThrough(new TextDecoderStream()).getReader();
      const [address] = /http\S+/.exec((await output.read()).value);
      const requests = [];
      page.on("request", (request) => requests.push(request.url()));
      await page.goto(address);
      await page.locator("#tokens tr").first().waitFor();
      await use(page);
      assert.deepEqual(requests.filter((url) => !url.startsWith(address)), []);
      await output.cancel();
    } finally {
      server.kill();
      await server.status;
    }
  }, options);
}

playgroundTest("the playground works by keyboard alone", async (page) => {
  const { keyboard } = page;
  const tabTo = async (id) => {
    await keyboard.press("Tab");
    assert.equal(await page.evaluate(() => document.activeElement.id), id);
  };
  await tabTo("theme");
  await keyboard.type("ember");
  await tabTo("dialect");
  await tabTo("semantic");
  await tabTo("input");
  await keyboard.press("ControlOrMeta+A");
  await keyboard.type("match a:\ncase $");
  assert.deepEqual(await page.locator("#lines > div").allTextContents(), [
    "match a:",
    "    case $",
  ]);
  assert.equal(await styleOf(page, "#lines span"), rgb(themes.ember.styles.keyword));
  await page.getByText("2:10 invalid syntax. Python has no '$'.").waitFor();
  assert.deepEqual(await page.locator("#tokens tr").first().locator("td").allTextContents(), [
    "1:1–1:6",
    "NAME",
    "'match'",
  ]);
  for (const id of ["", "token-scroller", "copy"]) await tabTo(id);
  await keyboard.press("Enter");
  await page.getByText("copied").waitFor();
  assert.equal(
    await page.evaluate(() => navigator.clipboard.readText()),
    highlight("match a:\n    case $", { wrap: "block", classes: "inline", theme: "ember" }),
  );
});

playgroundTest("the playground has a switch for semantic", async (page) => {
  const uses = page.locator("#lines span").getByText("order", { exact: true });
  assert.equal(await uses.count(), 1);
  await page.getByLabel("Semantic").check();
  assert.ok(await uses.count() > 1);
});

playgroundTest("the playground fits a phone, and switches dialect", async (page) => {
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
  await page.selectOption("#dialect", "console");
  assert.equal(await page.locator("#lines span").first().textContent(), ">>> ");
}, { viewport: { width: 360, height: 740 } });

/** Whether the end of a line, counted from 0, is inside the editor's box. */
const isInView = (page, line) =>
  page.locator("#lines > div").nth(line).evaluate((row) => {
    const range = new Range();
    range.selectNodeContents(row);
    const [{ top, bottom }, { right }] = [row, range].map((each) => each.getBoundingClientRect());
    const box = document.getElementById("editor").getBoundingClientRect();
    return top >= Math.max(box.top, 0) && bottom <= Math.min(box.bottom, innerHeight) &&
      right <= box.right;
  });

playgroundTest("a click on a diagnostic brings its text into view", async (page) => {
  await page.fill("#input", `${"a\n".repeat(100)}${"b + ".repeat(100)}$\n${"c\n".repeat(100)}`);
  assert.equal(await isInView(page, 100), false);
  await page.getByText("Python has no '$'").click();
  assert.equal(await isInView(page, 100), true);
  await page.keyboard.type("d");
  assert.match(await page.locator("#lines > div").nth(100).textContent(), /^(?:b \+ ){100}d$/);
});

playgroundTest("Enter on the last line in view keeps the caret in view", async (page) => {
  await page.fill("#input", "a");
  for (let line = 1; line < 45; line++) {
    await page.keyboard.press("Enter");
    assert.equal(await isInView(page, line), true, String(line));
  }
  assert.equal(await page.locator("#input").evaluate((input) => input.scrollTop), 0);
});

playgroundTest("a reload keeps the user's code and dialect", async (page) => {
  await page.selectOption("#dialect", "console");
  await page.fill("#input", ">>> mine");
  await page.reload();
  await page.locator("#tokens tr").first().waitFor();
  assert.deepEqual([await page.inputValue("#input"), await page.inputValue("#dialect")], [
    ">>> mine",
    "console",
  ]);
});

playgroundTest("each error is underlined where it stands, in any dialect", async (page) => {
  await page.selectOption("#dialect", "ipython");
  await page.fill("#input", "%ls\nif ready\n\tf(a b)\n");
  await page.getByText("2 found").waitFor();
  assert.deepEqual(await page.locator("#underlines u").allTextContents(), ["", "a b"]);
  const [under, over] = await Promise.all(
    [page.locator("#underlines u").last(), page.locator("#lines > div").nth(2)].map((each) =>
      each.boundingBox()
    ),
  );
  assert.ok(under.y >= over.y && under.y + under.height <= over.y + over.height);
});

playgroundTest("Enter indents as the statement above needs", async (page) => {
  const cases = {
    "if a:\n\tif b:": "\t\t",
    "  a  # notes:": "  ",
    "# notes:": "",
    "if x:  # why": "    ",
    "if (a and\n        b):": "    ",
    "f(a,\n  b)": "",
    "a = {\n  1:": "  ",
    '"""\n  Notes:': "  ",
  };
  for (const [code, indent] of Object.entries(cases)) {
    await page.fill("#input", code);
    await page.keyboard.press("Enter");
    assert.equal(await page.inputValue("#input"), `${code}\n${indent}`);
  }
});
