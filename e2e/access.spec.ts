import AxeBuilder from "@axe-core/playwright";
import { type App, expect, PANELS, PHONE, test } from "./support/app";

async function expectNoFindings(app: App): Promise<void> {
  const tags = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
  const { violations } = await new AxeBuilder({ page: app.page }).withTags(tags).analyze();
  expect(violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`))).toEqual([]);
}

async function showPanel(app: App, panel: string): Promise<void> {
  await app.press(panel);
  await expect(app.button(panel)).toHaveAttribute("aria-pressed", "true");
  await app.answered();
  await expect(app.button("Watch it step by step")).toBeVisible();
  for (const section of await app.page.locator("details").all()) await app.unfold(section);
}

for (const colorScheme of ["light", "dark"] as const) {
  test.describe(colorScheme, () => {
    test.use({ colorScheme });
    test.slow();

    test("no panel has an axe finding", async ({ app }) => {
      await app.open("example=pipeline");
      for (const panel of PANELS) {
        await showPanel(app, panel);
        await expectNoFindings(app);
      }
      await app.press("Trade-offs", "One after another", "Table", "Draw", "More");
      await expectNoFindings(app);
      for (const [address, sign] of [
        ["example=pipeline&step=3", "Step 3"],
        ["lesson=near", "1 of"],
        ["exercise=deviant", "Your path"],
      ]) {
        await app.open(address);
        await expect(app.side).toContainText(sign);
        await expectNoFindings(app);
      }
    });

    test("no dialog has an axe finding", async ({ app, page }) => {
      await app.open("example=pipeline");
      const ways = [
        ["Examples"],
        ["Examples", "Random graph…"],
        ["Examples", "Paste edges…"],
        ["Export"],
        ["Learn"],
        ["Learn", "Experiments", "Run"],
        ["Share"],
        ["Pipeline · illustrative"],
        ["Table", "Add column"],
      ];
      const openers = [
        ...ways.map((names) => () => app.press(...names)),
        () => page.keyboard.press("?"),
        () => app.upload({ "a.csv": "from,to,w\nA,B,1\n" }),
        () => app.upload({ "b.csv": "origin,destination,km\nA,B,4\nB,C,7\nC,A,99999\n" }),
      ];
      for (const open of openers) {
        await open();
        await expect(app.dialog).toBeVisible();
        await expectNoFindings(app);
        await app.press("Close");
      }
    });
  });
}

for (const [name, device] of [
  ["a phone", PHONE],
  ["200% zoom", { viewport: { width: 640, height: 400 } }],
] as const) {
  test.describe(name, () => {
    test.use(device);

    test("the panel lies under the canvas, and nothing is clipped", async ({ app, page }) => {
      await app.open("example=fourteen-cities");
      for (const panel of PANELS) {
        await showPanel(app, panel);
        const clipped = await page
          .locator("button, select, input, svg, table")
          .evaluateAll((all) =>
            all
              .filter((part) => part.getBoundingClientRect().right > document.documentElement.clientWidth + 1)
              .map((part) => part.outerHTML.slice(0, 80)),
          );
        expect(clipped).toEqual([]);
      }
      await page.evaluate(() => scrollTo(0, 0));
      const canvasFoot = await page.locator("#canvas").evaluate((canvas) => canvas.getBoundingClientRect().bottom);
      expect((await app.side.boundingBox())?.y).toBeGreaterThanOrEqual(canvasFoot);
      await expectNoFindings(app);
    });
  });
}
