// The build puts this in the page's head. The still of the first example is shown only to those who will get that example.

{
  const { dataset } = document.documentElement;
  /** @param {boolean} isFirstVisit */
  const decide = (isFirstVisit) => {
    dataset.still = isFirstVisit ? "shown" : "unwanted";
  };
  dataset.still = "undecided";
  try {
    const hasBeenUsed = history.state || Object.keys(localStorage).some((key) => key.startsWith("pathlens."));
    if (location.hash.length > 1 || hasBeenUsed) decide(false);
    else {
      const opening = indexedDB.open("pathlens");
      // There is no database yet, and making it is for database.js.
      opening.onupgradeneeded = () => opening.transaction?.abort();
      opening.onerror = (event) => {
        event.preventDefault();
        decide(true);
      };
      opening.onsuccess = () => {
        const saved = opening.result.transaction("entries").objectStore("entries").count();
        saved.onsuccess = () => decide(saved.result === 0);
        opening.result.close();
      };
    }
  } catch {
    // Where storage is blocked, nothing is saved.
    decide(location.hash.length <= 1);
  }

  /** Of each set of layers, shows the one that was drawn nearest the size that it now has. */
  const chooseSize = () => {
    const picture = /** @type {SVGSVGElement | null} */ (document.querySelector(".still .room svg"));
    const zoom = picture?.getScreenCTM()?.a;
    if (!picture || !zoom) return;
    for (const set of picture.querySelectorAll(".sizes")) {
      const sizes = /** @type {SVGGElement[]} */ ([...set.children]);
      const misfits = sizes.map((size) => Math.abs(Math.log(zoom * size.transform.baseVal[0].matrix.a)));
      const best = misfits.indexOf(Math.min(...misfits));
      for (const [index, size] of sizes.entries()) size.setAttribute("display", index === best ? "inline" : "none");
    }
  };
  const watch = () => new ResizeObserver(chooseSize).observe(/** @type {Element} */ (document.querySelector(".room")));
  document.addEventListener("readystatechange", watch, { once: true });
}
