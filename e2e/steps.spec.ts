import type { Page } from "@playwright/test";
import { expect, PROBLEMS, test } from "./support/app";

const PLACE = ".step-heading .place";
const SCREENS = [
  { name: "a projector", width: 1280, height: 720, extra: "&present", type: 28 },
  { name: "an embed", width: 800, height: 450, extra: "&embed", type: 16 },
  { name: "a phone", width: 390, height: 844, extra: "", type: 16 },
];

/** The parts of a step that are off the screen, too small, or under another. */
function faults(page: Page, type: number): Promise<string[]> {
  return page.evaluate((type) => {
    const least = { ".scene": 140, "#figure svg": 140, ".code [aria-current]": 12, "#step": type };
    const boxes = Object.entries(least).map(([name, height]) => {
      return { name, height, box: document.querySelector(name)?.getBoundingClientRect() ?? new DOMRect() };
    });
    const found = [];
    for (const { name, height, box } of boxes) {
      if (box.left < -1 || box.top < -1 || box.right > innerWidth + 1 || box.bottom > innerHeight + 1)
        found.push(`${name} is out of view`);
      if (box.height < height) found.push(`${name} is ${box.height} high`);
      for (const other of boxes.filter((other) => other.name < name)) {
        const across = Math.min(box.right, other.box.right) - Math.max(box.left, other.box.left);
        const down = Math.min(box.bottom, other.box.bottom) - Math.max(box.top, other.box.top);
        if (across > 1 && down > 1) found.push(`${name} overlaps ${other.name}`);
      }
    }
    const scene = boxes[0].box;
    for (const vertex of document.querySelectorAll("#canvas [data-vertex]")) {
      const { left, top, right, bottom } = vertex.getBoundingClientRect();
      if (left < scene.left || top < scene.top || right > scene.right || bottom > scene.bottom)
        found.push("a vertex is cut off");
    }
    const sentence = document.querySelector("#step");
    if (!sentence || Number.parseFloat(getComputedStyle(sentence).fontSize) < type) found.push("the sentence is small");
    return found;
  }, type);
}

for (const { name, width, height, extra, type } of SCREENS) {
  test.describe(`on ${name}`, () => {
    test.use({ viewport: { width, height } });
    test.slow();

    async function walk(page: Page): Promise<void> {
      const steps = Number((await page.locator(PLACE).innerText()).match(/of (\d+)/)?.[1]);
      expect(steps).toBeLessThanOrEqual(30);
      for (let step = 1; step <= steps; step++) {
        // Waiting by frames goes on as soon as the step is drawn, where `expect` would pause between its tries.
        await page.waitForFunction(
          ([selector, text]) => document.querySelector(selector)?.textContent === text,
          [PLACE, `Step ${step} of ${steps}`],
        );
        await expect.poll(() => faults(page, type), { message: `${page.url()}, step ${step}` }).toEqual([]);
        await page.keyboard.press("PageDown");
      }
    }

    for (const problem of PROBLEMS) {
      test(`all four parts are in view at every step of the ${problem} lesson`, async ({ app, page }) => {
        await app.open(`lesson=${problem}${extra}`);
        const heading = page.locator(".lesson .kind");
        const pages = Number((await heading.textContent())?.match(/1 of (\d+)/)?.[1]);
        let walked = 0;
        for (let number = 1; number <= pages; number++) {
          // Changing only the fragment does not load the program again.
          await page.goto(`./#lesson=${problem}&page=${number}${extra}`);
          await expect(heading).toContainText(`${number} of ${pages}`);
          await app.answered();
          if ((await page.locator("#step").count()) === 0) continue;
          await walk(page);
          walked++;
        }
        expect(walked).toBeGreaterThan(0);
      });
    }

    test("all four parts are in view at every step of the basics", async ({ app, page }) => {
      for (const basic of ["bfs", "dijkstra", "kruskal"]) {
        await app.open(`basic=${basic}${extra}`);
        await walk(page);
      }
    });
  });
}

test("on a phone, turning to a page of steps shows its graph", async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await app.open("lesson=near&page=4");
  await app.press("Next page");
  await expect(page.locator(PLACE)).toHaveText(/^Step 1 of/);
  await expect(page.locator(".lesson h2")).toBeFocused();
  await expect(page.locator(".surface")).toBeInViewport({ ratio: 1 });
});

test("presenting fills the screen, and hides the controls until the pointer moves", async ({ app, page }) => {
  await app.open("example=pipeline&present&step=2");
  const controls = page.locator("header, .over, .player");
  const opacities = () => controls.evaluateAll((all) => all.map((part) => getComputedStyle(part).opacity).join());
  await expect.poll(opacities).toBe("0,0,0");
  await page.keyboard.press("PageDown");
  await expect.poll(() => page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
  await expect.poll(opacities).toBe("0,0,0");
  await page.clock.install();
  await page.mouse.move(300, 300);
  await expect.poll(opacities).toBe("1,1,1");
  for (const name of ["Learn", "Fit", "Next"]) await app.button(name).click({ trial: true });
  await app.field("Step").focus();
  await page.keyboard.press("PageDown");
  await expect(app.side).toContainText("Step 4 of");
});

test("after a click on Present, the clicker leaves the controls hidden and Space plays", async ({ app, page }) => {
  await app.open("example=pipeline&step=1");
  await app.press("Present");
  await expect(page.locator(".player")).toBeFocused();
  await page.keyboard.press("PageDown");
  await expect(page.locator(".player")).toHaveCSS("opacity", "0");
  await page.keyboard.press("Space");
  await expect(page.getByRole("button", { name: "Pause" })).toBeAttached();
});

test("a crowded graph's offer of a small example can be pressed while presenting", async ({ app, page }) => {
  await app.open("example=fourteen-cities&present&step=2");
  await app.press("Crowded? Use a small example");
  await expect(page.locator("#canvas [data-vertex]")).toHaveCount(6);
});

test("a phrase has its edge's colour, and lights it up", async ({ app, page }) => {
  await app.open("example=pipeline&step=2");
  const [phrase, edge] = [page.locator("#step .said"), page.locator("#canvas [data-edge].active")];
  await expect(edge).toHaveCSS("stroke", await phrase.evaluate((element) => getComputedStyle(element).color));
  await phrase.hover();
  await expect(page.locator("#canvas .overlay path.selected")).toHaveCount(1);
  await expect(page.locator("#figure .tile.lit")).toHaveCount(1);
});

test("the room does the next step", async ({ app, page }) => {
  await app.open("basic=dijkstra&present");
  await app.press("You do the next step", "A");
  await expect(page.locator(".mark.wrong")).toContainText("by way of B");
  await app.click(await app.spot("B"));
  await expect(page.locator(".mark.right")).toBeVisible();
  expect(await faults(page, 28)).toEqual([]);
});

test("nothing moves when reduced motion is set", async ({ app, page }) => {
  await app.open("example=pipeline&step=2");
  const edge = page.locator("#canvas [data-edge].active");
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await expect(edge).toHaveCSS("animation-name", "arrive");
  await page.emulateMedia({ reducedMotion: "reduce" });
  await expect(edge).toHaveCSS("animation-name", "none");
});
