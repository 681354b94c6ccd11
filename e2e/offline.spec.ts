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
import { App, expect, test } from "./support/app";
import { serve } from "./support/server.mjs";
import { setWeight } from "./support/storage";

const dist = process.env.PATHLENS_DIST ?? "dist";

function untilStored(app: App): Promise<unknown> {
  return expect.poll(() => app.page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe("activated");
}

/** Makes a second build in place of the first: the release step is undone, a worker changes, and it runs again. */
function redeploy(
  folder: string,
  change = () => appendFileSync(join(folder, "launch.js"), "\nself.secondBuild = true;\n"),
): void {
  const page = readFileSync(join(folder, "index.html"), "utf8");
  const build = page.match(/data-build="(\w+)"/)?.[1] ?? "";
  for (const name of readdirSync(join(folder, build))) renameSync(join(folder, build, name), join(folder, name));
  for (const name of [build, "sw.js"]) rmSync(join(folder, name), { recursive: true });
  writeFileSync(
    join(folder, "index.html"),
    page.replaceAll(`${build}/`, "").replace(/ data-build="\w+"|<meta http-equiv[^>]*>/g, ""),
  );
  change();
  execFileSync("node", ["scripts/lib/release.mjs", folder]);
}

/** A copy of the site that a test may deploy over. */
async function publish() {
  const folder = mkdtempSync(join(tmpdir(), "pathlens-"));
  cpSync(dist, folder, { recursive: true });
  const site = await serve({ folder, base: "/course/graphs/" });
  const close = () => {
    site.close();
    rmSync(folder, { recursive: true });
  };
  return { folder, url: site.url, close };
}

/** The addresses in all of the origin's caches. */
function cached(app: App): Promise<string> {
  return app.page.evaluate(async () => {
    const opened = await Promise.all((await caches.keys()).map((name) => caches.open(name)));
    return (await Promise.all(opened.map((cache) => cache.keys())))
      .flat()
      .map(({ url }) => url)
      .join(" ");
  });
}

async function takeUpdate(app: App): Promise<void> {
  // A check that the browser began by itself before the deploy may swallow the first.
  await expect(async () => {
    await app.page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
    await expect(app.button("Reload")).toBeVisible({ timeout: 2_000 });
  }).toPass();
  await Promise.all([app.page.waitForEvent("load"), app.press("Reload")]);
  await app.answered();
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
  await expect(app.answer).toHaveText(/^The widest path \D*1\b/);
  await page.goto(`${site.url}#lesson=median`);
  await expect(app.button("Next page")).toBeVisible();
});

test("a new build never mixes with the old, and its reload keeps the work", async ({ app, page }) => {
  const site = await publish();
  const builds = () => Promise.all(page.workers().map((worker) => worker.evaluate(() => "secondBuild" in self)));
  await page.goto(site.url);
  await untilStored(app);
  redeploy(site.folder);
  await page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
  await expect(app.alert).toContainText("A new version");
  await app.import("from,to,weight\nA,B,1\nB,C,4\n");
  await app.press("Least deviant");
  await expect(app.answer).toHaveText("The least deviant path has a range of 3");
  expect(await builds()).toEqual([false, false]);
  await Promise.all([page.waitForEvent("load"), app.press("Reload")]);
  await expect(app.answer).toHaveText("The least deviant path has a range of 3");
  expect(await builds()).toEqual([true]);
  site.close();
});

test("offline use comes back after another site has cleared the caches", async ({ app, page }) => {
  const site = await publish();
  await page.goto(site.url);
  await untilStored(app);
  await expect
    .poll(async () => {
      await page.evaluate(async () => Promise.all((await caches.keys()).map((name) => caches.delete(name))));
      return cached(app);
    })
    .toBe("");
  await page.reload();
  await expect.poll(() => cached(app)).toMatch(/(?=.*toolbox_bg).*index\.html/);
  site.close();
  await page.goto(`${site.url}index.html#lesson=median`);
  await expect(app.button("Next page")).toBeVisible();
});

test("a tab keeps its build through two deploys, and it goes once no tab needs it", async ({ app, page, context }) => {
  test.slow();
  const [site, other] = [await publish(), new App(await context.newPage())];
  await page.goto(site.url);
  await untilStored(app);
  const first = String(await page.locator("html").getAttribute("data-build"));
  await other.page.goto(site.url);
  for (const _ of [1, 2]) {
    redeploy(site.folder);
    await takeUpdate(other);
  }
  await app.import("from,to,weight\nA,B,1\nB,C,4\n");
  await app.press("Least deviant");
  await expect(app.answer).toHaveText("The least deviant path has a range of 3");
  await page.close();
  await other.page.reload();
  await expect.poll(() => cached(other)).not.toContain(first);
  site.close();
});

// The browser logs the missing file as an error, which the usual fixture would fail on.
plainTest("an embedded page whose build has gone reloads into the new one with its work", async ({ page }) => {
  const [site, app] = [await publish(), new App(page)];
  await page.goto(`${site.url}#example=pipeline&embed`);
  await app.answered();
  await setWeight(app, 7, "42");
  await expect(app.answer).toHaveText("The widest path carries 42");
  redeploy(site.folder);
  await app.press("Watch it step by step");
  await Promise.all([page.waitForEvent("load"), app.press("Reload")]);
  await expect(app.answer).toHaveText("The widest path carries 42");
  await app.press("Watch it step by step");
  await expect(page.locator("#step")).not.toBeEmpty();
  await expect(page.locator("html")).toHaveAttribute("data-embedded");
  site.close();
});

test("the largest files are stored only once they are used, and then stay through an update", async ({ app, page }) => {
  const [site, early, late] = [await publish(), "airports.txt", "examples/world-routes.pathlens.json"];
  const use = (name: string) =>
    page.evaluate(async (name) => (await fetch(document.documentElement.dataset.assets + name)).text(), name);
  redeploy(site.folder, () => {
    for (const name of [early, late]) writeFileSync(join(site.folder, name), name);
  });
  await page.goto(`${site.url}#example=pipeline`, { waitUntil: "domcontentloaded" });
  await use(early);
  await untilStored(app);
  await expect.poll(() => cached(app)).toContain(early);
  expect(await cached(app)).not.toContain(late);
  await use(late);
  await expect.poll(() => cached(app)).toContain(late);
  redeploy(site.folder);
  await takeUpdate(app);
  site.close();
  expect([await use(early), await use(late)]).toEqual([early, late]);
});

plainTest("there is a first paint, and a message when the program cannot load", async ({ page }) => {
  await page.route("**/app_bg.wasm", (route) => route.abort());
  await page.goto("./");
  await expect(page.getByRole("heading", { name: "Pathlens" })).toBeVisible();
  await expect(page.getByRole("status")).toContainText("could not be loaded");
  await expect(page.locator("meta[http-equiv]")).toHaveAttribute("content", /^default-src 'none'/);
});
