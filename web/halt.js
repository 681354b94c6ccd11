// After a trap the program's state cannot be trusted. This covers the page, and hands back the work without it.

import { inflate } from "./inbox.js";
import { held, load } from "./storage.js";

let isHalted = false;

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {Node[]} children
 */
function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** @param {import("./storage.js").Stored} record */
function downloadButton({ entry, bytes }) {
  const onclick = async () => {
    const stem =
      entry.title
        .toLowerCase()
        .match(/[\p{L}\p{N}]+/gu)
        ?.join("-") ?? "graph";
    element("a", { href: URL.createObjectURL(await inflate(bytes)), download: `${stem}.pathlens.json` }).click();
    held.delete(entry.writer);
  };
  return element("button", { textContent: `Download “${entry.title || "Untitled"}”`, onclick });
}

/** The graph on the page may be what causes the fault. */
function startAfresh() {
  history.pushState(null, "", "#example=fourteen-cities");
  location.reload();
}

/** @param {unknown} error */
export async function haltOnTrap(error) {
  if (!(error instanceof WebAssembly.RuntimeError) || isHalted) return;
  isHalted = true;
  const isEmbedded = "embedded" in document.documentElement.dataset;
  const buttons = element(
    "div",
    { className: "line" },
    element("button", { className: "primary", textContent: "Reload", onclick: () => location.reload() }),
    ...(isEmbedded ? [] : [element("button", { textContent: "Reload with an example", onclick: startAfresh })]),
    ...[...held.values()].map(downloadButton),
  );
  const advice = held.size
    ? "Some of your work may not be saved in this browser. Download it before you reload."
    : "Reload to go on from your last saved change.";
  const heading = element("h2", { id: "halted-title", textContent: "Pathlens hit a fault and has stopped" });
  const dialog = element("dialog", { className: "halted" }, heading, element("p", { textContent: advice }), buttons);
  dialog.setAttribute("role", "alertdialog");
  dialog.setAttribute("aria-labelledby", heading.id);
  dialog.onclose = () => dialog.showModal();
  document.body.append(dialog);
  dialog.showModal();
  addEventListener("beforeunload", (event) => {
    if (!held.size || isEmbedded) return;
    event.preventDefault();
    event.returnValue = true;
  });

  const key = history.state;
  if (typeof key !== "string" || held.has(key.split(" ")[1])) return;
  const saved = await load(key).catch(() => undefined);
  if (saved && !saved.entry.damaged) buttons.append(downloadButton(saved));
}
