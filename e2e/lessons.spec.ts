import { expect, test } from "./support/app";

test("a lesson's slider parts the two triangles", async ({ app, page }) => {
  await app.open("lesson=near&page=3");
  const picture = page.locator(".illustration");
  await expect(picture).toContainText("2 ÷ (6 + 7) ≈ 0.15");
  await expect(picture.locator(".band.stop")).toHaveCount(3);
  await app.field("If the market took").press("End");
  await expect(picture).toContainText("dominates totally");
  await expect(picture.locator(".band.stop")).toHaveCount(2);
});

test("a formula is set as a fraction", async ({ app, page }) => {
  await app.open("lesson=near&page=9");
  const parts = page.locator(".lesson mfrac > *");
  await expect(parts).toHaveCount(2);
  const [above, below] = await parts.evaluateAll((all) => all.map((part) => part.getBoundingClientRect().toJSON()));
  expect(above.bottom).toBeLessThanOrEqual(below.top);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });

  test("a lesson speaks of touch, and its formulas fit", async ({ app, page }) => {
    await app.open("lesson=deviant");
    await expect(page.locator(".task")).toContainText("Long-press B – C");
    for (const problem of ["deviant", "trade_offs", "tolerances", "near", "median"]) {
      await app.open(`lesson=${problem}&page=9`);
      await expect(page.getByRole("heading", { name: "Going deeper" })).toBeVisible();
      expect(await page.locator(".lesson").evaluate((card) => card.scrollWidth - card.clientWidth)).toBe(0);
    }
  });
});

test("a sheet has blanks, its key has working, and Present changes neither", async ({ app, page }) => {
  await page.addInitScript("window.print = () => {}");
  await app.open("example=pipeline");
  await app.press("Learn", "Print a sheet and its key");
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".paper").getByText("Name", { exact: true }).first()).toBeVisible();
  await expect(page.locator(".blanks").getByText("Lowest and highest", { exact: true })).toHaveCount(4);
  await expect(page.locator(".part:not(.blanks)")).toContainText(/the path has min\(/);
  const boxes = () =>
    page.locator(".paper *").evaluateAll(async (all) => {
      await Promise.all(all.map((part) => part instanceof HTMLImageElement && part.decode()));
      return all.map((part) => part.getBoundingClientRect().toJSON());
    });
  const plain = await boxes();
  await page.emulateMedia({ media: "screen" });
  await app.press("Learn", "Present");
  await page.emulateMedia({ media: "print" });
  await expect(page.locator("html")).toHaveAttribute("data-presenting");
  expect(await boxes()).toEqual(plain);
});

test("an embedded exercise tells the course page its score", async ({ app, page, context }) => {
  await app.open("exercise=tolerances&seed=7&size=8");
  await app.press("Show the answer");
  const solution = await page.locator("#verdict .verdict").innerText();
  await app.press("Share");
  await page.getByLabel("Report the score").check();
  await expect(page.locator("#share-embed")).toHaveValue(/score/);
  const snippet = await page.locator("#share-embed").inputValue();
  const listener = "<script>heard = []; onmessage = (event) => heard.push(event.data)</script>";
  const course = await context.newPage();
  await course.route("**/course", (route) =>
    route.fulfill({ contentType: "text/html", body: `<link rel="icon" href="data:,">${listener}${snippet}` }),
  );
  await course.goto("../course");
  const frame = course.frameLocator("iframe");
  await frame.getByLabel("Lowest weight").fill(solution.match(/fall to (\d+)/)?.[1] ?? "");
  await frame.getByLabel("Highest weight").fill(solution.match(/rise to (\d+)/)?.[1] ?? "");
  await frame.getByRole("button", { name: "Check" }).click();
  await expect
    .poll(() => course.evaluate("heard"))
    .toMatchObject([{ subject: "SPLICE.reportScoreAndState", score: 1, state: { seed: 7, checks: 1 } }]);
});
