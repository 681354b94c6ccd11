import type { Locator } from "@playwright/test";
import { expect, grid, test } from "./support/app";

function paste(cell: Locator, text: string): Promise<boolean> {
  return cell.evaluate((input, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    return input.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  }, text);
}

test("cells edit, sort and paste, and the answer follows", async ({ app, page }) => {
  await app.open("example=steady-route");
  await app.press("Table");
  await app.field("weight, row 1").fill("8");
  await page.keyboard.press("Enter");
  await expect(app.answer).toHaveText("The least deviant path has a range of 2");
  await expect(app.field("weight, row 2")).toBeFocused();
  await paste(app.field("weight, row 1"), "10\n4\n10\n");
  await expect(app.answer).toHaveText("The least deviant path has a range of 0");
  await app.press("weight");
  await expect(app.field("weight, row 1")).toHaveValue("4");
  await paste(app.field("From, row 1"), "u x 1\nx v 2\n");
  await expect(app.edges).toHaveCount(7);
});

test("columns are added, renamed with a unit, and removed", async ({ app }) => {
  await app.open("example=steady-route");
  await app.press("Table", "Add column");
  await app.field("Name").fill("toll");
  await app.press("Add", "Change column weight");
  await app.field("Name").fill("speed");
  await app.field("Unit").fill("km/h");
  await app.press("Save");
  await expect(app.answer).toHaveText("The least deviant path has a range of 5 km/h");
  await app.press("Change column toll", "Remove column");
  await expect(app.field("toll, row 1")).toHaveCount(0);
});

test("100,000 rows scroll to their end with few on the page", async ({ app, page }) => {
  await app.open("example=steady-route");
  await app.import(grid(225));
  await expect(page.getByText("The drawing is reduced")).toBeVisible();
  await expect(app.onPath).not.toHaveCount(0);
  await app.press("Table");
  await page.locator(".scroller").evaluate((scroller) => scroller.scrollTo(0, 1e9));
  await expect(app.field("From, row 100800")).toBeInViewport();
  expect(await page.locator(".data-table [role=row]").count()).toBeLessThan(20);
});

test("the world's routes are searched as keys are typed, and filtered", async ({ app, page }) => {
  await app.open("example=world-routes");
  await app.press("Table");
  const table = page.locator(".data-table");
  await page.locator(".scroller").evaluate((scroller) => scroller.scrollTo(0, 50_000));
  await app.field("Search the table").pressSequentially("london sydney");
  await expect(app.field("Search the table")).toBeFocused();
  await expect(table).toContainText("0 of 50,532 rows");
  await app.field("Search the table").fill("heathrow");
  await expect(app.field("From, row 1")).toBeInViewport();
  await app.press("Filter");
  await app.choose("Test of filter 1", "at least");
  await app.field("Value of filter 1").fill("9,000");
  await page.keyboard.press("Enter");
  await expect(table).toContainText("2 of 50,532 rows");
  await expect(app.field("To, row 1")).toHaveValue("PER");
});
