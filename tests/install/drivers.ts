/** Debian's Firefox and WebKit, behind the few calls that the tests need. */

import { spawn } from "node:child_process";
import { launch } from "puppeteer-core";
import { until } from "../sites/page.ts";
import { succeed } from "../support/process.ts";

const pathOf = (command) => succeed("sh", ["-c", `command -v ${command}`]).trim();

async function firefox() {
  const browser = await launch({ browser: "firefox", executablePath: pathOf("firefox-esr") });
  const page = await browser.newPage();
  return {
    open: (address) => page.goto(address),
    run: (script) => page.evaluate(script),
    screenshot: () => page.screenshot({ encoding: "base64" }),
    async pressControl(key) {
      await page.keyboard.down("Control");
      await page.keyboard.press(key);
      await page.keyboard.up("Control");
    },
    close: () => browser.close(),
  };
}

function freePort() {
  using listener = Deno.listen({ hostname: "127.0.0.1", port: 0 });
  return listener.addr.port;
}

async function webKit() {
  const port = freePort();
  const options = { detached: true, stdio: "ignore" };
  const driver = spawn("xvfb-run", ["-a", pathOf("WebKitWebDriver"), `--port=${port}`], options);
  const close = () => Deno.kill(-driver.pid);
  async function call(path, body) {
    const request = body && { method: "POST", body: JSON.stringify(body) };
    const { value } = await (await fetch(`http://127.0.0.1:${port}${path}`, request)).json();
    if (value?.error) throw new Error(JSON.stringify(value));
    return value;
  }
  const { sessionId } = await until(() => call("/status").catch(() => false))
    .then(() => call("/session", { capabilities: {} }))
    .catch((error) => (close(), Promise.reject(error)));
  const session = `/session/${sessionId}`;
  return {
    open: (url) => call(`${session}/url`, { url }),
    run: (script) => call(`${session}/execute/sync`, { script: `return ${script}`, args: [] }),
    screenshot: () => call(`${session}/screenshot`),
    pressControl(key) {
      const CONTROL = "\ue009";
      const actions = [["keyDown", CONTROL], ["keyDown", key], ["keyUp", key], ["keyUp", CONTROL]]
        .map(([type, value]) => ({ type, value }));
      return call(`${session}/actions`, { actions: [{ type: "key", id: "keys", actions }] });
    },
    close,
  };
}

export const DRIVERS = { Firefox: firefox, WebKit: webKit };
