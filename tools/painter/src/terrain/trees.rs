//! Trees, and the forests they make.

use super::Cell;
use super::canvas::{Canvas, SHADE};
use super::course::{Path, clearance, corridor};
use super::hex;
use super::noise::{Dice, Noise, ramp, scatter};
use super::palette::{Colour, Ground, SNOW, rgb};
use glam::{Vec2, vec2};

/// The columns and rows after which the forest repeats.
pub const FOREST: [u32; 2] = [6, 5];

pub fn foliage(ground: Ground, dice: &mut Dice) -> Colour {
    let choices = ground.choose([
        [0x5f7d4a, 0x66824b, 0x587749, 0x6f874e, 0x607e4d],
        [0x5b6844, 0x666c44, 0x536342, 0x716c46, 0x606a44],
        [0x8e8a82, 0x98928a, 0x868680, 0x928a80, 0x9a9892],
    ]);
    rgb(dice.pick(&choices)) * dice.between(0.93, 1.07)
}

pub fn cast_shadow(canvas: &mut Canvas, foot: Vec2, radius: f32, ground: Ground) {
    let discs = [
        (foot + SHADE * radius * 0.25, radius),
        (foot + SHADE * radius * 0.75, radius * 0.85),
    ];
    canvas.discs(discs, (ground.shadow(), ground.choose([0.27, 0.27, 0.2])));
}

/// A haze of twigs about a fan of boughs.
fn bare_crown(canvas: &mut Canvas, centre: Vec2, radius: f32, bark: Colour, dice: &mut Dice) {
    let clumps: Vec<_> = (0..6)
        .map(|_| (centre + dice.heading() * radius * 0.45, radius * 0.52))
        .collect();
    canvas.discs(clumps, (bark, 0.8));
    canvas.disc(centre - SHADE * radius * 0.35, radius * 0.55, (SNOW, 0.42));
    let fork = centre + Vec2::Y * radius * 0.45;
    canvas.line(
        &[fork, fork + Vec2::Y * radius * 0.6],
        0.22 * radius,
        (bark * 0.5, 0.9),
    );
    for lean in [-1.1, -0.45, 0.1, 0.6, 1.15] {
        let bough = Vec2::from_angle(lean + dice.spread(0.2)).rotate(Vec2::NEG_Y);
        canvas.line(
            &[fork, fork + bough * radius * dice.between(0.8, 1.2)],
            0.6,
            (bark * 0.55, 0.7),
        );
    }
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
    if ground.is_frozen() {
        return bare_crown(canvas, centre, radius, leaf, dice);
    }
    let sunny = leaf * Colour::new(1.45, 1.32, 1.22);
    let tiers = [
        (0.0, 0.5, 0.55, 7, leaf.lerp(ground.shadow(), 0.38)),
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
    let needles = ground.colour([0x4d6e50, 0x475e49, 0x5c7670]) * dice.between(0.88, 1.14);
    let sunny = match ground {
        Ground::Frozen => SNOW.lerp(needles, dice.between(0.2, 0.5)),
        _ => needles * Colour::new(1.48, 1.32, 1.18),
    };
    for (rise, width) in [(-0.6, 0.92), (0.0, 0.72), (0.6, 0.48)] {
        let at = |x: f32, y: f32| foot + vec2(x * width, -rise - y) * radius;
        let tip = at(0.0, 1.15);
        let boundary = [tip, at(-1.0, 0.0), at(0.0, -0.3), at(1.0, 0.0)];
        canvas.polygon(&boundary, (needles.lerp(ground.shadow(), 0.38), 1.0));
        canvas.polygon(&[tip, at(-0.95, 0.08), at(0.3, -0.1)], (needles, 1.0));
        canvas.polygon(&[tip, at(-0.85, 0.2), at(-0.1, 0.22)], (sunny, 0.9));
    }
}

/// Each tree belongs to one hex, by borders that wander, so neighbours interlock and the
/// forest's edge is ragged.
fn paint_forest(centre: Vec2, seed: u32, ground: Ground, clearings: &[Path]) -> Canvas {
    let period = hex::period(FOREST);
    let noise = Noise::repeating(seed, period);
    let mut trees = scatter(seed, period, 8.4, centre, vec2(76.0, 66.0));
    trees.retain_mut(|(foot, dice)| {
        let push = noise.drift(*foot, 48.0) * 15.0 + dice.within(7.0);
        let glade = ramp(0.55, 0.85, noise.other(1).at(*foot, 34.0));
        hex::outside(*foot + push.clamp_length_max(11.0) - centre) < 0.0
            && !dice.chance(0.02 + 0.6 * glade)
            && clearance(clearings, *foot) > 12.0
    });
    let mut canvas = Canvas::cell_at(centre);
    let floor = ground.colour([0x587046, 0x4c543a, 0xa6b4bc]);
    canvas.discs(trees.iter().map(|(foot, _)| (*foot, 7.5)), (floor, 0.4));
    for (foot, _) in &trees {
        cast_shadow(&mut canvas, *foot, 5.0, ground);
    }
    for (foot, dice) in &mut trees {
        let radius = dice.between(4.8, 7.2);
        let pines = ramp(-0.3, 0.5, noise.other(2).at(*foot, 120.0));
        let is_pine = dice.chance(0.06 + 0.8 * pines);
        let is_winter_pine = dice.chance(0.55);
        // In snow, the bare trees are lost among the evergreens.
        if is_pine || is_winter_pine && ground.is_frozen() {
            conifer(
                &mut canvas,
                *foot + vec2(0.0, 1.5),
                radius * 0.92,
                ground,
                dice,
            );
        } else {
            let stand = 1.0 + 0.1 * noise.other(3).at(*foot, 45.0);
            crown(
                &mut canvas,
                *foot,
                radius,
                foliage(ground, dice) * stand,
                ground,
                dice,
            );
        }
    }
    canvas
}

/// One hex of an endless forest.
pub fn forest(cell: &mut Cell) -> Canvas {
    paint_forest(cell.centre(), 11, cell.ground, &[])
}

/// Forest with a way cut through it.
pub fn ride(cell: &mut Cell) -> Canvas {
    paint_forest(
        Vec2::ZERO,
        cell.dice.bits(),
        cell.ground,
        &corridor(cell.sides()),
    )
}

/// A few trees in open country: too few to be taken for forest.
pub fn copse(cell: &mut Cell) -> Canvas {
    let ground = cell.ground;
    let dice = &mut cell.dice;
    let mut feet = Vec::new();
    for _ in 0..dice.pick(&[1, 2]) {
        let start = dice.heading() * dice.between(15.0, 34.0);
        let along = dice.heading();
        let stray = dice.pick(&[1.5, 6.0]);
        feet.extend(
            (0..dice.pick(&[1u8, 3, 4, 5]))
                .map(|step| start + along * 4.6 * f32::from(step) + dice.within(stray)),
        );
    }
    feet.sort_by(|a, b| a.y.total_cmp(&b.y));
    let mut canvas = Canvas::cell();
    for foot in feet {
        tree(&mut canvas, foot, dice.between(2.2, 4.0), ground, dice);
    }
    canvas
}
