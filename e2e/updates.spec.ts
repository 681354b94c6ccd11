// The page is patched in place, so what the user is doing survives each update.
import { expect, grid, test } from "./support/app";

test("a field keeps its focus and its half-typed text while answers come", async ({ app, page }) => {
  await app.open("example=commute");
  const margin = app.field("Margin in percent");
  await margin.fill("");
  await page.keyboard.type("2.");
  await expect(app.answer).toContainText("within 2%");
  await expect(margin).toHaveValue("2.");
  await page.keyboard.type("5");
  await expect(app.answer).toContainText("within 2.5%");
  await expect(margin).toBeFocused();
});

test("pointing at the graph leaves a cell's text and a search alone", async ({ app, page }) => {
  await app.open("example=commute");
  await app.press("Table");
  const { x, y } = await app.spot("Park");
  for (const name of ["From, row 2", "End"]) {
    await app.field(name).fill("Ho");
    await page.mouse.move(x, y, { steps: 3 });
    await page.mouse.move(x + 60, y + 60, { steps: 3 });
    await expect(app.field(name)).toHaveValue("Ho");
    await expect(app.field(name)).toBeFocused();
    await page.keyboard.press("Escape");
  }
});

test("a cell keeps the focus while the rows round it come and go", async ({ app, page }) => {
  await app.open("example=steady-route");
  await app.import(grid(8));
  await app.press("Table");
  const cell = app.field("weight, row 6");
  await cell.fill("12");
  for (const [top, row] of [
    [130, 19],
    [0, 1],
  ]) {
    await page.locator(".scroller").evaluate((scroller, top) => scroller.scrollTo(0, top), top);
    await expect(app.field(`weight, row ${row}`)).toBeAttached();
    await expect(cell).toBeFocused();
    await expect(cell).toHaveValue("12");
  }
});

test("a half-typed cell does not go into the next document", async ({ app, page }) => {
  await app.open("example=steady-route");
  await app.press("Table");
  await page.locator("#cell-0-3").selectText();
  await page.keyboard.type("88");
  await page.evaluate(() => location.assign("#example=pipeline"));
  await expect(app.answer).toHaveText("The widest path carries 50");
  await expect(page.locator("#cell-0-3")).not.toHaveValue("88");
  // The opening is the last undo step, so no edit came after it.
  await app.press("Undo");
  await expect(app.answer).toContainText("The least deviant path");
});

test("Play becomes Pause, and keeps the focus", async ({ app, page }) => {
  await app.open("example=pipeline&step=1");
  await app.button("Play").focus();
  await page.keyboard.press("Enter");
  await expect(app.button("Pause")).toBeFocused();
});
