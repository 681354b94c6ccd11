import type { Browser, CDPSession } from "@playwright/test";
import { App, expect, PHONE, type Spot, test } from "./support/app";

/** What was drawn is there after a reload, and from its link in a clean profile. */
async function expectKept(app: App, browser: Browser, answer: string): Promise<void> {
  await expect(app.answer).toHaveText(answer);
  await app.page.reload();
  await expect(app.answer).toHaveText(answer);
  const stranger = new App(await browser.newPage());
  await stranger.page.goto(await app.shareLink());
  await expect(stranger.answer).toHaveText(answer);
  await stranger.page.close();
}

test("drawing by mouse", async ({ app, browser }) => {
  await app.newGraph();
  const [a, b, c] = [
    { x: 200, y: 400 },
    { x: 450, y: 250 },
    { x: 700, y: 400 },
  ];
  await app.click(a);
  await app.drag(a, b);
  await app.page.keyboard.type("7");
  await app.drag(b, c);
  await app.enter("2.5");
  await expectKept(app, browser, "The least deviant path has a range of 4.5");
});

test("drawing by keyboard alone", async ({ app, page, browser }) => {
  await app.open("example=steady-route");
  const keys = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  while (!(await app.button("Examples").evaluate((button) => button === document.activeElement))) await keys("Tab");
  await keys("Enter");
  await expect(app.button("Draw a new graph")).toBeFocused();
  await keys("Enter");
  await expect(page.locator("#canvas")).toBeFocused();
  await keys("n", "c", "n", "7", "Enter", "c", "n", "3", "Enter");
  await expect(app.answer).toHaveText("The least deviant path has a range of 4");
  await keys("c", "ArrowLeft", "Enter", "9", "Enter");
  await expect(app.answer).toHaveText("The least deviant path has a range of 0");
  await keys("e", "e", "Delete");
  await expect(app.edges).toHaveCount(2);
  await keys("?");
  await expect(app.dialog).toContainText("Add a vertex");
  await keys("Escape");
  await expectKept(app, browser, "The least deviant path has a range of 4");
});

test.describe("by touch", () => {
  test.use(PHONE);

  async function touch(fingers: CDPSession, frames: Spot[][], holdFor = 0): Promise<void> {
    for (const [index, touchPoints] of frames.entries()) {
      await fingers.send("Input.dispatchTouchEvent", { type: index ? "touchMove" : "touchStart", touchPoints });
    }
    await new Promise((resolve) => setTimeout(resolve, holdFor));
    await fingers.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  }

  test("drawing, long press and pinch", async ({ app, page, browser }) => {
    await app.newGraph();
    const fingers = await page.context().newCDPSession(page);
    const [a, b, c] = [
      { x: 60, y: 350 },
      { x: 190, y: 260 },
      { x: 330, y: 350 },
    ];
    await touch(fingers, [[a]]);
    for (const [from, to, weight] of [
      [a, b, "7"],
      [b, c, "4"],
    ] as const) {
      await touch(fingers, [[from], [{ x: from.x + 30, y: from.y }], [to]]);
      await expect(page.locator("#inline-edit")).toBeFocused();
      await app.enter(weight);
    }
    await expect(app.answer).toHaveText("The least deviant path has a range of 3");
    await touch(fingers, [[b]], 900);
    await page.getByRole("menuitem", { name: "End here" }).tap();
    const pinch = (gap: number) => [
      { x: 190 - gap, y: 310 },
      { x: 190 + gap, y: 310 },
    ];
    await touch(fingers, [pinch(90), pinch(70), pinch(45)]);
    await expect.poll(async () => (await app.spot("C")).x - (await app.spot("A")).x).toBeLessThan(150);
    await expect(app.vertices).toHaveCount(3);
    await expectKept(app, browser, "The least deviant path has a range of 0");
  });
});

test("weights may be intervals or triangles, Tab moves on, and a bad one is refused", async ({ app, page }) => {
  await app.open("example=pipeline");
  await app.press("Draw");
  await app.drag(await app.spot("Plant"), await app.spot("Town"));
  await app.enter("lots");
  await expect(app.alert).toContainText("lots");
  await page.locator("#inline-edit").fill("70..80");
  await page.keyboard.press("Tab");
  await app.enter("4, 5, 7");
  await expect(app.answer).toHaveText("The widest path carries 75");
  await app.press("Near-shortest");
  await expect(app.side).toContainText("5 km (from 4 km to 7 km)");
  await app.press("Undo", "Undo");
  await expect(app.edges).toHaveCount(11);
});

test("the context menu renames, turns and deletes", async ({ app }) => {
  await app.open("example=steady-route");
  await app.click(await app.spot("u"), "right");
  await app.menu("Rename");
  await app.enter("Home");
  await expect(app.field("Start")).toHaveValue("Home");
  for (const entry of ["Make one-way", "Reverse"]) {
    await app.click(await app.edgeSpot(0), "right");
    await app.menu(entry);
  }
  await expect(app.side).toContainText("one-way edges point the wrong way");
  await app.click(await app.spot("w"), "right");
  await app.menu("Delete");
  await expect(app.edges).toHaveCount(3);
});

test("a double click renames, and leaves the question alone", async ({ app, page }) => {
  await app.open("example=steady-route");
  const { x, y } = await app.spot("w");
  await page.mouse.dblclick(x, y);
  await app.enter("Hill");
  await expect(page.locator("#canvas")).toContainText("Hill");
  await expect(app.field("Start")).toHaveValue("u");
});

test("a selection copies and pastes with its edges", async ({ app, page }) => {
  await app.open("example=steady-route");
  const [u, a] = [await app.spot("u"), await app.spot("a")];
  await page.keyboard.down("Shift");
  await app.drag({ x: u.x - 50, y: u.y - 60 }, { x: a.x + 40, y: a.y + 60 });
  await page.keyboard.up("Shift");
  await page.keyboard.press("ControlOrMeta+c");
  await page.keyboard.press("ControlOrMeta+v");
  await expect(app.vertices).toHaveCount(7);
  await expect(app.edges).toHaveCount(6);
  await page.keyboard.press("ControlOrMeta+z");
  await expect(app.vertices).toHaveCount(5);
});

test("a seed generates a graph", async ({ app }) => {
  await app.open("example=steady-route");
  await app.press("Examples", "Random graph…");
  await app.field("Edges").fill("99");
  await app.press("Generate");
  await expect(app.dialog).toContainText("at most 45 edges");
  await app.choose("Shape", "grid");
  await app.press("Generate");
  await expect(app.vertices).toHaveCount(24);
});
