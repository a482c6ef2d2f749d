// The game's alarm, and the worker in which the computer thinks.

import { wake } from "./hexfront.js";

let alarm;
let worker;
let asked = 0;
/** Only the last question still matters: the others were of battles that have been left. */
let answer;

export function wakeAfter(milliseconds) {
  clearTimeout(alarm);
  if (milliseconds !== undefined) alarm = setTimeout(wake, milliseconds);
}

export function start(program) {
  try {
    worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
    worker.onmessage = ({ data }) => deliver(data);
    worker.onerror = giveUp;
    worker.postMessage({ program });
  } catch {
    giveUp();
  }
}

export function ask(skill, question) {
  asked += 1;
  worker ? worker.postMessage({ number: asked, skill, question }) : giveUp();
  return asked;
}

export function takeAnswer(number) {
  return answer?.number === number ? answer.plan : undefined;
}

/** An empty plan has the game think for itself. */
function giveUp() {
  worker?.terminate();
  worker = undefined;
  deliver({ number: asked, plan: "" });
}

function deliver(newest) {
  answer = newest;
  wake();
}
