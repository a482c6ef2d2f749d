// Fetching the game's files, and keeping them for when there is no network.

export const root = new URL("../..", import.meta.url);

/** The service worker's own. There is none on a page that is not secure, or that may store nothing. */
async function opened() {
  try {
    return await caches.open(`hexfront ${root}`);
  } catch {
    return undefined;
  }
}

export async function isKept(file) {
  return Boolean(await (await opened())?.match(new URL(file.path, root)));
}

/** `file` has a path and a size. `count` is told of each run of bytes as it arrives. */
export async function download(file, count = () => {}) {
  const address = new URL(file.path, root);
  const cache = await opened();
  const kept = await cache?.match(address);
  const chunks = [];
  try {
    const response = kept ?? (await fetchOnline(address));
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    const reader = response.body.getReader();
    for (let chunk; (chunk = (await reader.read()).value); ) {
      chunks.push(chunk);
      count(chunk.length);
    }
  } catch (error) {
    throw new Error(`${file.path} could not be fetched (${error.message})`);
  }
  const whole = new Blob(chunks);
  if (whole.size !== file.size) {
    await cache?.delete(address);
    throw new Error(`${file.path} did not arrive whole`);
  }
  // With no room for it, it is fetched again next time.
  if (!kept) await cache?.put(address, new Response(whole)).catch(() => {});
  return new Uint8Array(await whole.arrayBuffer());
}

function fetchOnline(address) {
  if (!navigator.onLine) throw new Error("this device is offline");
  return fetch(address);
}
