// Loads the game and starts it.

import * as art from "./art.js";
import * as background from "./background.js";
import contents from "./contents.js";
import * as disk from "./disk.js";
import { download, root } from "./download.js";
import init, { play } from "./hexfront.js";
import * as page from "./page.js";
import * as sound from "./sound.js";

/** The program comes packed, so that it is small from any server. */
async function compile([packed, unpacker]) {
  const { memory, reserve, unpack } = (await WebAssembly.instantiate(unpacker)).instance.exports;
  const place = reserve(packed.length);
  new Uint8Array(memory.buffer).set(packed, place);
  const whole = unpack(place, packed.length, contents.wholeSize);
  if (!whole) throw new Error(`${contents.program.path} is damaged`);
  try {
    return await WebAssembly.compile(new Uint8Array(memory.buffer, whole, contents.wholeSize));
  } catch (error) {
    throw new Error(`this browser's WebAssembly cannot run it (${error.message})`);
  }
}

async function start() {
  const code = [contents.program, contents.unpacker];
  const files = [...code, ...contents.startingArt.map((name) => contents.art[name])];
  const total = files.reduce((sum, file) => sum + file.size, 0);
  let arrived = 0;
  const count = (bytes) => page.showProgress((arrived += bytes), total);
  const [program] = await Promise.all([
    Promise.all(code.map((file) => download(file, count))).then(compile),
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
