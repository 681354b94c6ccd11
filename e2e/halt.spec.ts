// A trap is logged as an error, which the usual fixture would fail on.
import { test } from "@playwright/test";
import { App, expect } from "./support/app";
import { asksBeforeClosing, FILL_STORAGE, setWeight } from "./support/storage";

/** Traps in the middle of a message, as a panic does, which leaves the program unable to take another. */
async function crash(app: App): Promise<void> {
  await app.page.evaluate(() => {
    Date.now = () => {
      throw new WebAssembly.RuntimeError("unreachable");
    };
    [...document.querySelectorAll("button")].find((swap) => swap.ariaLabel === "Swap start and end")?.click();
  });
  await expect(app.page.getByRole("alertdialog")).toContainText("has stopped");
}

test("after a fault the page is covered, and offers the saved graph and a reload", async ({ page }) => {
  const app = new App(page);
  await app.open("example=pipeline");
  await setWeight(app, 7, "42");
  await expect(page.locator(".save-state")).toHaveText("Saved");
  await crash(app);
  await page.keyboard.press("Escape");
  await expect(page.locator(".halted:modal")).toBeVisible();
  expect(String(await app.download("Download “Pipeline”"))).toContain('["C", "--", "F", 42, 6]');
  await Promise.all([page.waitForEvent("load"), app.press("Reload")]);
  await expect(app.answer).toHaveText("The widest path carries 42");
  await crash(app);
  await Promise.all([page.waitForEvent("load"), app.press("Reload with an example")]);
  await expect(page).toHaveTitle(/^Fourteen cities/);
});

test("after a fault with storage full, the work can still be downloaded", async ({ page }) => {
  const app = new App(page);
  await page.addInitScript(FILL_STORAGE);
  await app.open("example=pipeline");
  await setWeight(app, 7, "42");
  await expect(app.button("Not saved")).toBeVisible();
  await crash(app);
  expect(await asksBeforeClosing(page)).toBe(true);
  expect(String(await app.download("Download “Pipeline”"))).toContain('["C", "--", "F", 42, 6]');
});
