// Laying drawings of different sizes over one another.

/** Where the first end of the route is, and how far from the other. @param {Element} canvas */
function anchor(canvas) {
  const [[x, y], [otherX, otherY]] = [...canvas.getElementsByClassName("vertex end")].map((vertex) =>
    ["cx", "cy"].map((name) => Number(vertex.firstElementChild?.getAttribute(name))),
  );
  return { x, y, span: Math.hypot(otherX - x, otherY - y) };
}

/** The scale and shift that lay one drawing over another. @param {Element} canvas @param {Element} onto */
export function fitting(canvas, onto) {
  const [from, to] = [anchor(canvas), anchor(onto)];
  const scale = to.span / from.span;
  return { scale, x: to.x - from.x * scale, y: to.y - from.y * scale };
}

/** @typedef {ReturnType<typeof fitting>} Fit */

/** One of the sizes among which web/first-picture.js chooses. @param {Fit} fit @param {string} markup */
export function layer({ scale, x, y }, markup, isShown = false) {
  const matrix = [+scale.toPrecision(5), 0, 0, +scale.toPrecision(5), +x.toFixed(1), +y.toFixed(1)];
  return `<g display="${isShown ? "inline" : "none"}" transform="matrix(${matrix})">${markup}</g>`;
}
