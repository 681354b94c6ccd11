// The canvas as one SVG that suits every size of window.
//
// Its view box is the box that the page fits into the canvas, so each vertex lands where the live one will. Land and plain
// edges stretch. Vertices, arrowheads and labels cannot, so they are drawn at many sizes, and the nearest is shown.
import { fitting, layer } from "./fitting.mjs";
import { labels } from "./labels.mjs";

/** What `Viewport::room` leaves free round the graph on a large canvas. */
const MARGIN = { side: 100, top: 122, bottom: 64 };
/** A canvas of this width, and one of this height, which the graph cannot fill the other way. */
const [WIDTH, HEIGHT, PLENTY] = [1200, 700, 3000];
const SIZES = [320, 390, 480, 600, 740, 880, 1040, 1260, 1520, 1900];
const SIZE_WITHOUT_SCRIPT = 880;
/** The land reaches this many times the graph's size past it. */
const LAND_REACH = { across: 0.6, down: 1.1 };

/** @param {Element} canvas @param {string} selector */
const part = (canvas, selector) => /** @type {Element} */ (canvas.querySelector(selector));

/** @param {string} markup */
const inWholeNumbers = (markup) => markup.replace(/\d+\.\d+/g, (number) => Number(number).toFixed());

/**
 * The coasts in whole steps, with what lies outside `box` pulled to its rim.
 * @param {string} path
 * @param {import("./fitting.mjs").Fit} fit
 * @param {number[]} box
 */
function coasts(path, fit, [left, top, right, bottom]) {
  /** @param {number} value @param {number} low @param {number} high */
  const held = (value, low, high) => Math.round(Math.min(Math.max(value, low), high));
  const rings = path.split("M").map((ring) => {
    const points = (ring.match(/[-\d.]+ [-\d.]+/g) ?? [])
      .map((point) => point.split(" ").map(Number))
      .map(([x, y]) => [held(x * fit.scale + fit.x, left, right), held(y * fit.scale + fit.y, top, bottom)]);
    const isInLine = (/** @type {number} */ at) =>
      [0, 1].some((axis) => [-1, 1].every((step) => points[at + step]?.[axis] === points[at][axis]));
    const corners = points.filter((_, at) => !isInLine(at));
    const steps = corners.slice(1).map(([x, y], at) => `${x - corners[at][0]} ${y - corners[at][1]}`);
    return steps.length > 2 ? `M${corners[0].join(" ")}l${steps.filter((step) => step !== "0 0").join(" ")}` : "";
  });
  return rings.join("").replaceAll(" -", "-");
}

/** @param {Awaited<ReturnType<typeof import("./visit.mjs").visit>>} page */
export async function drawing({ drawAt, sketchAt, zoomOut }) {
  const [base, flat] = [await drawAt(WIDTH, PLENTY), await drawAt(PLENTY, HEIGHT)];
  const width = WIDTH - 2 * MARGIN.side;
  const height = (HEIGHT - MARGIN.top - MARGIN.bottom) * fitting(flat, base).scale;
  const [left, top] = [MARGIN.side, (PLENTY + MARGIN.top - MARGIN.bottom - height) / 2];

  const layers = [];
  for (const size of SIZES) {
    const canvas = await drawAt(size, PLENTY);
    const graph = part(canvas, ".graph");
    graph.children[1].remove();
    graph.lastElementChild?.remove();
    // Their faint arrowheads, and tenths of a pixel, would be most of the weight.
    graph.querySelector(".plain.heads")?.remove();
    for (const path of graph.querySelectorAll("path:not(.heads)")) {
      path.setAttribute("d", inWholeNumbers(path.getAttribute("d") ?? ""));
    }
    layers.push(layer(fitting(canvas, base), graph.innerHTML, size === SIZE_WITHOUT_SCRIPT));
  }
  const words = await labels(sketchAt, base);

  // Only the land in sight is drawn. This comes last, since it takes the view out of the page's hands.
  await drawAt(PLENTY, PLENTY);
  const far = await zoomOut(PLENTY / WIDTH);
  const [across, down] = [width * LAND_REACH.across, height * LAND_REACH.down];
  const reach = [left - across, top - down, left + width + across, top + height + down];
  const land = coasts(part(far, ".land").getAttribute("d") ?? "", fitting(far, base), reach);

  const plain = part(base, ".graph");
  return `<div class="room"><svg viewBox="${[left, top, width, height].map((number) => +number.toFixed(1)).join(" ")}">
<path class="land" d="${land}"/><g class="${plain.getAttribute("class")}">${inWholeNumbers(plain.children[1].innerHTML)}
<g class="sizes">${layers.join("\n")}</g>${words}</g></svg></div>`;
}
