// Presenting fills the screen where the browser allows it, and shows its controls only while the pointer moves.

const REST_MILLISECONDS = 2500;
const root = document.documentElement;
const isPresenting = () => root.hasAttribute("data-presenting");

// A link that asks to present must wait for the first key or click, since a browser grants nothing before.
let isOwed = false;
let hasGesture = false;
function fillScreen() {
  if (!isOwed || !hasGesture || !document.fullscreenEnabled) return;
  isOwed = false;
  root.requestFullscreen().catch(() => {});
}

let timer = 0;
function wake() {
  if (!isPresenting()) return;
  root.toggleAttribute("data-pointing", true);
  clearTimeout(timer);
  timer = window.setTimeout(() => root.removeAttribute("data-pointing"), REST_MILLISECONDS);
}

new MutationObserver(() => {
  isOwed = isPresenting() && !root.hasAttribute("data-embedded");
  if (isOwed) fillScreen();
  else if (document.fullscreenElement) document.exitFullscreen().catch(() => {});
}).observe(root, { attributeFilter: ["data-presenting"] });

for (const name of ["keydown", "pointerdown"]) addEventListener(name, () => (hasGesture = true), { capture: true });
for (const name of ["keyup", "click"]) addEventListener(name, fillScreen);
for (const name of ["pointermove", "pointerdown"]) addEventListener(name, wake);

// A button that kept the focus after a click would stay in sight at the next key, and would take Space for itself.
addEventListener("click", (event) => {
  if (event instanceof UIEvent && event.detail === 0) return;
  requestAnimationFrame(() => {
    const isHeld = document.activeElement?.matches(":is(.player, .over, header) :is(button, [type=range])");
    if (isPresenting() && isHeld) /** @type {HTMLElement | null} */ (document.querySelector(".player"))?.focus();
  });
});
