// Playwright drives only its own WebKit, so the system's is driven over WebDriver, on a virtual display.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { expect, test } from "@playwright/test";
import { type Driver, walkMainJourneys } from "./support/journeys";

const program = process.env.PATHLENS_WEBKIT || "WebKitWebDriver";
const ENTER = "\uE007";

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

async function call(url: string, body?: object, method = body ? "POST" : "GET") {
  const response = await fetch(url, { method, body: JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`${url}: ${value.error}: ${value.message}`);
  return value;
}

function driverOf(session: string): Driver {
  const act = (source: object) => call(`${session}/actions`, { actions: [source] });
  return {
    goto: (url) => call(`${session}/url`, { url }),
    reload: () => call(`${session}/refresh`, {}),
    evaluate: (expression) => call(`${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
    drag(from, to) {
      const [down, up] = ["pointerDown", "pointerUp"].map((type) => ({ type, button: 0 }));
      const actions = [{ type: "pointerMove", ...from }, down, { type: "pointerMove", ...to }, up];
      return act({ type: "pointer", id: "mouse", actions });
    },
    type(text) {
      const actions = [...text.replace("\n", ENTER)].flatMap((value) =>
        ["keyDown", "keyUp"].map((type) => ({ type, value })),
      );
      return act({ type: "key", id: "keys", actions });
    },
    async upload(text) {
      const input = await call(`${session}/element`, { using: "css selector", value: "input[type=file]" });
      await call(`${session}/element/${Object.values(input)[0]}/value`, { text });
    },
  };
}

test("the main journeys pass in WebKit", async ({ baseURL }, info) => {
  test.skip(program === "none", "PATHLENS_WEBKIT is none");
  test.slow();
  const port = await freePort();
  const command = ["--auto-servernum", "--server-args=-screen 0 1600x1200x24", program, `--port=${port}`];
  // In a group of its own, so that the display and the browser end with it.
  const server = spawn("xvfb-run", command, { detached: true, stdio: "ignore" });
  await once(server, "spawn");
  try {
    const url = `http://127.0.0.1:${port}`;
    await expect(() => call(`${url}/status`)).toPass({ timeout: 60_000 });
    // With no options, the driver starts its own MiniBrowser with --automation.
    const session = `${url}/session/${(await call(`${url}/session`, { capabilities: {} })).sessionId}`;
    await call(`${session}/window/rect`, { width: 1440, height: 900 });
    await walkMainJourneys(driverOf(session), String(baseURL), info);
    await call(session, undefined, "DELETE");
  } finally {
    if (server.pid) process.kill(-server.pid);
  }
});
