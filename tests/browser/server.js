// A static host for the tests, as plain as the web space that an instructor might have.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const DIST = process.env.REFUTOR_DIST ?? fileURLToPath(new URL("../../dist", import.meta.url));

/** The site is never at the root, so every test also shows that it runs from a sub-path. */
const FOLDER = "/courses/logic/";

const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".css": "text/css",
  ".wasm": "application/wasm",
  ".svg": "image/svg+xml",
  ".png": "image/png",
};

/** Serves a folder on a free port. Setting `root` publishes another; setting `down` drops every request. */
export async function host(root = DIST) {
  const site = { root, down: false, url: "", close: () => (server.close(), server.closeAllConnections()) };
  const server = createServer(async (request, response) => {
    if (site.down) return request.socket.destroy();
    const { pathname } = new URL(request.url, site.url);
    const file = join(resolve(site.root), pathname.slice(FOLDER.length) || "index.html");
    const body = pathname.startsWith(FOLDER) && (await readFile(file).catch(() => null));
    if (!body) return response.writeHead(404).end();
    response.writeHead(200, { "Content-Type": TYPES[extname(file)] ?? "application/octet-stream" }).end(body);
  });
  // An idle connection that the server closes just as the browser reuses it would fail a request.
  server.keepAliveTimeout = 0;
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  site.url = `http://127.0.0.1:${server.address().port}${FOLDER}`;
  return site;
}
