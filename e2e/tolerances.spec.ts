import { expect, test } from "./support/app";

test.beforeEach(({ app }) => app.open("example=pipeline"));

test("the pipeline shows its intervals, bottleneck and cut", async ({ app, page }) => {
  await expect(app.answer).toHaveText("The widest path carries 50");
  await app.expectPath([0, 2, 7, 10]);
  await expect(page.locator("#canvas")).toContainText(/No pipe across this cut\s*carries more than 50/);
  await expect(page.locator(".pill.critical")).toHaveText("50 down to 35");
  await expect(app.side).toContainText("take C – F from 50 to 75");
  await expect(app.rows("Intervals")).toHaveCount(11);
  await expect(app.rows("Intervals").first()).toHaveText("C – F5035any");
});

test("a handle past its limit shows the path that takes over", async ({ app, page }) => {
  const handle = app.field("Try another weight, row 1");
  await handle.fill("35");
  await expect(app.side).toContainText("the widest path holds");
  const knob = await app.centre(".chart .point.active");
  await app.drag(knob, { x: knob.x - 50, y: knob.y });
  await expect(app.side).toContainText("Plant → A → D → F → Town takes over, at 35");
  await expect(page.locator(".active[data-edge]")).toHaveCount(4);
  await app.press("Keep this weight");
  await expect(app.answer).toHaveText("The widest path carries 35");
});

test("a gauge on the canvas is dragged past its limit", async ({ app, page }) => {
  const gauge = await app.centre(".pill.critical");
  await app.drag(gauge, { x: gauge.x - 30, y: gauge.y });
  await expect(app.side).toContainText("Plant → A → D → F → Town takes over, at 35");
  await expect(page.locator("#canvas .gauge.dot.tried")).toHaveCount(1);
});

test("pictures exported from the dark theme stand alone on white", async ({ app, page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await app.press("Export");
  const svg = String(await app.download("SVG of canvas"));
  for (const part of ["The widest path carries 50", ">Bottleneck<", "side of the cut", ">start<", 'fill="#fff"'])
    expect(svg).toContain(part);
  expect((await app.download("PNG of canvas")).subarray(1, 4).toString()).toBe("PNG");
  expect(String(await app.download("TikZ"))).toContain("The widest path carries 50");
  const chart = String(await app.download("SVG of How far each pipe may move, tightest first"));
  expect(chart).toMatch(/fill="#fff".*The widest path carries 50.*fill="rgb\(26, 34, 51\)"/s);
  expect(chart).toContain(">How far each pipe may move, tightest first</text>");
});

test("each objective answers, and the tree names its replacements", async ({ app, page }) => {
  await page.getByLabel("Show the spanning tree").check();
  await app.click(await app.edgeSpot(7));
  await expect(app.side).toContainText("L(e), is D – F: 35");
  for (const [objective, answer] of [
    ["minimax path", "The minimax path keeps capacity at 60 or less"],
    ["path of lowest total", "The path of lowest total comes to 135"],
    ["maximum spanning tree", "The maximum spanning tree totals 475"],
  ]) {
    await app.choose("Objective", objective);
    await expect(app.answer).toHaveText(answer);
  }
});

test("many pairs come from the lists or from a file", async ({ app, page }) => {
  await page.getByText("Many pairs at once").click();
  await app.pickVertex("Pair start", "B");
  await app.pickVertex("Pair end", "D");
  await expect(app.rows("Pairs")).toHaveCount(2);
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), app.press("Load a table of from, to…")]);
  await chooser.setFiles({ name: "pairs.csv", mimeType: "text/csv", buffer: Buffer.from("from,to\nA,E\n") });
  await expect(app.rows("Pairs")).toHaveCount(3);
  await expect(app.rows("Tightest across all pairs").first()).toBeVisible();
});
