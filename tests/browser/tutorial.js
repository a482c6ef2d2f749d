// Where the tutorial's units begin, and following its lessons.

export const TANK = [3, 5];
export const INFANTRY = [5, 3];
export const GUNS = [4, 3];
export const REARGUARD = [6, 3];
export const FIELD = [5, 5];
const VILLAGE = [8, 4];

function distance(from, to) {
  const [a, b] = [from, to].map(([col, row]) => ({ q: col, r: row - (col - (col % 2)) / 2 }));
  return (Math.abs(a.q - b.q) + Math.abs(a.r - b.r) + Math.abs(a.q + a.r - b.q - b.r)) / 2;
}

export async function playTutorial(player, name) {
  const lesson = async (number) => {
    player.assertSays(`${number} OF 7`);
    await player.screenshot(`${name}-lesson-${number}`);
  };
  await lesson(1);
  await player.order(TANK, FIELD);
  await lesson(2);
  await player.tapHex(INFANTRY);
  const enemy = await player.bringNear(REARGUARD);
  await (player.device.hasTouch ? player.tap(enemy) : player.page.mouse.move(...enemy));
  await player.waitUntil(() => player.says("3 OF 7"));
  await lesson(3);
  await player.order(GUNS, REARGUARD);
  await lesson(4);
  await player.order(INFANTRY, REARGUARD);
  await lesson(5);
  await player.endTurn();
  await lesson(6);
  await player.tapHex(GUNS);
  await player.press("Supply");
  await lesson(7);
  const isOver = () => player.says("The battle is over");
  while (!isOver()) {
    for (const unit of ["A Squadron", "1st Battalion"]) if (!isOver()) await pressOn(player, unit);
    if (!isOver()) await player.endTurn();
  }
  await player.screenshot(`${name}-outcome`);
}

/** Attacks the village's guard, or else moves on the village. */
async function pressOn(player, name) {
  const unit = () => player.battle.units.find((unit) => unit.name === name);
  const attack = async () => {
    if (player.unitAt(VILLAGE)?.side === 1 && distance(unit().at, VILLAGE) === 1) await player.order(unit().at, VILLAGE);
  };
  await attack();
  if (!unit().selected) await player.tapHex(unit().at);
  const [nearest] = player.battle.reach.toSorted((a, b) => distance(a, VILLAGE) - distance(b, VILLAGE));
  if (nearest && distance(nearest, VILLAGE) < distance(unit().at, VILLAGE)) {
    await player.order(unit().at, nearest);
    await attack();
  }
}
