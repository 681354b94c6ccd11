import { readFile } from "node:fs/promises";
import { test as base, expect, type Locator, type Page } from "@playwright/test";

export { expect };
export type Spot = { x: number; y: number };

/** The page as a user sees it. */
export class App {
  readonly answer: Locator;
  readonly side: Locator;
  readonly dialog: Locator;
  readonly alert: Locator;
  readonly vertices: Locator;
  readonly edges: Locator;
  readonly onPath: Locator;

  constructor(readonly page: Page) {
    this.answer = page.locator("#answer");
    this.side = page.locator("aside");
    this.dialog = page.getByRole("dialog");
    this.alert = page.locator(".messages [role=alert]");
    this.vertices = page.locator("#canvas [data-vertex]");
    this.edges = page.locator("#canvas [data-edge]");
    this.onPath = page.locator("#canvas [data-on-path]");
  }

  async open(fragment = ""): Promise<void> {
    await this.page.goto("about:blank");
    await this.page.goto(`./#${fragment}`);
    await this.answered();
  }

  /** Anything that reads the page just once must wait for this first, or it may read the answer before. */
  async answered(): Promise<void> {
    await expect(this.page.locator('.answer[aria-busy="false"] #answer')).not.toBeEmpty();
    await expect(this.page.locator("#loading")).toHaveCount(0);
  }

  /** Unfolds a section of the panel, whose contents are made only then. */
  async unfold(section: Locator): Promise<void> {
    if ((await section.getAttribute("open")) === null) await section.locator("summary").click();
    await expect(section.locator("summary + * > *").first()).toBeAttached();
    await this.answered();
  }

  button(name: string): Locator {
    return this.page.getByRole("button", { name, exact: true });
  }

  async press(...names: string[]): Promise<void> {
    for (const name of names) await this.button(name).click();
  }

  async menu(name: string): Promise<void> {
    await this.page.getByRole("menuitem", { name, exact: true }).click();
  }

  field(name: string): Locator {
    return this.page.getByLabel(name, { exact: true });
  }

  async choose(name: string, label: string): Promise<void> {
    await this.field(name).selectOption({ label });
  }

  async pickVertex(name: string, text: string): Promise<void> {
    await this.field(name).fill(text);
    await this.field(name).press("Enter");
  }

  section(title: string): Locator {
    return this.page.locator("section").filter({ has: this.page.getByRole("heading", { name: title, exact: true }) });
  }

  rows(title: string): Locator {
    return this.section(title).locator("tbody tr");
  }

  /** Found and measured in one go, because an answer that arrives in between redraws the canvas. */
  async centre(selector: string): Promise<Spot> {
    const spot = await this.page.waitForFunction((selector) => {
      const shape = document.querySelector(selector);
      if (shape instanceof SVGPathElement) {
        const middle = shape.getPointAtLength(shape.getTotalLength() / 2);
        const { x, y } = middle.matrixTransform(shape.getScreenCTM() ?? undefined);
        return { x, y };
      }
      const box = shape?.getBoundingClientRect();
      return box && { x: box.x + box.width / 2, y: box.y + box.height / 2 };
    }, selector);
    return (await spot.jsonValue()) as Spot;
  }

  spot(vertex: string): Promise<Spot> {
    return this.centre(`[data-vertex="${vertex}"] circle`);
  }

  edgeSpot(edge: number): Promise<Spot> {
    return this.centre(`[data-edge="${edge}"]`);
  }

  async click(spot: Spot, button: "left" | "right" = "left"): Promise<void> {
    await this.page.mouse.click(spot.x, spot.y, { button });
  }

  async drag(from: Spot, to: Spot): Promise<void> {
    await this.page.mouse.move(from.x, from.y);
    await this.page.mouse.down();
    await this.page.mouse.move(to.x, to.y, { steps: 5 });
    await this.page.mouse.up();
  }

  /** Types as a user does, and presses Enter. */
  async enter(text: string): Promise<void> {
    await this.page.keyboard.type(text);
    await this.page.keyboard.press("Enter");
  }

  async expectPath(edges: number[]): Promise<void> {
    const shown = () => this.onPath.evaluateAll((all) => all.map((edge) => Number(edge.dataset.edge)));
    await expect.poll(async () => (await shown()).sort()).toEqual(edges.toSorted());
  }

  async upload(files: Record<string, string>): Promise<void> {
    const payloads = Object.entries(files).map(([name, text]) => ({
      name,
      mimeType: "text/plain",
      buffer: Buffer.from(text),
    }));
    await this.page.locator("input[type=file]").setInputFiles(payloads);
  }

  async import(text: string): Promise<void> {
    await this.upload({ "graph.csv": text });
    await this.press("Import");
    await expect(this.dialog).toBeHidden();
  }

  async download(name: string): Promise<Buffer> {
    const [file] = await Promise.all([this.page.waitForEvent("download"), this.press(name)]);
    return readFile(await file.path());
  }

  async shareLink(): Promise<string> {
    await this.press("Share");
    const link = await this.page.locator("#share-link").inputValue();
    await this.press("Close");
    return link;
  }

  async newGraph(): Promise<void> {
    await this.open("example=steady-route");
    await this.press("Examples", "Draw a new graph");
    await expect(this.page.getByText("Click anywhere to add a vertex")).toBeVisible();
  }
}

/** Every test also fails on a console error, or on a request to another host. */
export const test = base.extend<{ app: App }>({
  app: async ({ page, context }, use) => {
    const faults: string[] = [];
    context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    context.on("weberror", (error) => faults.push(String(error.error())));
    context.on(
      "request",
      (request) => /^(blob:)?http:\/\/127\.0\.0\.1:/.test(request.url()) || faults.push(request.url()),
    );
    await use(new App(page));
    expect(faults).toEqual([]);
  },
});

export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };
export const PANELS = ["Least deviant", "Trade-offs", "Tolerances", "Near-shortest", "Median path"];
export const PROBLEMS = ["deviant", "trade_offs", "tolerances", "near", "median"];

/** A square grid with uneven weights, as CSV. */
export function grid(side: number): string {
  const lines = ["from,to,weight,width"];
  const join = (from: number, to: number) =>
    lines.push(`${from},${to},${1 + ((lines.length * 7919) % 10007)},${1 + ((lines.length ** 2 * 31) % 9973)}`);
  for (let vertex = 0; vertex < side * side; vertex++) {
    if ((vertex + 1) % side) join(vertex, vertex + 1);
    if (vertex + side < side * side) join(vertex, vertex + side);
  }
  return lines.join("\n");
}
