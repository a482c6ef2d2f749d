// Loads the game and starts it.

import * as art from "./art.js";
import * as background from "./background.js";
import contents from "./contents.js";
import * as disk from "./disk.js";
import { download, root } from "./download.js";
import init, { play } from "./hexfront.js";
import * as page from "./page.js";
import * as sound from "./sound.js";

/** The program is zipped here, so that it is small from a server that zips nothing. */
async function compile(zipped) {
  const program = new Blob([zipped]).stream().pipeThrough(new DecompressionStream("gzip"));
  const bytes = await new Response(program).arrayBuffer();
  try {
    return await WebAssembly.compile(bytes);
  } catch (error) {
    throw new Error(`this browser's WebAssembly cannot run it (${error.message})`);
  }
}

async function start() {
  const files = [contents.program, ...contents.startingArt.map((name) => contents.art[name])];
  const total = files.reduce((sum, file) => sum + file.size, 0);
  let arrived = 0;
  const count = (bytes) => page.showProgress((arrived += bytes), total);
  const [program] = await Promise.all([
    download(contents.program, count).then(compile),
    disk.open(),
    ...contents.startingArt.map((name) => art.load(name, count)),
  ]);
  await init({ module_or_path: program });
  background.start(program);
  page.connect();
  sound.connect();
  art.connect();
  play();
  // Without it the game still runs, but only online.
  navigator.serviceWorker?.register(new URL("service-worker.js", root)).catch(() => {});
}

start().catch((error) => page.fail(error.message));
