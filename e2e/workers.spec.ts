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
  await expect(app.answer).toContainText("The least deviant path");
});

test("a crashed worker is replaced, and the graph is kept", async ({ app, page }) => {
  await app.open("example=pipeline");
  await expect.poll(() => page.workers()).toHaveLength(1);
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

test("changing panels does not grow the page's memory", async ({ app, page }) => {
  await app.open("example=pipeline");
  const memoryAfter = (changes: number) =>
    page.evaluate(async (changes) => {
      const tabs = document.querySelectorAll<HTMLElement>("nav button");
      for (let change = 0; change < changes; change++) {
        tabs[change % tabs.length].click();
        do await new Promise((resolve) => setTimeout(resolve));
        while (document.querySelector('[aria-busy="true"]'));
      }
      const program = await import(new URL(`${document.documentElement.dataset.assets}app.js`, location.href).href);
      return (await program.default()).memory.buffer.byteLength as number;
    }, changes);
  const before = await memoryAfter(100);
  // Memory grows in pages of 64 kB, and one more may be needed for gaps between blocks.
  expect(await memoryAfter(400)).toBeLessThanOrEqual(before + 2 * 65_536);
});
