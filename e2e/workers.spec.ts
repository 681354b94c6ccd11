import { expect, grid, test } from "./support/app";

test("long work shows progress and can be cancelled", async ({ app, page }) => {
  await app.open("example=steady-route");
  await app.import(grid(60));
  await page.getByText("Compare the methods").click();
  await app.choose("Method", "ranks");
  await expect(page.getByRole("progressbar")).toBeVisible();
  await app.press("Cancel");
  await expect(app.side).toContainText("Cancelled. Your graph is unchanged.");
  await app.choose("Method", "auto (fastest)");
  await expect(app.answer).toContainText("The steadiest path");
});

test("a crashed worker is replaced, and the graph is kept", async ({ app, page }) => {
  await app.open("example=pipeline");
  const [worker] = page.workers();
  await worker.evaluate(() => {
    self.onmessage = () => {
      throw new RangeError("out of memory");
    };
  });
  await app.press("Swap start and end");
  await expect(app.side).toContainText("crashed");
  await app.press("Try again");
  await expect(app.answer).toHaveText("The widest path carries 50");
});
