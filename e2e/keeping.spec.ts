import { readFileSync } from "node:fs";
import { App, expect, grid, test } from "./support/app";

async function setWeight(app: App, edge: number, weight: string): Promise<void> {
  const { x, y } = await app.edgeSpot(edge);
  await app.page.mouse.dblclick(x, y);
  await app.enter(weight);
}

function records(app: App): Promise<number> {
  return app.page.evaluate(() => Object.keys(localStorage).filter((key) => key.startsWith("pathlens.graph.")).length);
}

test("an unchanged example has a short link, and saves nothing", async ({ app }) => {
  await app.open("example=pipeline");
  await app.press("Near-shortest");
  expect(await app.shareLink()).toMatch(/\/pathlens\/#example=pipeline&panel=near$/);
  expect(await records(app)).toBe(0);
});

test("work survives a closed tab and an opened example, and Back and Forward behave", async ({ app, context }) => {
  await app.open("example=pipeline");
  await setWeight(app, 7, "42");
  await expect(app.answer).toHaveText("The widest path carries 42");
  await app.press("Examples");
  await app.dialog.getByRole("button", { name: "Steady route" }).click();
  await expect(app.answer).toHaveText("The steadiest path spans 5");
  await app.page.goBack();
  await expect(app.answer).toHaveText("The widest path carries 42");
  await app.page.goForward();
  await expect(app.answer).toHaveText("The steadiest path spans 5");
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
  await expect.poll(() => records(app)).toBe(1);
  const other = new App(await context.newPage());
  await other.open();
  await setWeight(other, 7, "43");
  await other.page.reload();
  await setWeight(app, 7, "44");
  await expect.poll(() => records(app)).toBe(2);
  for (const [tab, weight] of [
    [app, 44],
    [other, 43],
  ] as const) {
    await tab.page.reload();
    await expect(tab.answer).toHaveText(`The widest path carries ${weight}`);
  }
});

for (const [state, script] of [
  ["is full", "Storage.prototype.setItem = () => { throw new DOMException('', 'QuotaExceededError'); }"],
  [
    "blocks storage",
    "Object.defineProperty(window, 'localStorage', { get() { throw new DOMException('', 'SecurityError'); } })",
  ],
]) {
  test(`a browser that ${state} gets a message and a download`, async ({ app, page }) => {
    await page.addInitScript(script);
    await app.open("example=pipeline");
    await setWeight(app, 7, "42");
    await expect(app.alert).toContainText(state);
    expect(String(await app.download("Download"))).toContain("42");
  });
}

test("a damaged record is kept and offered", async ({ app, page }) => {
  await app.open("example=pipeline");
  await page.evaluate(() => localStorage.setItem("pathlens.graph.torn", "half a rec"));
  await app.open();
  await expect(app.alert).toContainText("damaged");
  expect(String(await app.download("Download"))).toBe("half a rec");
  expect(await records(app)).toBe(1);
});

test("the version 1 link opens, and cut short it says so", async ({ app }) => {
  const payload = readFileSync("tests/fixtures/version-1.link", "utf8")
    .trim()
    .replace(/.*#\w+=/, "");
  await app.open(`graph=${payload}`);
  await expect(app.alert).toBeEmpty();
  await expect(app.page).toHaveURL(new RegExp(`#graph=${payload.slice(0, 20)}`));
  await app.open(`graph=${payload.slice(0, -9)}`);
  await expect(app.alert).toContainText("link");
  await app.open("example=nowhere");
  await expect(app.alert).toContainText("There is no example “nowhere”");
});

test("a graph too large for a link offers the file, and survives a reload", async ({ app, page }) => {
  await app.open("example=steady-route");
  await app.import(grid(70));
  await expect(app.answer).toContainText("The steadiest path");
  await app.answered();
  const answer = await app.answer.innerText();
  await app.press("Share");
  await expect(app.dialog).toContainText("too large for a link");
  expect(String(await app.download("Download the file"))).toContain('"pathlens"');
  await page.reload();
  await expect(app.answer).toHaveText(answer);
});
