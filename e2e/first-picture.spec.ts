import { gzipSync } from "node:zlib";
import type { Page } from "@playwright/test";
import { expect, test } from "./support/app";

// A service worker would hand over the program that a test holds back.
test.use({ serviceWorkers: "block" });

/** Holds the program back until the result is called. */
async function holdProgram(page: Page): Promise<() => void> {
  let release = () => {};
  const released = new Promise<void>((resolve) => {
    release = resolve;
  });
  await page.route("**/app_bg.wasm", (route) => released.then(() => route.continue()));
  return release;
}

/** The middle of each vertex that shows, and the corner of the headline and of the chart. */
function landmarks(page: Page, within: string): Promise<number[]> {
  return page.evaluate(async (within) => {
    await document.fonts.ready;
    await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
    const boxes = (selector: string) =>
      [...document.querySelectorAll(`${within} ${selector}`)]
        .filter((element) => !element.closest('[display="none"]'))
        .map((element) => element.getBoundingClientRect());
    return [
      ...boxes(".vertex circle").flatMap(({ x, y, width, height }) => [x + width / 2, y + height / 2]),
      ...boxes(":is(.answer h2, .chart)").flatMap(({ x, y }) => [x, y]),
    ];
  }, within);
}

/** The edges of each label that shows, by its text. */
function labels(page: Page, within: string): Promise<Record<string, number[]>> {
  return page.evaluate(async (within) => {
    await document.fonts.ready;
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    const shown = [...document.querySelectorAll(`${within} .surface :is(.label, .pill)`)].flatMap((label) => {
      const { left, top, right, bottom, width } = label.getBoundingClientRect();
      return width ? [[label.textContent, [left, top, right, bottom]]] : [];
    });
    return Object.fromEntries(shown);
  }, within);
}

const PHONES = "360x640 360x740 375x667 390x664 390x844 412x915 430x932 844x390";
const LARGER = "768x1024 820x1180 1024x768 1100x620 1280x720 1366x650 1440x860 1536x730 1920x950 2560x1300";

for (const hasTouch of [false, true]) {
  test.describe(hasTouch ? "by touch" : "with a mouse", () => {
    test.use({ hasTouch });

    test("every label of the first picture stays in its place", async ({ page, app }) => {
      const sizes = `${PHONES} ${LARGER}`.split(" ");
      async function atEverySize(within: string) {
        const found = [];
        for (const [width, height] of sizes.map((size) => size.split("x").map(Number))) {
          await page.setViewportSize({ width, height });
          found.push(await labels(page, within));
        }
        return found;
      }
      const release = await holdProgram(page);
      await page.goto("./", { waitUntil: "domcontentloaded" });
      await expect(page.locator(".still .answer h2")).toBeVisible();
      const before = await atEverySize(".still");
      release();
      await app.answered();
      await expect(page.locator("#loading")).toHaveCount(0);
      for (const [index, after] of (await atEverySize("body")).entries()) {
        const stays = ([text, edges]: [string, number[]]) =>
          edges.every((edge, side) => Math.abs(edge - after[text]?.[side]) < 4);
        expect(Object.keys(before[index]), sizes[index]).toContain("New York");
        expect(
          Object.entries(before[index]).filter((label) => !stays(label)),
          sizes[index],
        ).toEqual([]);
      }
    });
  });
}

for (const [width, height] of [
  [390, 844],
  [844, 390],
  [1024, 768],
  [1440, 860],
  [2560, 1300],
]) {
  test(`the first picture needs no program, and nothing jumps when it comes, at ${width} × ${height}`, async ({
    page,
    app,
  }) => {
    await page.setViewportSize({ width, height });
    const [release, bodies] = [await holdProgram(page), [] as Promise<Buffer>[]];
    page.on("requestfinished", async (request) => {
      if (!request.url().endsWith(".js")) bodies.push(request.response().then((sent) => sent?.body() ?? Buffer.of()));
    });
    await page.goto("./", { waitUntil: "domcontentloaded" });
    const still = page.locator("#loading .still");
    await expect(still.locator(".answer h2")).toBeVisible();
    await expect(still.locator(".label:visible").getByText("New York")).toBeVisible();
    await expect(still.locator(":is(button, input, select):enabled, a[href]")).toHaveCount(0);
    const [before, headline] = [await landmarks(page, ".still"), await still.locator(".answer h2").textContent()];
    const sizes = (await Promise.all(bodies)).map((body) => gzipSync(body).length);
    expect(sizes.length).toBeGreaterThan(1);
    expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(120_000);

    release();
    await app.answered();
    await expect(app.answer).toHaveText(headline ?? "");
    const after = await landmarks(page, "body");
    expect(after).toHaveLength(2 * (14 + 2));
    expect(Math.max(...after.map((value, index) => Math.abs(value - before[index])))).toBeLessThan(1.5);
  });
}

test("a link, or saved work, never shows the first example's picture", async ({ page, app }) => {
  await app.open("example=pipeline");
  await app.press("Draw");
  await page.mouse.click(200, 600);
  await expect(page.locator(".save-state")).toHaveText("Saved");
  // Only the database then knows that there is work.
  await page.evaluate(() => localStorage.clear());
  await page.close();

  for (const address of ["./#example=valley", "./"]) {
    const tab = await page.context().newPage();
    await tab.addInitScript(() => {
      const look = () => {
        const still = document.querySelector(".still");
        if (still?.checkVisibility({ visibilityProperty: true })) Reflect.set(window, "flashed", true);
        requestAnimationFrame(look);
      };
      look();
    });
    const release = await holdProgram(tab);
    await tab.goto(address, { waitUntil: "domcontentloaded" });
    await expect(tab.locator("#loading .intro h1")).toBeVisible();
    release();
    await expect(tab.locator("#answer")).not.toBeEmpty();
    expect(await tab.title()).not.toContain("Fourteen");
    expect(await tab.evaluate(() => Reflect.get(window, "flashed"))).toBeUndefined();
    await tab.close();
  }
});

test("without scripts the picture has its route, and says why it stays still", async ({ browser, baseURL }) => {
  const page = await browser.newPage({ javaScriptEnabled: false });
  await page.goto(baseURL ?? "");
  await expect(page.locator(".still .vertex.end:visible")).toHaveCount(2);
  await expect(page.locator("noscript")).toBeVisible();
  await page.close();
});
