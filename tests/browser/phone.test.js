// On a phone, with real touch events.

import assert from "node:assert/strict";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { PHONE, playing } from "./player.js";
import { TANK, playTutorial } from "./tutorial.js";

const near = (found, wanted, margin) => assert.ok(Math.abs(found - wanted) <= margin, `${found} is not ${wanted}`);
const canvasSize = (player) => player.page.evaluate("[game.width, game.height]");

test("a finger plays the tutorial to its end, which has cost at most 12 MB to begin", () =>
  playing(PHONE, async (player) => {
    await player.open();
    await player.screenshot("phone-welcome");
    await player.press("Play the tutorial");
    assert.ok(player.server.sent <= 12e6, `${player.server.sent} bytes were fetched`);
    await playTutorial(player, "phone");
    player.assertSays("victory");
  }));

test("a still screen draws nothing, and then takes a tap, a drag, a pinch and a long press", () =>
  playing({ ...PHONE, drawsEveryFrame: true }, async (player) => {
    await player.page.addInitScript(() => {
      const request = requestAnimationFrame;
      window.framesAsked = 0;
      window.requestAnimationFrame = (draw) => ((window.framesAsked += 1), request(draw));
    });
    await player.open("&scenario=tutorial");
    const tank = await player.bringNear(TANK);
    // The greeting's toast goes by itself, and the sounds arrive.
    await player.waitUntil(() => !player.says("your move"));
    const frames = () => player.page.evaluate("framesAsked");
    await sleep(1000);
    const before = await frames();
    await sleep(10_000);
    assert.ok(before > 0);
    assert.equal(await frames(), before);
    await player.tap(tank);
    assert.ok(player.unitAt(TANK).selected && !player.says("Initiative"));

    const [x] = player.pixel(TANK);
    await player.slide([[250, 330], [170, 330]]);
    near(player.pixel(TANK)[0], x - 80, 2);

    const { zoom } = player.battle;
    await player.slide([[155, 330], [135, 330]], [[235, 330], [255, 330]]);
    near(player.battle.zoom, zoom * 1.5, 0.02);
    await player.screenshot("phone-pinched");

    await player.touch("touchStart", await player.bringNear(TANK));
    await player.waitUntil(() => player.says("Initiative"));
    await player.touch("touchEnd");
    await player.released();
    player.assertSays("Initiative");
    await player.screenshot("phone-long-press");
  }));

test("it follows rotation, and keeps its buttons clear of notches", () =>
  playing(PHONE, async (player) => {
    await player.open("&scenario=tutorial");
    assert.deepEqual(await canvasSize(player), [390, 844]);
    await player.page.setViewportSize({ width: 844, height: 390 });
    await player.waitUntil(() => player.screen.window[0] === 844);
    assert.deepEqual(await canvasSize(player), [844, 390]);

    const isClear = () => player.screen.buttons.every(({ at: [x, y] }) => x > 60 && x < 844 - 70 && y < 390 - 40);
    assert.ok(!isClear());
    await player.devTools.send("Emulation.setSafeAreaInsetsOverride", { insets: { left: 60, right: 70, bottom: 40 } });
    await player.waitUntil(isClear);
    await player.tapHex(TANK);
    assert.ok(player.unitAt(TANK).selected);
    await player.screenshot("phone-sideways");
  }));

test("at three device pixels to one it is sharp, and taps land", () =>
  playing({ ...PHONE, ratio: 3 }, async (player) => {
    await player.open();
    assert.deepEqual(await canvasSize(player), [1170, 2532]);
    assert.deepEqual(player.screen.window, [390, 844]);
    await player.press("Play the tutorial");
    await player.tapHex(TANK);
    assert.ok(player.unitAt(TANK).selected);
    await player.screenshot("phone-sharp");
  }));
