// Tells a browser that is too old. This is no module, and keeps to old syntax, so that any browser can run it.

// These three together came with exactly the versions named.
if (!(window.CompressionStream && "toSorted" in [] && CSS.supports("color", "color-mix(in srgb, red, blue)"))) {
  document.documentElement.setAttribute("data-outdated", "");
  /** @type {HTMLElement} */ (document.getElementById("loading-state")).textContent =
    "This browser is too old for Pathlens, which needs Safari 16.4, Chrome or Edge 111, Firefox 115, or later.";
}
