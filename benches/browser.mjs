// What the measurements in Chromium share.
import { execFileSync } from "node:child_process";
import { chromium } from "@playwright/test";

/** @param {number[]} values */
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export function launch() {
  const search = "command -v google-chrome || command -v chromium || command -v chromium-browser";
  const found = process.env.PATHLENS_CHROMIUM || execFileSync("sh", ["-c", search], { encoding: "utf8" }).trim();
  return chromium.launch({ executablePath: found, args: ["--disable-quic"] });
}
