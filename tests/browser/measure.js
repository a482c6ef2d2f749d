// Prints what is fetched before a battle, and the longest freeze in the computer's turns.
// Usage: HEXFRONT_WEB=DIR node measure.js [SCENARIO [TURNS]]
// With DRAW=1 the pixels are filled too, in software.

import { PHONE, playing } from "./player.js";

const [scenario = "barbarossa", turns = 3] = process.argv.slice(2);

await playing({ ...PHONE, drawsEveryFrame: Boolean(process.env.DRAW) }, async (player) => {
  await player.open(`&scenario=${scenario}`);
  console.log(`${scenario}: ${(player.server.sent / 1e6).toFixed(2)} MB fetched, gzipped`);
  await player.press("Menu", "Settings", "Animation speed: Fast", "Back", "Resume");
  await player.page.evaluate(() => {
    window.freezes = [];
    new PerformanceObserver((tasks) => freezes.push(...tasks.getEntries().map((task) => task.duration))).observe({ type: "longtask" });
  });
  while (player.battle.turn <= turns) {
    const button = ["OK", "Begin", "End turn"].find((label) => player.screen.buttons.some((button) => button.label === label));
    await player.press(button);
    const freezes = await player.page.evaluate("freezes.splice(0)");
    console.log(`${button}, to turn ${player.battle.turn}: tasks over 50 ms: ${freezes.join(", ") || "none"}`);
  }
});
