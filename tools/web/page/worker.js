// A second copy of the program, which only plans the computer's turns.

import { initSync, think } from "./hexfront.js";

onmessage = ({ data: { program, number, skill, question } }) => {
  if (program) initSync({ module: program });
  else postMessage({ number, plan: think(skill, question) });
};
