//! What lies under everything: grass, scrub, sand and open sea, as textures that repeat.

use super::canvas::{Canvas, SHADE};
use super::hex;
use super::noise::{Noise, ramp, scatter};
use super::palette::{Colour, Ground, SNOW};
use glam::{Vec2, vec2};

/// An even number of columns, so that it repeats with the hexes. Grass, sand and sea together
/// must stay within the 256 cells of one layer.
fn texture(hexes: [u32; 2], seed: u32) -> (Canvas, Noise, Vec2) {
    let period = hex::period(hexes);
    let canvas = Canvas::new([period.x as u32, period.y as u32], Vec2::ZERO);
    (canvas, Noise::repeating(seed, period), period)
}

/// How much a slope of `height` faces the light.
fn lit(point: Vec2, height: impl Fn(Vec2) -> f32) -> f32 {
    height(point + SHADE) - height(point - SHADE)
}

fn mottled(noise: Noise, point: Vec2, [base, pale, lush]: [Colour; 3]) -> Colour {
    let dab = point + noise.drift(point, 9.0) * 7.0;
    let colour = base.lerp(pale, ramp(-0.4, 1.0, noise.other(1).rough(dab, 170.0, 4)));
    let colour = colour.lerp(
        lush,
        0.7 * ramp(-0.2, 1.0, noise.other(2).rough(dab, 110.0, 4)),
    );
    // Patches with a definite edge, like dried washes, keep it crisp when zoomed in.
    let patch = noise.other(11).rough(dab * vec2(1.0, 2.0), 64.0, 4);
    let colour = colour
        .lerp(pale * 1.02, 0.3 * ramp(0.22, 0.34, patch))
        .lerp(lush * 0.97, 0.27 * ramp(-0.25, -0.37, patch));
    let swell = lit(point, |point| noise.other(3).rough(point, 130.0, 3));
    let grain = noise.other(4).at(point * vec2(1.0, 2.0), 5.0);
    colour * (1.0 + 0.8 * swell + 0.026 * grain)
}

/// Small dark marks with a lit side, in drifts: tussocks, shrubs or stones.
fn speckle(canvas: &mut Canvas, noise: Noise, period: Vec2, colour: Colour, ground: Ground) {
    for (point, mut dice) in scatter(5, period, 11.0, period / 2.0, period / 2.0 + 8.0) {
        if dice.chance(0.06 + 0.7 * ramp(0.1, 0.7, noise.other(6).rough(point, 70.0, 2))) {
            let size = dice.between(0.7, 1.5);
            canvas.disc(point + SHADE * 0.7, size, (colour, dice.between(0.2, 0.5)));
            canvas.disc(point - SHADE * 0.6, size * 0.6, (ground.sunlight(), 0.18));
        }
    }
}

pub fn grass(ground: Ground) -> Canvas {
    let (mut canvas, noise, period) = texture([14, 12], 1);
    let colours = [
        ground.colour([0x9fa873, 0x8d8d68, 0xdbe1e5]),
        ground.colour([0xb2b280, 0x998f6e, 0xe5e8e8]),
        ground.colour([0x8e9f6b, 0x808863, 0xd2dae1]),
    ];
    canvas.wash(|point| (mottled(noise, point, colours), 1.0));
    let wear = |point| {
        noise.other(7).rough(point, 60.0, 3)
            + 0.45 * noise.other(8).rough(point * vec2(1.0, 2.0), 16.0, 2)
    };
    let bare = ground.colour([0xb9ae7c, 0x7a6b54, 0xb5b3a4]);
    let strength = ground.choose([0.3, 0.55, 0.28]);
    let from = ground.choose([0.3, 0.0, 0.4]);
    canvas.wash(|point| (bare, strength * ramp(from, from + 0.6, wear(point))));
    if ground == Ground::Muddy {
        canvas.wash(|point| {
            (
                ground.shallows() * 1.15,
                0.5 * ramp(0.75, 0.85, wear(point))
                    * ramp(-0.1, 0.1, noise.other(12).at(point * vec2(1.0, 2.0), 12.0)),
            )
        });
    }
    speckle(
        &mut canvas,
        noise,
        period,
        ground.colour([0x566c40, 0x454d35, 0x7f8784]),
        ground,
    );
    canvas
}

/// Open ground in desert country.
pub fn scrub(ground: Ground) -> Canvas {
    let (mut canvas, noise, period) = texture([6, 5], 2);
    let colours = [
        ground.colour([0xbab582, 0x9a946b, 0xdadbd2]),
        ground.colour([0xc8ba88, 0xa4966f, 0xe2e2dc]),
        ground.colour([0xa8ad78, 0x898b62, 0xcfd3cb]),
    ];
    canvas.wash(|point| (mottled(noise, point, colours), 1.0));
    speckle(
        &mut canvas,
        noise,
        period,
        ground.colour([0x5f6c42, 0x4c5438, 0x7f8784]),
        ground,
    );
    canvas
}

pub fn sand(ground: Ground) -> Canvas {
    let (mut canvas, noise, period) = texture([8, 7], 3);
    let sand = ground.sand();
    let colours = [sand, sand * 1.04, sand * Colour::new(0.97, 0.945, 0.91)];
    canvas.wash(|point| {
        let waves = (point.x * 30.0 / period.x + point.y * 70.0 / period.y)
            + 3.0 * noise.other(9).rough(point, 70.0, 2);
        let ripple =
            (waves * std::f32::consts::TAU).sin() * ramp(0.0, 0.6, noise.other(10).at(point, 90.0));
        (mottled(noise, point, colours) * (1.0 + 0.018 * ripple), 1.0)
    });
    speckle(&mut canvas, noise, period, sand * 0.62, ground);
    canvas
}

/// How much the wavelets at `point` brighten the water.
pub fn wavelets(noise: Noise, point: Vec2) -> f32 {
    let swell = noise.other(1).rough(point * vec2(1.0, 4.0), 26.0, 2);
    let breeze = ramp(-0.6, 0.7, noise.other(2).at(point, 70.0));
    1.0 + 0.022 * swell + 0.12 * breeze * ramp(0.4, 0.9, swell)
}

pub fn sea(ground: Ground) -> Canvas {
    let (mut canvas, noise, period) = texture([6, 5], 4);
    canvas.wash(|point| {
        // Faint, since a coast's water has to meet it anywhere.
        let swell = lit(point, |point| {
            noise.other(3).rough(point * vec2(1.0, 3.0), 60.0, 2)
        });
        let light = wavelets(noise, point) + 0.3 * swell;
        (ground.deep_water() * light, 1.0)
    });
    for (point, mut dice) in scatter(9, period, 30.0, period / 2.0, period / 2.0 + 20.0) {
        if dice.chance(0.1 + 0.6 * ramp(-0.2, 0.6, noise.other(2).at(point, 70.0))) {
            whitecap(&mut canvas, point, dice.between(5.0, 12.0), ground);
        }
    }
    canvas
}

fn whitecap(canvas: &mut Canvas, point: Vec2, length: f32, ground: Ground) {
    let crest = [
        (-1.0, 0.1),
        (-0.45, 0.0),
        (0.0, -0.22),
        (0.35, -0.02),
        (1.0, 0.08),
    ];
    let crest = crest.map(|(x, y)| point + vec2(x, y) * length);
    let trough = crest.map(|point| point + vec2(0.6, 1.8));
    canvas.line(&trough, 2.2, (ground.deep_water() * 0.72, 0.35));
    canvas.line(&crest, 1.3, (ground.shallows() * 1.25, 0.45));
    canvas.line(&crest[1..4], 1.0, (SNOW, 0.4));
}
