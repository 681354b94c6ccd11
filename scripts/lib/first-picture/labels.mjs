// The still's labels. Where the page puts a label depends on the exact size of its canvas, so the still has only those
// that lie in the same place on every canvas of about that zoom. The others fade in with the live page.
import { fitting, layer } from "./fitting.mjs";

/**
 * style/loading.css shows one of these. A narrow canvas has smaller type, as in `Placer::place`, and a touch screen has no
 * zoom buttons for labels to avoid. Each of the `widths` is a first, a last and how many canvases to try between them.
 */
const SETS = [
  { name: "small-type by-mouse", widths: [[316, 499, 760]], touches: [false] },
  { name: "small-type by-touch", widths: [[316, 499, 760]], touches: [true] },
  {
    name: "usual-type",
    // The controls lie elsewhere below 560 pixels.
    widths: [
      [500, 559, 900],
      [560, 3600, 2600],
    ],
    touches: [false, true],
  },
];
/** Height over width, mostly near where the graph fills the canvas both ways and its labels meet the controls. */
const SHAPES = [0.2, 0.3, 0.37, 0.43, 2, ...Array.from({ length: 28 }, (_, index) => 0.48 + ((index * 11) % 28) / 90)];
/** From one layer to the next, as a logarithm of the zoom. */
const STEP = 0.04;
const TOLERANCE_PIXELS = 2.5;

/** @typedef {{ look: string, x: number, y: number, markup: string }} Label In the units of the view box. */
/** @typedef {{ fit: import("./fitting.mjs").Fit, labels: Label[] }} Sample */

/** @param {Element} canvas @param {Element} base @returns {Sample} */
function sample(canvas, base) {
  const fit = fitting(canvas, base);
  const labels = [...(canvas.querySelector(".graph")?.lastElementChild?.children ?? [])].map((label) => {
    const place = label.querySelector("rect") ?? label;
    const numbers = ["x", "y", "cx", "cy", "d"].flatMap((name) => place.getAttribute(name)?.match(/[-\d.]+/g) ?? []);
    const [x, y] = numbers.map(Number);
    const look = [label.tagName, label.textContent, label.childElementCount, label.outerHTML.match(/font-size="[^"]*/)];
    return { look: look.join(), x: x * fit.scale + fit.x, y: y * fit.scale + fit.y, markup: label.outerHTML };
  });
  return { fit, labels };
}

/** A layer for each step of the zoom, and an empty one past each end. @param {Sample[]} samples */
function layers(samples) {
  /** @param {Sample} sample */
  const stepOf = ({ fit }) => Math.log(fit.scale) / STEP;
  const steps = samples.map(stepOf);
  const found = [];
  for (let step = Math.round(Math.min(...steps)) - 1; step <= Math.round(Math.max(...steps)) + 1; step++) {
    /** @param {Sample} sample */
    const distance = (sample) => Math.abs(stepOf(sample) - step);
    const [middle, ...others] = samples.filter((one) => distance(one) < 1).sort((a, b) => distance(a) - distance(b));
    const scale = Math.exp(step * STEP);
    if (!middle || distance(middle) > 0.25) {
      found.push(layer({ scale, x: 0, y: 0 }, ""));
      continue;
    }
    /** @param {Label} label @param {Label} other */
    const isSame = (label, { look, x, y }) =>
      look === label.look && Math.hypot(x - label.x, y - label.y) < TOLERANCE_PIXELS * scale;
    const steady = middle.labels.filter((label) =>
      others.every(({ labels }) => labels.some((other) => isSame(label, other))),
    );
    found.push(layer(middle.fit, steady.map(({ markup }) => markup).join("")));
  }
  return found.join("\n");
}

/** @param {(width: number, height: number, byTouch: boolean) => Promise<Element>} sketchAt @param {Element} base */
export async function labels(sketchAt, base) {
  const sets = [];
  for (const { name, widths, touches } of SETS) {
    const samples = [];
    for (const [first, last, count] of widths) {
      for (let turn = 0; turn < count; turn++) {
        const exact = first * (last / first) ** (turn / count);
        const [width, height] = [exact, exact * SHAPES[turn % SHAPES.length]].map(Math.round);
        samples.push(sample(await sketchAt(width, height, touches[turn % touches.length]), base));
      }
    }
    sets.push(`<g class="sizes ${name}">${layers(samples)}</g>`);
  }
  return sets.join("");
}
