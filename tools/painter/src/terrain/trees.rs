//! Trees, and the forests they make.

use super::Cell;
use super::canvas::{Canvas, SHADE};
use super::hex;
use super::noise::{Dice, Noise, ramp, scatter};
use super::palette::{Colour, Ground, SNOW, rgb};
use glam::{Vec2, vec2};

/// The columns and rows after which the forest repeats.
pub const FOREST: [u32; 2] = [6, 5];

pub fn foliage(ground: Ground, dice: &mut Dice) -> Colour {
    let choices = ground.choose([
        [0x52743c, 0x5c7c3e, 0x4a6c3c, 0x698442, 0x55763f],
        [0x52603a, 0x666a38, 0x485a38, 0x7c6c3a, 0x5a6238],
        [0x8a8782, 0x94928e, 0x7f7f7c, 0x8c8680, 0x9a9a98],
    ]);
    rgb(dice.pick(&choices)) * dice.between(0.93, 1.07)
}

pub fn cast_shadow(canvas: &mut Canvas, foot: Vec2, radius: f32, ground: Ground) {
    let discs = [
        (foot + SHADE * radius * 0.25, radius),
        (foot + SHADE * radius * 0.75, radius * 0.85),
    ];
    canvas.discs(discs, (ground.shadow(), 0.33));
}

/// A round crown made of clumps of leaves, the higher ones paler.
pub fn crown(
    canvas: &mut Canvas,
    centre: Vec2,
    radius: f32,
    leaf: Colour,
    ground: Ground,
    dice: &mut Dice,
) {
    let sunny = match ground {
        Ground::Frozen => SNOW,
        _ => leaf * Colour::new(1.62, 1.42, 1.25),
    };
    let tiers = [
        (0.0, 0.5, 0.55, 7, leaf.lerp(ground.shadow(), 0.5)),
        (0.18, 0.42, 0.42, 6, leaf),
        (0.36, 0.3, 0.27, 5, leaf.lerp(sunny, 0.45)),
        (0.5, 0.22, 0.15, 3, leaf.lerp(sunny, 0.9)),
    ];
    for (lift, ring, size, clumps, colour) in tiers {
        let middle = centre - SHADE * lift * radius;
        let turn = dice.heading();
        let clump = |index: u8| {
            let heading =
                Vec2::from_angle(f32::from(index) * std::f32::consts::TAU / f32::from(clumps))
                    .rotate(turn);
            (
                middle + heading * ring * radius * dice.between(0.7, 1.15),
                size * radius * dice.between(0.8, 1.15),
            )
        };
        canvas.discs((0..clumps).map(clump), (colour, 1.0));
    }
}

/// A lone tree or bush with its shadow.
pub fn tree(canvas: &mut Canvas, foot: Vec2, radius: f32, ground: Ground, dice: &mut Dice) {
    cast_shadow(canvas, foot, radius, ground);
    crown(canvas, foot, radius, foliage(ground, dice), ground, dice);
}

fn conifer(canvas: &mut Canvas, foot: Vec2, radius: f32, ground: Ground, dice: &mut Dice) {
    let needles = ground.colour([0x3d6243, 0x3a533e, 0x435e56]) * dice.between(0.88, 1.14);
    let sunny = match ground {
        Ground::Frozen => SNOW.lerp(needles, dice.between(0.1, 0.4)),
        _ => needles * Colour::new(1.65, 1.4, 1.2),
    };
    for (rise, width) in [(-0.6, 0.92), (0.0, 0.72), (0.6, 0.48)] {
        let at = |x: f32, y: f32| foot + vec2(x * width, -rise - y) * radius;
        let tip = at(0.0, 1.15);
        let outline = [tip, at(-1.0, 0.0), at(0.0, -0.3), at(1.0, 0.0)];
        canvas.polygon(&outline, (needles.lerp(ground.shadow(), 0.45), 1.0));
        canvas.polygon(&[tip, at(-0.95, 0.08), at(0.3, -0.1)], (needles, 1.0));
        canvas.polygon(&[tip, at(-0.85, 0.2), at(-0.1, 0.22)], (sunny, 0.9));
    }
}

/// One hex of an endless forest. Each tree belongs to one hex, by borders that wander, so
/// neighbours interlock and the forest's edge is ragged.
pub fn forest(cell: &mut Cell) -> Canvas {
    let (ground, centre, period) = (cell.ground, cell.centre(), hex::period(FOREST));
    let noise = Noise::repeating(11, period);
    let mut trees = scatter(12, period, 8.6, centre, vec2(76.0, 66.0));
    trees.retain_mut(|(foot, dice)| {
        let push = noise.drift(*foot, 48.0) * 15.0 + dice.within(7.0);
        let glade = ramp(0.5, 0.8, noise.other(1).at(*foot, 34.0));
        hex::outside(*foot + push.clamp_length_max(11.0) - centre) < 0.0
            && !dice.chance(0.04 + 0.7 * glade)
    });
    let mut canvas = Canvas::cell_at(centre);
    let floor = ground.colour([0x4c6238, 0x444a32, 0x9eabb6]);
    canvas.discs(trees.iter().map(|(foot, _)| (*foot, 6.5)), (floor, 0.4));
    for (foot, _) in &trees {
        cast_shadow(&mut canvas, *foot, 5.0, ground);
    }
    for (foot, dice) in &mut trees {
        let radius = dice.between(4.6, 7.0);
        let pines = ramp(
            -0.3,
            0.5,
            noise.other(2).at(*foot, 120.0) + ground.choose([0.0, 0.0, 0.45]),
        );
        if dice.chance(0.06 + 0.8 * pines) {
            conifer(
                &mut canvas,
                *foot + vec2(0.0, 1.5),
                radius * 0.92,
                ground,
                dice,
            );
        } else {
            crown(
                &mut canvas,
                *foot,
                radius,
                foliage(ground, dice),
                ground,
                dice,
            );
        }
    }
    canvas
}
