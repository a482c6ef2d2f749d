// The page round the game: the cover that shows progress or a fault, notches, and being hidden.

import { hide, wake } from "./hexfront.js";

const element = (id) => document.getElementById(id);
let isRevealed = false;
let hasFailed = false;
let insets = [0, 0, 0, 0];

export function showProgress(arrived, total) {
  if (hasFailed) return;
  const megabytes = (bytes) => (bytes / 1e6).toFixed(1);
  Object.assign(element("progress"), { hidden: false, max: total, value: arrived });
  element("status").textContent = arrived < total ? `Loading… ${megabytes(arrived)} of ${megabytes(total)} MB` : "Starting…";
}

export function reveal() {
  if (hasFailed) return;
  isRevealed = true;
  element("cover").hidden = true;
  element("game").focus();
}

export function fail(reason) {
  if (hasFailed) return;
  hasFailed = true;
  element("status").textContent = isRevealed
    ? `Hexfront has stopped: ${reason}. Continue will take up your game from its last autosave.`
    : `Hexfront could not start: ${reason}.`;
  element("progress").hidden = true;
  element("reload").hidden = false;
  element("cover").hidden = false;
}

export function connect() {
  document.addEventListener("visibilitychange", () => (document.hidden ? hide() : wake()));
  addEventListener("pagehide", () => hide());
  for (const kind of ["error", "unhandledrejection"]) {
    addEventListener(kind, ({ error, reason }) => {
      if ((error ?? reason) instanceof WebAssembly.RuntimeError) fail("it met a fault of its own");
    });
  }
  element("game").addEventListener("webglcontextlost", () => {
    hide();
    fail("the browser took away its graphics");
  });
  addEventListener("keydown", leaveBrowserKeys, { capture: true });
  // Its content box changes with the insets, even where the window's size does not.
  new ResizeObserver(measureInsets).observe(element("safe-area"));
}

/** The game would otherwise swallow reloading, the address bar, full screen and the like. */
function leaveBrowserKeys(event) {
  const isCommand = event.ctrlKey || event.metaKey;
  if (/^F(5|6|11|12)$/.test(event.key) || (isCommand && /^[rlij0-9]$/i.test(event.key))) event.stopPropagation();
}

function measureInsets() {
  const style = getComputedStyle(element("safe-area"));
  insets = [style.paddingLeft, style.paddingRight, style.paddingTop, style.paddingBottom].map(parseFloat);
  wake();
}

export const safeArea = () => Float32Array.from(insets);
export const randomWord = () => crypto.getRandomValues(new Uint32Array(1))[0];
export const parameter = (name) => new URLSearchParams(location.search).get(name) ?? undefined;

export function describe(screen) {
  window.hexfrontProbe = screen;
}
