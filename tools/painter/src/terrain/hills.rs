//! Gentler relief, shaded over the soil: hills, stony desert and dunes.

use super::canvas::{Canvas, SHADE};
use super::heights::Heights;
use super::mountains::{crags, sandstone};
use super::noise::{Dice, ramp};
use super::palette::{Colour, Ground};
use super::{Cell, hex, trees};
use glam::{Vec2, vec2};

fn boulder(canvas: &mut Canvas, foot: Vec2, colour: Colour, ground: Ground, dice: &mut Dice) {
    let size = dice.between(1.0, 1.7).powi(2);
    let corners: Vec<Vec2> = (0..6u8)
        .map(|step| Vec2::from_angle(f32::from(step) * 1.05) * size * dice.between(0.75, 1.25))
        .collect();
    let shape = |scale: f32, shift: f32| {
        corners
            .iter()
            .map(|&corner| foot + corner * scale + SHADE * size * shift)
            .collect::<Vec<_>>()
    };
    canvas.polygon(&shape(1.05, 0.55), (ground.shadow(), 0.35));
    canvas.polygon(&shape(1.0, 0.0), (colour * 0.75, 1.0));
    canvas.polygon(&shape(0.68, -0.28), (colour * 1.15, 1.0));
}

/// A huddle of low, gullied hills strewn with boulders.
fn broken_ground(
    cell: &mut Cell,
    tint: Colour,
    shade: Colour,
    stone: Colour,
    stones: u8,
) -> Canvas {
    let ground = cell.ground;
    let dice = &mut cell.dice;
    let noise = dice.noise();
    let turn = dice.heading();
    let count = dice.pick(&[3u8, 4, 4]);
    let mound = |index: u8| {
        let heading = Vec2::from_angle(f32::from(index) * std::f32::consts::TAU / f32::from(count))
            .rotate(turn);
        (
            heading * vec2(33.0, 27.0) + dice.within(9.0),
            dice.between(33.0, 45.0),
        )
    };
    let mounds: Vec<(Vec2, f32)> = (0..count).map(mound).collect();
    let heights = Heights::new(|point| {
        let bent = point + noise.drift(point, 26.0) * 7.0;
        let each = mounds.iter().map(|&(top, radius)| {
            radius * 0.36 * ramp(radius, -3.0, ((bent - top) * vec2(0.9, 1.15)).length())
        });
        let height = each.map(|height| height.powi(3)).sum::<f32>().cbrt()
            * ramp(19.0, 4.0, hex::outside(point));
        height * (1.0 + 0.17 * crags(noise, point, 15.0))
    });
    let mut canvas = Canvas::cell();
    canvas.wash(|point| {
        (
            tint,
            0.6 * ramp(
                0.0,
                10.0,
                heights.at(point) * (1.0 + 0.5 * noise.rough(point, 8.0, 2)),
            ),
        )
    });
    heights.emboss(
        &mut canvas,
        (ground.sunlight(), ground.choose([0.85, 0.75, 1.0])),
        (shade, 0.8),
    );
    for _ in 0..stones / 3 {
        let heap = dice.within(44.0);
        for _ in 0..3 {
            boulder(&mut canvas, heap + dice.within(7.0), stone, ground, dice);
        }
    }
    canvas
}

pub fn hills(cell: &mut Cell) -> Canvas {
    let ground = cell.ground;
    let heath = ground.colour([0xa39a68, 0x7f7252, 0xd2d5d4]);
    let mut canvas = broken_ground(
        cell,
        heath,
        ground.shadow(),
        ground.colour([0xaaa592, 0x8f8b7e, 0x94969a]),
        9,
    );
    for _ in 0..4 {
        let clump = cell.dice.within(45.0);
        for _ in 0..3 {
            let foot = clump + cell.dice.within(7.0);
            let radius = cell.dice.between(1.6, 3.0);
            trees::tree(&mut canvas, foot, radius, ground, &mut cell.dice);
        }
    }
    canvas
}

pub fn stony_desert(cell: &mut Cell) -> Canvas {
    let stone = sandstone(cell.ground);
    broken_ground(
        cell,
        stone.lerp(cell.ground.sand(), 0.25),
        stone * Colour::new(0.46, 0.4, 0.42),
        stone,
        33,
    )
}

/// Long windward slopes, each ending in a short slip face.
pub fn dunes(cell: &mut Cell) -> Canvas {
    let ground = cell.ground;
    let noise = cell.dice.noise();
    let heights = Heights::new(|point| {
        let phase = (point.dot(vec2(0.5, 0.87)) / 34.0
            + 0.3 * noise.at(point, 44.0)
            + 0.22
                * (point.dot(vec2(0.87, -0.5)) / 15.0 + 2.0 * noise.at(point, 70.0))
                    .sin()
                    .abs())
        .rem_euclid(1.0);
        let profile = if phase < 0.72 {
            (phase / 0.72).powf(1.5)
        } else {
            ((1.0 - phase) / 0.28).powf(1.5)
        };
        let patch = ramp(68.0, 22.0, (point * vec2(0.88, 1.0)).length());
        4.0 * profile * patch * ramp(-0.7, 0.3, noise.other(1).at(point, 36.0))
    });
    let mut canvas = Canvas::cell();
    heights.emboss(
        &mut canvas,
        (ground.sunlight(), 1.5),
        (sandstone(ground) * 0.8, 0.7),
    );
    canvas
}
