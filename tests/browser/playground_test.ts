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
  await page.getByText("2:10 invalid character '$'").waitFor();
  assert.deepEqual(await page.locator("#tokens tr").first().locator("td").allTextContents(), [
    "1,0-1,5",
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
