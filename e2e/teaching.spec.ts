import { type App, expect, PROBLEMS, test } from "./support/app";

function state(app: App): Promise<string[]> {
  return Promise.all([
    app.page.locator("#step").innerText(),
    // A layer that has never held anything has a placeholder.
    app.page.locator("#canvas .graph").evaluate((graph) => graph.innerHTML.replaceAll("<!---->", "")),
    app.page.locator(".code").innerHTML(),
  ]);
}

for (const example of ["steady-route", "baggage", "pipeline", "commute", "valley"]) {
  test(`stepping through ${example} goes back exactly, and ends on the answer`, async ({ app, page }) => {
    await app.open(`example=${example}`);
    await expect(app.onPath).not.toHaveCount(0);
    const answer = await app.onPath.evaluateAll((edges) => edges.map((edge) => Number(edge.dataset.edge)));
    await app.press("Watch it step by step");
    await expect(app.side).toContainText("Step 1 of");
    const states = [];
    for (let step = 1; step <= 3; step++) {
      states.push(await state(app));
      await page.keyboard.press("ArrowRight");
      await expect(app.side).toContainText(`Step ${step + 1} of`);
    }
    for (const earlier of states.reverse()) {
      await page.keyboard.press("ArrowLeft");
      await expect.poll(() => state(app)).toEqual(earlier);
    }
    await page.keyboard.press("End");
    await app.expectPath(answer);
  });
}

test("the player plays, pauses, scrubs and skips, and a link opens its step", async ({ app, page }) => {
  await page.clock.install();
  await app.open("example=pipeline&step=2");
  await expect(app.side).toContainText("Step 2 of");
  await page.clock.pauseAt(Date.now() + 3_600_000);
  await page.keyboard.press(" ");
  await page.clock.runFor(1_500);
  await expect(app.side).toContainText("Step 3 of");
  await app.press("Pause");
  await page.clock.resume();
  const phase = page.locator(".step-heading .phase");
  const before = await phase.innerText();
  await app.press("Next phase");
  await expect(phase).not.toContainText(before);
  await app.field("Step").fill("4");
  expect(await app.shareLink()).toMatch(/#example=pipeline&step=5$/);
});

for (const problem of PROBLEMS) {
  test(`the ${problem} lesson walks to its end`, async ({ app, page }) => {
    await app.open(`lesson=${problem}`);
    const lesson = page.getByRole("region", { name: "Lesson" });
    const pages = Number((await lesson.innerText()).match(/1 of (\d+)/i)?.[1]);
    expect(pages).toBeGreaterThanOrEqual(5);
    for (let number = 1; number <= pages; number++) {
      await expect(lesson).toContainText(`${number} of ${pages}`);
      await expect(app.answer).toHaveText(/\d|One|at the last step/);
      await app.press(number < pages ? "Next page" : "Try an exercise");
    }
    await expect(app.answer).toHaveText("Your turn");
  });

  test(`a ${problem} exercise is failed and then passed`, async ({ app, page }) => {
    const address = `exercise=${problem}&seed=7&size=8`;
    const verdict = page.locator("#verdict .verdict");
    await app.open(address);
    await app.press("Show the answer");
    const solution = await verdict.innerText();
    await app.open(address);
    await expect(page.locator(".quiz .prose")).toBeVisible();
    // An interval is asked about a given path, which is drawn.
    await (problem === "tolerances" ? expect(app.onPath).not : expect(app.onPath)).toHaveCount(0);
    if (problem === "median") await app.click(await app.spot("A"));
    await app.press("Check");
    await expect(verdict).toHaveClass(/wrong/);
    if (problem === "tolerances") {
      await app.field("Lowest weight").fill(solution.match(/(?:fall to|from) (\d+)/)?.[1] ?? "");
      await app.field("Highest weight").fill(solution.match(/(?:rise to|\d to) (\d+)/)?.[1] ?? "");
    } else {
      if (problem === "median") await app.press("Take back");
      const stops = solution.match(/\b[A-Z]( [→–] [A-Z])+/)?.[0].split(/ . /) ?? [];
      for (const stop of stops.slice(problem === "median" ? 0 : 1)) await app.click(await app.spot(stop));
    }
    await app.press("Check");
    await expect(verdict).toHaveClass(/right/);
  });
}

test("the next exercise takes clicks too", async ({ app, page }) => {
  await app.open("exercise=median");
  await app.press("Another exercise");
  await expect(page).toHaveURL(/seed=2/);
  await expect(page.locator(".quiz .prose")).toBeVisible();
  await app.click(await app.spot("A"));
  await expect(app.side).toContainText("Your path: A");
});

test("try it first hides the answer on any graph, and says why a path is wrong", async ({ app, page }) => {
  await app.open("example=steady-route");
  await app.press("Try it first");
  await expect(app.onPath).toHaveCount(0);
  for (const way of ["to a (5)", "to w (4)", "to b (11)", "to v (10)"]) await app.press(way);
  await app.press("Check");
  await expect(page.locator("#verdict")).toContainText(/range of 7.*5 is possible/);
});

test("the printed sheet has its key on separate pages", async ({ app, page }) => {
  await page.addInitScript("window.print = () => {}");
  await app.open("example=pipeline");
  await app.press("Learn", "Print a sheet and its key");
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".paper img")).toHaveCount(8);
  await expect(page.getByRole("heading", { name: "Tolerances: answer key" })).toBeVisible();
  await expect(app.side).toBeHidden();
});

test("experiments run, plot, cancel and export", async ({ app }) => {
  await app.open("example=pipeline");
  await app.press("Learn", "Experiments");
  const finished = app.dialog.getByText(/^(\d+) of \1 cases/);
  for (const experiment of [
    "Sequential optimisation on random digraphs",
    "Forty random flight pairs",
    "Least-deviant tests against m",
  ]) {
    await app.choose("Experiment", experiment);
    await app.press("Run");
    await expect(finished).toBeVisible({ timeout: 45_000 });
    await expect(app.dialog.getByRole("img").first()).toBeVisible();
    expect(String(await app.download("Download CSV")).split("\n").length).toBeGreaterThan(5);
  }
  await app.button("Run").evaluate(async (run: HTMLElement) => {
    run.click();
    await new Promise((resolve) => setTimeout(resolve));
    run.click();
  });
  await expect(app.button("Run")).toBeVisible();
  await expect(finished).toBeHidden();
});

test("the snippet embeds with storage blocked, and leaves the wheel to its page", async ({ app, page, context }) => {
  await app.open("example=pipeline&present");
  await expect(page.locator("html")).toHaveAttribute("data-presenting");
  await app.press("Share");
  const snippet = await page.locator("#share-embed").inputValue();
  await context.addInitScript(
    "Object.defineProperty(window, 'localStorage', { get() { throw new Error('blocked'); } })",
  );
  const course = await context.newPage();
  await course.route("**/course", (route) =>
    route.fulfill({
      contentType: "text/html",
      body: `<link rel="icon" href="data:,">${snippet}<div style="height:3000px"></div>`,
    }),
  );
  await course.goto("../course");
  const frame = course.frameLocator("iframe");
  await expect(frame.locator("#answer")).toHaveText("The widest path carries 50");
  await expect(frame.getByRole("button", { name: "Share" })).toBeHidden();
  await course.mouse.move(300, 300);
  await course.mouse.wheel(0, 200);
  await expect.poll(() => course.evaluate(() => scrollY)).toBeGreaterThan(100);
});
