// Lets the game start offline. A file's path changes with its content, so only the page can be stale.

const CODE = "{{code}}";
const STARTING_FILES = "{{starting files}}";
const ALL_FILES = "{{all files}}";
/** How long a start waits for a newer version, in milliseconds. */
const PATIENCE = 3000;

const root = self.registration.scope;
const address = (path) => new URL(path, root).href;
// The page keeps what it fetches under the same name.
const opened = () => caches.open(`hexfront ${root}`);

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(activate()));
self.addEventListener("fetch", (event) => {
  const { request } = event;
  const path = request.url.split(/[?#]/)[0];
  if (request.mode === "navigate" && [root, address("index.html")].includes(path)) {
    event.respondWith(newestPage(request));
  } else if (request.method === "GET" && path.startsWith(root)) {
    event.respondWith(opened().then((cache) => cache.match(path)).then((kept) => kept ?? fetch(request)));
  }
});

/** The page goes in last, so the one that is kept always has its files. */
async function install() {
  const cache = await opened();
  await Promise.all(STARTING_FILES.map(async (path) => (await cache.match(path)) ?? cache.add(path)));
  await cache.addAll(["icon.png", "manifest.webmanifest"]);
  const page = await (await fetch("index.html", { cache: "no-cache" })).text();
  if (!page.includes(CODE)) throw new Error("the server is between two versions");
  await cache.put(root, new Response(page, { headers: { "Content-Type": "text/html; charset=utf-8" } }));
  await self.skipWaiting();
}

async function activate() {
  const cache = await opened();
  const current = new Set(["", "icon.png", "manifest.webmanifest", ...ALL_FILES].map(address));
  const outdated = (await cache.keys()).filter((request) => !current.has(request.url));
  await Promise.all(outdated.map((request) => cache.delete(request)));
  await self.clients.claim();
}

async function newestPage(request) {
  const kept = await (await opened()).match(root);
  if (!kept) return fetch(request);
  if (!navigator.onLine) return kept;
  const fetched = fetch(request, { cache: "no-cache" }).then((page) => (page.status < 400 ? page : kept), () => kept);
  return Promise.race([fetched, new Promise((resolve) => setTimeout(resolve, PATIENCE, kept))]);
}
