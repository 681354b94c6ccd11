import { expect, test } from "./support/app";

test.beforeEach(({ app }) => app.open("example=commute"));

test("a pessimist and an optimist order equal centres differently", async ({ app }) => {
  await app.expectPath([0, 1, 2]);
  await expect(app.section("Compare two")).toContainText("The centres are equal");
  await app.choose("Attitude", "optimist");
  await app.expectPath([3, 4, 5]);
  await app.choose("Second path to compare", "path 3");
  await expect(app.section("Compare two")).toContainText("dominates path 3 partially");
  await app.choose("Kind of weight", "plain");
  await expect(app.section("Compare two")).toContainText("Path 1 is 2 min quicker than path 3");
});

test("the margin, the count and the pages set how many paths are listed", async ({ app }) => {
  await app.field("Margin").fill("0");
  await expect(app.answer).toHaveText("2 paths are within 0% of the quickest");
  await app.field("Margin in percent").fill("");
  await expect(app.rows("Paths in order")).toHaveCount(12);
  await app.press("Find the next 12");
  await expect(app.rows("Paths in order")).toHaveCount(20);
  await app.field("Most paths").fill("3");
  await expect(app.answer).toHaveText("The 3 quickest paths");
});

test("a low end above its high end names the edge", async ({ app }) => {
  await app.choose("Low", "time high");
  await expect(app.answer).toHaveText("This question cannot be answered");
  await expect(app.side).toContainText("Home – Park");
});
