// The game's alarm, and the worker in which the computer thinks.

import { wake } from "./hexfront.js";

let alarm;
let worker;
let asked = 0;
/** Only the last question still matters: the others were of battles that have been left. */
let answer;
/** How far the worker has got, in percent. */
let progress = 0;

export function wakeAfter(milliseconds) {
  clearTimeout(alarm);
  if (milliseconds !== undefined) alarm = setTimeout(wake, milliseconds);
}

export function start(program) {
  try {
    worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
    worker.onmessage = ({ data }) => ("percent" in data ? advance(data.percent) : deliver(data));
    worker.onerror = giveUp;
    worker.postMessage({ program });
  } catch {
    giveUp();
  }
}

export function ask(skill, question) {
  asked += 1;
  progress = 0;
  worker ? worker.postMessage({ number: asked, skill, question }) : giveUp();
  return asked;
}

export function takeAnswer(number) {
  return answer?.number === number ? answer.plan : undefined;
}

/** Runs in the worker. */
export function reportProgress(percent) {
  postMessage({ percent });
}

export function readProgress() {
  return progress;
}

function advance(percent) {
  progress = percent;
  wake();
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
