#!/usr/bin/env python3
"""Makes the README's picture, docs/screenshot.png. Needs ImageMagick too."""

import math
import time

from game import HEIGHT, ROOT, WIDTH, build, running

with running(build(), "--scenario", "kursk", "--seed", "1") as game:
    game.press("Begin")
    units = game.screen()["battle"]["units"]
    tanks = [unit["at"] for unit in units if unit["side"] == 0 and unit["kind"] == "tank"]
    enemies = [unit["at"] for unit in units if unit["side"] == 1]
    apart = lambda pair: math.dist(game.pixel(*pair[0]), game.pixel(*pair[1]))
    tank, enemy = min(((tank, enemy) for tank in tanks for enemy in enemies), key=apart)

    game.bring(tank, (WIDTH // 2, HEIGHT * 2 // 3))
    game.xdotool("mousemove {} {} click 1".format(*game.pixel(*tank)))
    if apart((tank, enemy)) > 105 * game.screen()["battle"]["zoom"]:
        step = min(game.screen()["battle"]["reach"], key=lambda hex: apart((hex, enemy)))
        game.xdotool("mousemove {} {} click 1".format(*game.pixel(*step)))
    game.xdotool("mousemove {} {}".format(*game.pixel(*enemy)))
    time.sleep(5)  # for the turn's greeting to go
    game.photograph(ROOT / "docs/screenshot.png")
