import { expect, test } from "./support/app";

test("Beirut to Frankfurt is the thesis's trade-off, with both look-ups", async ({ app }) => {
  await app.open("example=fourteen-cities");
  await app.pickVertex("Start", "beir");
  await app.pickVertex("End", "frank");
  await expect(app.rows("Routes")).toHaveText([/Jeddah\$70720 kg/, /Direct\$72123 kg/]);
  await app.field("Limit on the first criterion").fill("710");
  await expect(app.section("Look up")).toContainText("is 20 kg, at $707");
  await app.field("Limit on the second criterion").fill("21");
  await expect(app.section("Look up")).toContainText("is $721, at 23 kg");
  await expect(app.onPath).toHaveCount(1);
  await app.field("Limit on the second criterion").fill("99");
  await expect(app.section("Look up")).toContainText("No route meets that.");
});

test("chart, table and canvas choose routes together", async ({ app }) => {
  await app.open("example=baggage");
  await app.rows("Routes").last().click();
  await app.expectPath([1, 4, 8]);
  await app.click(await app.centre(".chart circle"));
  await expect(app.rows("Routes").first()).toHaveAttribute("aria-current", "true");
  await app.click(await app.edgeSpot(4));
  await expect(app.rows("Routes").last()).toHaveAttribute("aria-current", "true");
  await app.press("Swap axes");
  await expect(app.section("Pareto front")).toContainText("↑ total fare");
});

test("an airline, an airport or a flight can be avoided", async ({ app, page }) => {
  await app.open("example=baggage");
  await app.click(await app.edgeSpot(4), "right");
  await app.menu("Avoid");
  await expect(app.rows("Routes").last()).toContainText("$620");
  await page.getByText("Avoid, and pay at stops").click();
  await app.pickVertex("Vertex to avoid", "Hub");
  await expect(app.answer).toHaveText("2 routes are worth considering");

  await app.open("example=fourteen-cities");
  await app.unfold(page.locator("details", { hasText: "Avoid, and pay at stops" }));
  for (const airline of await page.getByRole("checkbox").all()) await airline.uncheck();
  await expect(app.answer).toHaveText("No path joins the start to the end");
  await expect(app.side).toContainText("avoids");
});

test("sequential optimisation shows both orders, its stages and its layers", async ({ app }) => {
  await app.open("example=baggage");
  await app.press("One after another");
  await expect(app.answer).toHaveText("The best is $330, then 15 kg");
  await expect(app.rows("Both orders")).toHaveText([/Best fare.*\$33015 kg/, /Best baggage.*\$54025 kg/]);
  await app.press("Move criterion 2 up");
  await expect(app.answer).toHaveText("The best is 25 kg, then $540");
  await app.press("Add a criterion");
  await expect(app.rows("What each stage leaves")).toHaveCount(4);
  await app.rows("What each stage leaves").first().click();
  await expect(app.section("The layered graph, before any stage").getByRole("img")).toBeVisible();
});

test("tied paths can be browsed, and stops can cost", async ({ app, page }) => {
  await app.open();
  await app.upload({
    "edges.csv": "from,to,fare,baggage\nS,A,1,9\nA,T,2,9\nS,B,2,9\nB,T,1,9\n",
    "stops.csv": "id,fee\nS,0\nA,5\nB,1\nT,0\n",
  });
  await app.press("Import", "Trade-offs", "One after another");
  await app.pickVertex("Start", "S");
  await app.pickVertex("End", "T");
  await app.rows("Tied best routes").filter({ hasText: "B" }).click();
  await app.expectPath([2, 3]);
  await page.getByText("Avoid, and pay at stops").click();
  await app.choose("Cost at each stop for criterion 1", "fee");
  await expect(app.answer).toHaveText("The best is 4, then 9");
});
