// Starting: offline, after a new version, and in a browser that cannot.

import assert from "node:assert/strict";
import { cpSync, readFileSync, readdirSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { PHONE, playing } from "./player.js";

const keptPaths = (player) =>
  player.page.evaluate(async () => {
    const [name] = await caches.keys();
    return (await (await caches.open(name)).keys()).map((request) => request.url);
  });

async function goOffline(player) {
  await player.browser.close();
  player.server.isDown = true;
  await player.launch();
  await player.browser.setOffline(true);
}

test("once installed it starts offline, even a battle that was never played", () =>
  playing(PHONE, async (player) => {
    await player.open();
    await player.page.evaluate("navigator.serviceWorker.ready");
    const { installabilityErrors } = await player.devTools.send("Page.getInstallabilityErrors");
    assert.deepEqual(installabilityErrors, []);
    await player.page.evaluate("dispatchEvent(new Event('appinstalled'))");
    const files = readdirSync(join(player.server.folder, "hexfront-files"), { recursive: true }).filter((name) => name.includes("."));
    await player.waitUntil(async () => {
      const kept = await keptPaths(player);
      return files.every((name) => kept.some((path) => path.endsWith(name)));
    });

    await goOffline(player);
    await player.open("&scenario=ardennes");
    assert.equal(player.battle.turn, 1);
    await player.screenshot("phone-offline");
  }));

test("a new version replaces the cached one, and what has not changed is not fetched again", () =>
  playing(PHONE, async (player) => {
    await player.open();
    await player.page.evaluate("navigator.serviceWorker.ready");

    const newer = join(player.folder, "newer");
    cpSync(player.server.folder, newer, { recursive: true });
    const [, code] = readFileSync(join(newer, "index.html"), "utf8").match(/"(hexfront-files\/\w+)\/main\.js"/);
    renameSync(join(newer, code), join(newer, "hexfront-files/newer"));
    for (const file of ["index.html", "service-worker.js"].map((name) => join(newer, name))) {
      writeFileSync(file, readFileSync(file, "utf8").replaceAll(code, "hexfront-files/newer"));
    }
    Object.assign(player.server, { folder: newer, paths: [] });
    const running = () => player.page.evaluate("document.querySelector('script[type=module]').src");

    await player.reload();
    assert.match(await running(), /newer/);
    await player.waitUntil(async () => !(await keptPaths(player)).some((path) => path.includes(code)));
    assert.ok(!player.server.paths.some((path) => path.includes(".wasm")));
    await goOffline(player);
    await player.open();
    assert.match(await running(), /newer/);
  }));

test("it shows progress while it loads", () =>
  playing(PHONE, async (player) => {
    await player.devTools.send("Network.emulateNetworkConditions", {
      offline: false,
      latency: 0,
      downloadThroughput: 1e6,
      uploadThroughput: -1,
    });
    await player.page.goto(player.server.address, { waitUntil: "commit" });
    await player.page.waitForFunction("window.progress?.position > 0.2 && progress.position < 1");
    assert.match(await player.page.innerText("#status"), /Loading… [\d.]+ of [\d.]+ MB/);
    await player.screenshot("phone-loading");
  }));

test("a browser without WebGL 2 is told so, and fetches no game", () =>
  playing({ ...PHONE, flags: ["--disable-webgl2"] }, async (player) => {
    await player.page.goto(player.server.address);
    assert.match(await player.page.innerText("#status"), /needs WebGL 2/);
    assert.ok(player.server.sent < 200e3);
    await player.screenshot("phone-no-webgl");
  }));
