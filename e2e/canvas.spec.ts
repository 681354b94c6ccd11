import { expect, PANELS, test } from "./support/app";

test("a first visit shows fourteen cities on a map, already answered", async ({ app, page }) => {
  await app.open();
  await expect(app.answer).toHaveText("6 routes are worth considering");
  await expect(app.vertices).toHaveCount(14);
  await expect(app.edges).toHaveCount(116);
  await expect(page.locator("#canvas .land")).toHaveCount(1);
  await expect(app.button("Fourteen cities · illustrative")).toBeVisible();
});

test("two clicks choose the start and the end, and they can be swapped", async ({ app }) => {
  await app.open("example=steady-route");
  await app.click(await app.spot("a"));
  await app.click(await app.spot("b"));
  await app.expectPath([2]);
  await app.press("Swap start and end");
  await expect(app.field("Start")).toHaveValue("b");
  await expect(app.field("End")).toHaveValue("a");
});

test("the wheel zooms at the pointer, a drag pans, and Fit goes back", async ({ app, page }) => {
  await app.open("example=pipeline");
  const [pivot, far] = [await app.spot("C"), await app.spot("Town")];
  await page.mouse.move(pivot.x, pivot.y);
  await page.mouse.wheel(0, 200);
  await expect.poll(async () => (await app.spot("Town")).x).toBeLessThan(far.x - 50);
  expect(Math.abs((await app.spot("C")).x - pivot.x)).toBeLessThan(1.5);
  await app.drag({ x: 100, y: 200 }, { x: 180, y: 200 });
  expect(Math.abs((await app.spot("C")).x - pivot.x - 80)).toBeLessThan(1.5);
  await app.press("Fit");
  await expect.poll(() => app.spot("Town")).toEqual(far);
});

test("dragging a vertex is one undo step", async ({ app }) => {
  await app.open("example=pipeline");
  const before = await app.spot("D");
  await app.drag(before, { x: before.x + 120, y: before.y + 10 });
  expect(Math.abs((await app.spot("D")).x - before.x - 120)).toBeLessThan(1.5);
  await app.press("Undo");
  await expect.poll(() => app.spot("D")).toEqual(before);
  await expect(app.button("Undo")).toBeDisabled();
});

test("each layout is one undo step", async ({ app }) => {
  await app.open("example=valley");
  const before = await app.spot("Quay");
  for (const layout of ["Force", "Circle", "Tree", "Grid"]) {
    await app.press("More");
    await app.menu(`${layout} layout`);
    await expect.poll(() => app.spot("Quay")).not.toEqual(before);
    await app.press("Undo");
    await expect.poll(() => app.spot("Quay")).toEqual(before);
  }
});

for (const example of ["fourteen-cities", "us-fares", "us-delays", "denver-streets", "water-network", "feeder"]) {
  test(`${example} answers on every panel, with no labels colliding`, async ({ app, page }) => {
    await app.open(`example=${example}`);
    for (const panel of PANELS) {
      await app.press(panel);
      await app.answered();
      await expect(app.onPath).not.toHaveCount(0);
      await expect(app.button("Watch it step by step")).toBeVisible();
      const labels = page.locator("#canvas .label, #canvas .pill rect");
      expect(await labels.count()).toBeGreaterThan(2);
      const collisions = await labels.evaluateAll((labels) => {
        const boxes = labels.map((label) => label.getBoundingClientRect());
        const overlap = (a: DOMRect, b: DOMRect) =>
          Math.min(a.right, b.right) - Math.max(a.left, b.left) > 3 &&
          Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 3;
        return boxes.filter((box, index) => boxes.slice(0, index).some((other) => overlap(box, other))).length;
      });
      expect(collisions).toBe(0);
    }
  });
}
