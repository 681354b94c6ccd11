import { expect, test } from "./support/app";

const FARES = "\ufeffFrom;To;Fare;Baggage\r\nOslo;Rome;120,50;20 kg\r\nRome;Cairo;80;23 kg\r\nOslo;Cairo;310;32 kg\r\n";

test.beforeEach(({ app }) => app.open("example=pipeline"));

test("a spreadsheet of fares gives a route under a budget, and its curve exports", async ({ app }) => {
  await app.upload({ "fares.csv": FARES });
  await expect(app.dialog).toContainText("3 vertices and 3 edges");
  await app.press("Import", "Trade-offs");
  await app.pickVertex("Start", "Oslo");
  await app.pickVertex("End", "Cairo");
  await app.field("Limit on the first criterion").fill("250");
  await expect(app.section("Look up")).toContainText("is 20 kg, at 200.5");
  await app.press("Export");
  expect(String(await app.download("CSV of Routes"))).toContain("Oslo → Rome → Cairo,200.5,20");
  expect(String(await app.download("SVG of Pareto front"))).toMatch(/^<svg [^>]*xmlns=.*stroke="rgb/s);
  expect((await app.download("PNG of Pareto front")).subarray(1, 4).toString()).toBe("PNG");
});

test("routes with the same stops are told apart by their airlines", async ({ app }) => {
  await app.import("from,to,fare,baggage,airline\nA,B,100,20,Gull\nA,B,150,30,Tern\n");
  await app.press("Trade-offs");
  await expect(app.rows("Routes")).toHaveText([/Direct Gull/, /Direct Tern/]);
});

test("a dropped file opens, and undo brings the last graph back", async ({ app, page }) => {
  const dataTransfer = await page.evaluateHandle(() => {
    const data = new DataTransfer();
    data.items.add(new File(["digraph { a -> {b c} [weight=2] }"], "tiny.dot"));
    return data;
  });
  await page.locator("#canvas").dispatchEvent("drop", { dataTransfer });
  await app.press("Import");
  await expect(app.vertices).toHaveCount(3);
  await app.press("Undo");
  await expect(app.answer).toHaveText("The widest path carries 50");
});

test("a bad file gets a message and leaves the graph alone", async ({ app }) => {
  await app.upload({ "broken.graphml": '<graphml><graph>\n<node id="a">\n</graph>' });
  await expect(app.alert).toContainText("broken.graphml, line");
  await app.upload({ "later.pathlens.json": '{"pathlens": 99}' });
  await expect(app.alert).toContainText("newer");
  await expect(app.answer).toHaveText("The widest path carries 50");
});

test("an ambiguous number is asked about, and parts can be changed", async ({ app }) => {
  await app.upload({ "unsure.tsv": "from\tto\tweight\nA\tB\t1,234\n" });
  await expect(app.dialog).toContainText("1,234");
  await expect(app.button("Import")).toBeHidden();
  await app.dialog.getByRole("button", { name: /1\.234/ }).click();
  await app.choose("Direction", "all one-way");
  await expect(app.dialog).toContainText("all one-way.");
  await app.choose("Part of to", "from");
  await expect(app.field("Part of from")).toHaveValue("1");
  await app.press("Import", "Least deviant");
  await expect(app.rows("The path")).toHaveText("B → A1.234");
});

test("a graph with no weights offers some, and no path has its reason", async ({ app }) => {
  await app.import("from,to\nA,B\nC,D\n");
  await expect(app.answer).toHaveText("This graph has no weights");
  await app.press("Use 1 per edge");
  await app.pickVertex("Start", "A");
  await app.pickVertex("End", "D");
  await expect(app.side).toContainText("different components");
});

test("labels stay text on the page and in exports", async ({ app, page }) => {
  await app.import("from,to,weight\n=1+1,<b id=x>&amp;</b>,2\n");
  await expect(page.locator("#canvas")).toContainText("<b id=x>&amp;</b>");
  await expect(page.locator("#x")).toHaveCount(0);
  await app.press("Export");
  expect(String(await app.download("SVG of canvas"))).toContain("&lt;b id=x&gt;&amp;amp;");
  expect(String(await app.download("Edges CSV"))).toContain("'=1+1");
  expect(String(await app.download("TikZ"))).toContain("\\begin{tikzpicture}");
});

test("every graph export opens again", async ({ app }) => {
  for (const format of ["Edges CSV", "GraphML", "GEXF", "GML", "DOT", "JSON"]) {
    await app.press("Export");
    const file = String(await app.download(format));
    await app.press("Close");
    await app.upload({ exported: file });
    await expect(app.dialog).toContainText("8 vertices and 11 edges");
    await app.press("Cancel");
  }
  await app.press("Export");
  const saved = String(await app.download("Pathlens file"));
  await app.open("example=valley");
  await app.upload({ "pipeline.pathlens.json": saved });
  await expect(app.answer).toHaveText("The widest path carries 50");
});

test("a flight table is asked about, and a rival reading is drawn and can be chosen", async ({ app }) => {
  await app.upload({ "flights.csv": "origin,destination,duration\nA,B,2h 50m\nB,C,3h 15m\n" });
  await expect(app.button("One-way")).toHaveAttribute("aria-pressed", "true");
  await app.press("Import", "Near-shortest");
  await expect(app.side).toContainText("A → B → C, at 6 h 5 min");

  await app.upload({ "roads.csv": "from,to,km\nA,B,4\nB,C,7\nC,A,99999\n" });
  await expect(app.dialog.locator(".card svg")).toHaveCount(2);
  await app.dialog.getByRole("button", { name: "99999 means no edge" }).click();
  await expect(app.dialog).toContainText("3 vertices and 2 edges, all two-way.");
});

test("a sheet of airport codes opens on a map, with an unknown one placed by hand", async ({ app, page }) => {
  await app.upload({ "trip.csv": "origin,destination,fare\nLHR,SIN,600\nSIN,SYD,300\nSYD,Uluru Camp,90\n" });
  await expect(app.dialog).toContainText("3 of the 4 vertices are recognised");
  await expect(app.button("Import")).toBeFocused();
  await app.dialog.locator("summary").click();
  await app.field("Place of Uluru Camp").fill("AYQ");
  await page.keyboard.press("Enter");
  await expect(app.dialog).toContainText("4 of the 4 vertices");
  await app.press("Import", "Table", "Vertices");
  await expect(app.field("country, row 4")).toHaveValue("Australia");
  const [london, sydney] = [await app.spot("LHR"), await app.spot("SYD")];
  expect(london.y).toBeLessThan(sydney.y);
});

test("a table of coordinates joins the open graph", async ({ app }) => {
  await app.import("from,to\nA,B\n");
  await app.upload({ "places.csv": "id,lat,lon\nA,0,0\nB,0,1\nC,5,5\n" });
  await app.press("Add to the graph", "Table");
  await expect(app.vertices).toHaveCount(2);
  await expect(app.field("distance (km), row 1")).toHaveValue("111.2");
});
