// Saves and settings: reloading, hiding, a second tab, and storage that is full or forbidden.

import assert from "node:assert/strict";
import { test } from "node:test";
import { desktop } from "./desktop.js";
import { DESKTOP, PHONE, playing } from "./player.js";
import { FIELD, GUNS, REARGUARD, TANK } from "./tutorial.js";

const CANNOT_KEEP = "The browser cannot keep your games";

async function beginAndMove(player) {
  await player.open();
  await player.press("Play the tutorial");
  await player.order(TANK, FIELD);
}

const storedPaths = (player) =>
  player.page.evaluate(async () => {
    const result = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await result(indexedDB.open("hexfront"));
    return result(database.transaction("files").objectStore("files").getAllKeys());
  });

test("a reload continues the battle, and so does the browser's next start, with the settings", () =>
  playing(PHONE, async (player) => {
    await beginAndMove(player);
    const { hash } = player.battle;
    await player.reload();
    assert.ok(!player.says("Welcome"));
    await player.press("Continue");
    assert.equal(player.battle.hash, hash);

    await player.order(GUNS, REARGUARD);
    const later = player.battle.hash;
    assert.notEqual(later, hash);
    await player.press("Menu", "Settings", "Interface size: 75%");
    const { buttons } = player.screen;
    await player.browser.close();
    await player.launch();
    await player.open();
    await player.press("Continue");
    assert.equal(player.battle.hash, later);
    await player.press("Menu", "Settings");
    assert.deepEqual(player.screen.buttons, buttons);
  }));

test("a move is written when the page is hidden, with no frame to do it in", () =>
  playing(DESKTOP, async (player) => {
    await player.open("&scenario=tutorial");
    await player.press("Menu", "Settings", "Animation speed: Instant", "Back", "Resume");
    const rounds = player.unitAt(GUNS).ammo;
    await player.tapHex(TANK);
    const clicks = [FIELD, GUNS, REARGUARD].map((hex) => player.pixel(hex));
    // With the clock stopped the move is saved at once, and the attack's autosave never falls due.
    await player.page.evaluate(() => {
      const stopped = performance.now();
      performance.now = () => stopped;
    });
    const unmoved = await storedPaths(player);
    for (const click of clicks) {
      await player.strike(click);
      await player.page.waitForFunction(`JSON.parse(hexfrontProbe).inputs === ${++player.inputs}`);
      await player.page.evaluate("new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn)))");
    }
    const stale = await storedPaths(player);
    assert.notDeepEqual(stale, unmoved);

    await player.page.evaluate(() => {
      window.requestAnimationFrame = () => 0;
      Object.defineProperty(document, "hidden", { value: true });
      document.dispatchEvent(new Event("visibilitychange"));
    });
    const fresh = await storedPaths(player);
    assert.notDeepEqual(fresh, stale);
    assert.equal(fresh.length, stale.length);
    await player.open();
    await player.press("Not now", "Continue");
    assert.equal(player.unitAt(GUNS).ammo, rounds - 1);
  }));

test("a tab that was open first continues what another has played", () =>
  playing(PHONE, async (player) => {
    await player.open();
    await player.press("Not now");
    const { page: first, inputs } = player;
    await player.useTab(await player.browser.newPage());
    await player.open("&scenario=tutorial");
    await player.order(TANK, FIELD);
    const { hash } = player.battle;
    await player.press("Menu", "Main menu");
    await player.page.close();

    await player.useTab(first);
    player.inputs = inputs;
    await player.press("Load", "Autosave");
    assert.equal(player.battle.hash, hash);
  }));

test("full storage is reported, the last save stays, and the battle can be exported", () =>
  playing(PHONE, async (player) => {
    await beginAndMove(player);
    await player.press("Menu", "Main menu", "Continue");
    const saved = player.battle.hash;
    await player.devTools.send("Storage.overrideQuotaForOrigin", { origin: player.server.origin, quotaSize: 1 });
    // Chromium goes by the room that it last saw until the database is opened afresh.
    await player.browser.close();
    await player.launch();
    await player.devTools.send("Storage.overrideQuotaForOrigin", { origin: player.server.origin, quotaSize: 1 });
    await player.open();
    await player.press("Continue");
    await player.waitUntil(() => player.says(CANNOT_KEEP));
    player.assertSays("full");
    await player.screenshot("phone-storage-full");
    await player.press("OK");
    await player.order(GUNS, REARGUARD);
    await player.press("Menu");
    assert.equal(desktop("replay", await player.download("Export")).hash, player.battle.hash);

    await player.reload();
    await player.press("Continue");
    assert.equal(player.battle.hash, saved);
  }));

test("forbidden storage is reported, and the battle can be played and exported", () =>
  playing(PHONE, async (player) => {
    await player.page.addInitScript(() => {
      const forbid = () => {
        throw new DOMException("denied", "SecurityError");
      };
      for (const store of ["indexedDB", "caches"]) Object.defineProperty(window, store, { get: forbid });
    });
    await player.open("&scenario=tutorial");
    player.assertSays(CANNOT_KEEP);
    await player.press("OK");
    await player.order(TANK, FIELD);
    await player.press("Menu", "Main menu");
    player.assertSays("Leave without saving?");
    assert.equal(desktop("replay", await player.download("Export")).hash, player.battle.hash);
  }));
