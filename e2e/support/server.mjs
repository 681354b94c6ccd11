// A plain static server on loopback, for the browser tests, scripts/serve and the packaged site.
// It sends no special headers, so what works here works on any host.

import { realpathSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";

/** @type {Record<string, string>} */
const TYPES = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".json": "application/json",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
  ".webmanifest": "application/manifest+json",
  ".woff2": "font/woff2",
};

/**
 * The file that a URL's path names. Throws if that lies outside the site.
 * @param {string} folder
 * @param {string} base
 * @param {string} path
 */
function locate(folder, base, path) {
  const file = join(folder, decodeURIComponent(path.slice(base.length)), path.endsWith("/") ? "index.html" : "");
  if (!path.startsWith(base) || !file.startsWith(folder + sep)) throw new Error(`${path} is outside the site`);
  return file;
}

/**
 * Serves `folder` under `base`, which starts and ends with a slash. Port 0 takes any free port.
 * @param {{ folder: string, port?: number, base?: string }} site
 * @returns {Promise<{ url: string, close: () => void }>}
 */
export function serve({ folder, port = 0, base = "/" }) {
  const server = createServer(async (request, response) => {
    const [path = ""] = (request.url ?? "").split("?");
    if (`${path}/` === base) return void response.writeHead(301, { Location: base }).end();
    try {
      const file = locate(resolve(folder), base, path);
      const content = await readFile(file);
      response.writeHead(200, { "Content-Type": TYPES[extname(file)] ?? "application/octet-stream" }).end(content);
    } catch {
      response.writeHead(404, { "Content-Type": "text/plain" }).end("Not found\n");
    }
  });
  return new Promise((listening, failed) => {
    server.on("error", failed).listen(port, "127.0.0.1", () => {
      const address = /** @type {import("node:net").AddressInfo} */ (server.address());
      listening({ url: `http://127.0.0.1:${address.port}${base}`, close: () => server.close().closeAllConnections() });
    });
  });
}

if (process.argv[1] && realpathSync(process.argv[1]) === fileURLToPath(import.meta.url)) {
  const { PATHLENS_DIST: folder = "dist", PATHLENS_PORT: port = "8080", PATHLENS_BASE: base = "/" } = process.env;
  try {
    const { url } = await serve({ folder, port: Number(port), base });
    console.log(`Pathlens is at ${url} (Ctrl+C stops it)`);
  } catch (error) {
    console.error(`Cannot serve on port ${port}; set PATHLENS_PORT to another.\n${error}`);
    process.exitCode = 1;
  }
}
