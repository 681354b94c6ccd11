import { execFileSync } from "node:child_process";
import {
  appendFileSync,
  cpSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test as plainTest } from "@playwright/test";
import { type App, expect, test } from "./support/app";
import { serve } from "./support/server.mjs";

const dist = process.env.PATHLENS_DIST ?? "dist";

function untilStored(app: App): Promise<unknown> {
  return expect.poll(() => app.page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe("activated");
}

/** Makes a second build in place of the first: the release step is undone, a worker changes, and it runs again. */
function redeploy(folder: string, build: string): void {
  for (const name of readdirSync(join(folder, build))) renameSync(join(folder, build, name), join(folder, name));
  for (const name of [build, "sw.js"]) rmSync(join(folder, name), { recursive: true });
  const page = readFileSync(join(folder, "index.html"), "utf8");
  writeFileSync(
    join(folder, "index.html"),
    page.replaceAll(`${build}/`, "").replace(/ data-build="\w+"|<meta http-equiv[^>]*>/g, ""),
  );
  appendFileSync(join(folder, "launch.js"), "\nself.secondBuild = true;\n");
  execFileSync("node", ["scripts/lib/release.mjs", folder]);
}

test("after one visit at a domain's root, everything works with the server gone", async ({ app, page }) => {
  const site = await serve({ folder: dist });
  await page.goto(site.url);
  await untilStored(app);
  const devtools = await page.context().newCDPSession(page);
  expect((await devtools.send("Page.getAppManifest")).errors).toEqual([]);
  site.close();
  await page.goto(`${site.url}index.html#example=water-network`);
  await expect(app.answer).toContainText("The widest path");
  await app.import("from,to,weight\nA,B,1\n");
  await expect(app.answer).toHaveText("The widest path carries 1");
  await page.goto(`${site.url}#lesson=median`);
  await expect(app.button("Next page")).toBeVisible();
});

test("a new build never mixes with the old, and its reload keeps the work", async ({ app, page }) => {
  const folder = mkdtempSync(join(tmpdir(), "pathlens-"));
  cpSync(dist, folder, { recursive: true });
  const site = await serve({ folder, base: "/course/graphs/" });
  const builds = () => Promise.all(page.workers().map((worker) => worker.evaluate(() => "secondBuild" in self)));
  await page.goto(site.url);
  await untilStored(app);
  redeploy(folder, (await page.locator("html").getAttribute("data-build")) ?? "");
  await page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
  await expect(app.alert).toContainText("A new version");
  await app.import("from,to,weight\nA,B,1\nB,C,4\n");
  await app.press("Least deviant");
  await expect(app.answer).toHaveText("The steadiest path spans 3");
  expect(await builds()).toEqual([false, false]);
  await Promise.all([page.waitForEvent("load"), app.press("Reload")]);
  await expect(app.answer).toHaveText("The steadiest path spans 3");
  expect(await builds()).toEqual([true]);
  site.close();
  rmSync(folder, { recursive: true });
});

plainTest("there is a first paint, and a message when the program cannot load", async ({ page }) => {
  await page.route("**/app_bg.wasm", (route) => route.abort());
  await page.goto("./");
  await expect(page.getByRole("heading", { name: "Pathlens" })).toBeVisible();
  await expect(page.getByRole("status")).toContainText("could not be loaded");
  await expect(page.locator("meta[http-equiv]")).toHaveAttribute("content", /^default-src 'none'/);
});
