// Serves the web folder under a sub-path, zipping nothing, and counts what it sends.

import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { gzipSync } from "node:zlib";

const SUB_PATH = "/some/where/";
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".png": "image/png" };

export class Server {
  /** The gzipped size of everything sent so far. */
  sent = 0;
  paths = [];
  isDown = false;

  static async start(folder = process.env.HEXFRONT_WEB) {
    if (!folder) throw new Error("set HEXFRONT_WEB to the folder that tools/web/build.sh made");
    const server = Object.assign(new Server(), { folder });
    server.http = createServer((request, response) => server.answer(request, response));
    await new Promise((resolve) => server.http.listen(0, "127.0.0.1", resolve));
    server.origin = `http://127.0.0.1:${server.http.address().port}`;
    server.address = server.origin + SUB_PATH;
    return server;
  }

  async answer(request, response) {
    if (this.isDown) return request.socket.destroy();
    const { pathname } = new URL(request.url, this.origin);
    const path = pathname.slice(SUB_PATH.length) || "index.html";
    const bytes = pathname.startsWith(SUB_PATH) && (await readFile(join(this.folder, path)).catch(() => undefined));
    if (!bytes) return response.writeHead(404).end();
    this.sent += Math.min(bytes.length, gzipSync(bytes).length);
    this.paths.push(path);
    response.writeHead(200, { "Content-Type": TYPES[extname(path)] ?? "application/octet-stream" }).end(bytes);
  }

  stop() {
    this.http.close();
    this.http.closeAllConnections();
  }
}
