import { expect, test } from "./support/app";

test("the length limit moves the path, and a vertex shows its way to it", async ({ app }) => {
  await app.open("example=valley");
  await app.expectPath([0, 2, 3]);
  await expect(app.rows("The best paths in order")).toHaveCount(5);
  await expect(app.section("Cost against the limit").getByRole("img")).toBeVisible();
  await app.click(await app.spot("Quay"));
  await expect(app.side).toContainText("Quay is 8 km from the path. With residents 2, it costs 16 residents·km.");
  await app.field("Length limit slider").fill("0");
  await expect(app.side).toContainText("It is the single vertex Mill");
});

test("two demands give a front, with the points no weighted sum finds", async ({ app }) => {
  await app.open("example=valley");
  await app.choose("Second demand", "visitors");
  await expect(app.answer).toContainText("paths are worth considering");
  await expect(app.section("Paths on the front")).toContainText("◆");
});

test("a graph that is not a tree is offered its spanning tree", async ({ app }) => {
  await app.open("example=steady-route");
  await app.import("from,to,length\nA,B,1\nB,C,2\nC,A,9\n");
  await app.press("Median path", "Use 1 per vertex");
  await expect(app.answer).toHaveText("A median path needs a tree");
  await app.press("Use its minimum spanning tree");
  await expect(app.answer).toHaveText("The median path costs 0");
});
