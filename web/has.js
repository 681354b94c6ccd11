// Stands in for `:has()` where the browser lacks it. scripts/lib/styles.mjs writes CONDITIONS above this line.
// The usual library visits every element for every selector, which is too slow beside a canvas of thousands.

/** @type {Set<Element>[]} */
const marked = CONDITIONS.map(() => new Set());
let isDue = false;

/** @param {string[]} selectors Each is relative to the element sought, as in `> button`. */
function elementsHaving(selectors) {
  /** @type {Set<Element>} */
  const above = new Set();
  for (const found of document.querySelectorAll(selectors.map((selector) => selector.replace(/^>/, "")).join())) {
    for (let next = found.parentElement; next && !above.has(next); next = next.parentElement) above.add(next);
  }
  const condition = selectors.map((selector) => `:scope ${selector}`).join();
  return new Set([...above].filter((element) => element.querySelector(condition)));
}

function mark() {
  isDue = false;
  for (const [index, selectors] of CONDITIONS.entries()) {
    const now = elementsHaving(selectors);
    for (const element of [...marked[index], ...now]) element.toggleAttribute(`data-has-${index}`, now.has(element));
    marked[index] = now;
  }
}

function markSoon() {
  if (!isDue) requestAnimationFrame(mark);
  isDue = true;
}

const attributeFilter = ["class", "hidden", "open", "aria-pressed"];
new MutationObserver(markSoon).observe(document, { subtree: true, childList: true, attributeFilter });
for (const name of ["focusin", "focusout", "change"]) addEventListener(name, markSoon);
addEventListener("beforeprint", mark);
mark();
