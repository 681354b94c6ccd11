import { type App, expect, PHONE, test } from "./support/app";

/** The chosen route's first edge, from start to end, in the canvas's own pixels. */
function firstLeg(app: App): Promise<{ x: number; y: number }[]> {
  return app.onPath.first().evaluate((edge: SVGPathElement) =>
    Array.from({ length: 41 }, (_, step) => {
      const { x, y } = edge.getPointAtLength((edge.getTotalLength() * step) / 40);
      return { x, y };
    }),
  );
}

test("a sheet of airport codes opens on a map, and takes a third criterion and a limit", async ({ app, page }) => {
  await app.open("example=pipeline");
  await page.locator("input[type=file]").setInputFiles("tests/reading/inputs/flights_by_code.csv");
  await app.press("Import");
  await expect(page.locator("#canvas .land")).toBeVisible();
  await expect(app.side).toContainText("they trade the cheapest fare against the most baggage");
  await app.pickVertex("End", "auckland");
  await app.press("Also trade duration");
  await expect(app.answer).toHaveText("7 routes are worth considering");
  await expect(app.rows("Routes").first()).toContainText(/Turkish Airlines.*\$1,03010 kg25 h 35 min/);
  await app.rows("Routes").last().hover();
  await expect(page.locator(".chart .route.lit")).toHaveCount(1);
  await app.unfold(page.locator("details", { hasText: "Limits" }));
  await app.field("Limit on stops").fill("1");
  await expect(app.side).toContainText("Only routes with at most 1 stop count");
  await expect(app.onPath).toHaveCount(2);
  await app.press("Export");
  expect(String(await app.download("SVG of Pareto front"))).toContain("1. ");
});

test("Tokyo to Los Angeles crosses the Pacific in one piece, on the page and in its export", async ({ app, page }) => {
  await app.open("example=world-routes");
  await app.field("Start").fill("tokyo");
  await page.getByRole("option", { name: "Tokyo (all airports)" }).click();
  await app.pickVertex("End", "LAX");
  await expect(app.rows("Routes").filter({ hasText: "NRT → LAX" })).toHaveAttribute("aria-current", "true");
  await expect(app.onPath).toHaveCount(1);
  await app.answered();
  const [line, canvas] = [await firstLeg(app), await page.locator(".surface").boundingBox()];
  for (const [step, { x, y }] of line.entries()) {
    expect(x).toBeGreaterThan(line[step - 1]?.x ?? 0);
    expect(x).toBeLessThan(canvas?.width ?? 0);
    expect(y).toBeGreaterThan(0);
  }
  expect(line[20].y).toBeLessThan(line[0].y - 40);
  await app.press("Export");
  const outline = String(await app.download("SVG of canvas")).match(/data-on-path="" d="([^"]*)"/)?.[1];
  expect(outline).toMatch(/^M[^M]*C[^M]*$/);
});

test("a list of places and the map point at the same one, which Enter takes", async ({ app, page }) => {
  await app.open("example=fourteen-cities");
  const [start, tip] = [app.field("Start"), page.locator("#canvas .overlay").last()];
  await start.click();
  await page.getByRole("option", { name: "Berlin" }).hover();
  await expect(tip).toContainText("Berlin");
  await page.keyboard.press("ArrowDown");
  await expect(tip).toContainText("Cairo");
  await page.keyboard.press("Enter");
  await expect(start).toHaveValue("Cairo");
  await expect(tip).toHaveText("");

  await start.fill("mos");
  await page.keyboard.press("Escape");
  await page.keyboard.type("par");
  await expect(start).toHaveValue("par");
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("the first screen says what this is and answers, and the graph then starts near the top", async ({
    app,
    page,
  }) => {
    await app.open();
    for (const part of [app.button("Learn it"), app.button("Explore flights"), app.answer, app.button("Median path")])
      await expect(part).toBeInViewport({ ratio: 1 });
    await app.press("Dismiss the welcome");
    const toolbar = await page.locator(".toolbar").boundingBox();
    expect((toolbar?.y ?? 999) + (toolbar?.height ?? 0)).toBeLessThan(844 / 8);
  });
});
