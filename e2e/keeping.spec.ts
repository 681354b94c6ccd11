import { App, expect, grid, test } from "./support/app";
import {
  asksBeforeClosing,
  BLOCK_STORAGE,
  FILL_DATABASE,
  FILL_STORAGE,
  localKeys,
  setWeight,
  storedTitles,
} from "./support/storage";

const ROADS = "from,to,weight\nYork,Leeds,40\nLeeds,Hull,95\n";
const saveState = (app: App) => app.page.locator(".save-state");

test("work survives a closed tab and an opened example, and Back and Forward behave", async ({ app, context }) => {
  await app.open("example=pipeline");
  await setWeight(app, 7, "42");
  await expect(app.answer).toHaveText("The widest path carries 42");
  await app.press("Examples");
  await app.dialog.getByRole("button", { name: "Steady route" }).click();
  await expect(app.answer).toHaveText("The least deviant path has a range of 5");
  await app.page.goBack();
  await expect(app.answer).toHaveText("The widest path carries 42");
  await app.page.goForward();
  await expect(app.answer).toHaveText("The least deviant path has a range of 5");
  await app.page.close();
  const later = new App(await context.newPage());
  await later.open();
  await expect(later.answer).toHaveText("The widest path carries 42");
  await later.press("Examples");
  await expect(later.section("Recent graphs, saved in this browser").locator(".card")).toHaveCount(1);
});

test("two tabs do not overwrite each other", async ({ app, context }) => {
  await app.open("example=pipeline");
  await setWeight(app, 7, "42");
  await expect(saveState(app)).toHaveText("Saved");
  const other = new App(await context.newPage());
  await other.open();
  await setWeight(other, 7, "43");
  await other.page.reload();
  await other.answered();
  await setWeight(app, 7, "44");
  await expect.poll(() => storedTitles(app.page)).toHaveLength(2);
  for (const [tab, weight] of [
    [app, 44],
    [other, 43],
  ] as const) {
    await tab.page.reload();
    await expect(tab.answer).toHaveText(`The widest path carries ${weight}`);
  }
});

for (const [state, script] of [
  ["is full", FILL_STORAGE],
  ["blocks storage", BLOCK_STORAGE],
]) {
  test(`a browser whose message is “${state}” gives a download`, async ({ app, page }) => {
    await page.addInitScript(script);
    await app.open("example=pipeline");
    await setWeight(app, 7, "42");
    await expect(app.alert).toContainText(state);
    expect(String(await app.download("Download"))).toContain("42");
  });
}

test("with only the database full, a small graph is still kept", async ({ app, page }) => {
  await page.addInitScript(FILL_DATABASE);
  await app.open("example=pipeline");
  await setWeight(app, 7, "42");
  await expect(saveState(app)).toHaveText("Saved");
  await page.reload();
  await expect(app.answer).toHaveText("The widest path carries 42");
  expect(await storedTitles(page)).toEqual([]);
});

test("the browser's own quotas stop a save, and leave what was saved", async ({ app, page, context }) => {
  await app.open("example=pipeline");
  const devtools = await context.newCDPSession(page);
  await devtools.send("Storage.overrideQuotaForOrigin", { origin: new URL(page.url()).origin, quotaSize: 1 });
  await setWeight(app, 7, "42");
  await expect(saveState(app)).toHaveText("Saved");
  // Another site of the same host has used up the other store.
  await page.evaluate(() => {
    for (let size = 2 ** 23; size >= 1; size /= 2) {
      try {
        localStorage.setItem(`other ${size}`, "x".repeat(size));
      } catch {}
    }
  });
  await app.import(grid(70));
  await expect(app.alert).toContainText("storage is full");
  await app.press("Examples");
  await expect(page.locator(".recent .lead")).toHaveText(["Pipeline"]);
});

test("with storage full, a graph that was left is shown as unsaved and holds the tab open", async ({ app, page }) => {
  await page.addInitScript(FILL_STORAGE);
  await app.open("example=pipeline");
  await app.import(ROADS);
  await app.press("Not saved", "Close", "Dismiss", "Examples");
  await app.dialog.getByRole("button", { name: "Steady route" }).click();
  await expect(app.button("1 other graph not saved")).toBeVisible();
  expect(await asksBeforeClosing(page)).toBe(true);
  await app.press("1 other graph not saved");
  expect(String(await app.download("Download"))).toContain("Leeds");
  await app.press("Discard");
  expect(await asksBeforeClosing(page)).toBe(false);
});

test("with storage full, an update leaves the download on offer, and has no reload", async ({ app, page }) => {
  await page.addInitScript(FILL_STORAGE);
  await app.open("example=pipeline");
  await setWeight(app, 7, "42");
  await page.evaluate(() => dispatchEvent(new Event("pathlens-update")));
  await expect(app.alert).toContainText("Download what is not saved before you reload");
  await expect(app.button("Reload")).toBeHidden();
  expect(String(await app.download("Download"))).toContain("42");
});

test("a reload in the instant of an example's first change keeps it", async ({ app, page }) => {
  await app.open("example=pipeline");
  const reloaded = page.waitForEvent("load");
  await app.button("Swap start and end").evaluate((swap: HTMLElement) => {
    swap.click();
    location.reload();
  });
  await reloaded;
  await expect(app.field("Start")).toHaveValue("Town");
  expect(await localKeys(page)).toEqual([]);
});

test("a weight that is typed and not yet committed survives a reload", async ({ app, page }) => {
  await app.open("example=pipeline");
  await app.press("Table");
  await app.field("capacity, row 8").selectText();
  await page.keyboard.type("42");
  await page.reload();
  await expect(app.answer).toHaveText("The widest path carries 42");

  const { x, y } = await app.edgeSpot(7);
  await page.mouse.dblclick(x, y);
  await page.keyboard.type("43");
  await page.reload();
  await expect(app.answer).toHaveText("The widest path carries 43");
});

test("a graph of 300,000 edges survives a reload, and is not closed before it is saved", async ({ app, page }) => {
  test.slow();
  await app.open("example=steady-route");
  // The database answers nobody while this transaction lasts.
  const release = await page.evaluateHandle(async () => {
    await (await import(`${document.documentElement.dataset.assets}database.js`)).list();
    const state = { isHeld: true };
    const opening = indexedDB.open("pathlens");
    await new Promise((resolve) => opening.addEventListener("success", resolve));
    const files = opening.result.transaction("files", "readwrite").objectStore("files");
    const hold = () => state.isHeld && files.count().addEventListener("success", hold);
    hold();
    return state;
  });
  await app.upload({ "grid.csv": grid(388) });
  await app.press("Import");
  await expect(page).toHaveTitle(/^grid/, { timeout: 120_000 });
  expect(await asksBeforeClosing(page)).toBe(true);
  await release.evaluate((state) => Object.assign(state, { isHeld: false }));
  await expect(saveState(app)).toHaveText("Saved", { timeout: 120_000 });
  await page.reload();
  await app.press("grid");
  await expect(app.dialog).toContainText("150,544 vertices, 300,312 edges");
  expect(await localKeys(page)).toEqual([]);
});

test("all graphs download as an archive, and storage is asked to persist", async ({ app, page }) => {
  await page.addInitScript(
    "if (navigator.storage) navigator.storage.persist = async () => (window.wasAskedToPersist = true)",
  );
  await app.open("example=pipeline");
  await setWeight(app, 7, "42");
  await app.import(ROADS);
  await app.press("Examples");
  const archive = (await app.download("Download all my graphs")).toString("latin1");
  expect(archive).toMatch(/^PK.*graph\.pathlens\.json.*pipeline\.pathlens\.json/s);
  expect(await page.evaluate("window.wasAskedToPersist")).toBe(true);
});
