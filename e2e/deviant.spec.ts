import { expect, test } from "./support/app";

test.beforeEach(({ app }) => app.open("example=steady-route"));

test("the worked case avoids w, and marks its lightest and heaviest edges", async ({ app, page }) => {
  await expect(app.answer).toHaveText("The least deviant path has a range of 5");
  await app.expectPath([0, 2, 4]);
  await expect(page.locator(".lightest[data-edge]")).toHaveAttribute("data-edge", "0");
  await expect(page.locator(".critical[data-edge]")).toHaveAttribute("data-edge", "4");
  await expect(page.locator(".dimmed[data-edge]")).toHaveCount(2);
  await app.pickVertex("End", "w");
  await expect(app.answer).toHaveText("The least deviant path has a range of 1");
});

test("dragging the window shows when the ends connect", async ({ app }) => {
  const handle = await app.centre(".draggable circle:last-of-type");
  await app.drag(handle, { x: handle.x - 90, y: handle.y });
  await expect(app.side).toContainText("Not connected: u reaches");
  await app.field("Window high").fill("11");
  await expect(app.side).toContainText("Connected: this window, 6 wide");
  await app.press("Back to the best");
  await expect(app.field("Window high")).toHaveValue("10");
});

test("each method shows its count and the cells it tested", async ({ app }) => {
  await expect(app.rows("Windows tested")).toHaveCount(5);
  await app.choose("Method", "ranks");
  await expect(app.rows("Windows tested").filter({ hasText: "ranks" })).toContainText("15");
  await expect(app.section("The table of windows").getByRole("img")).toHaveAttribute("aria-label", /15 tested cells/);
  await expect(app.answer).toHaveText("The least deviant path has a range of 5");
});
