//! High and broken ground: mountains, escarpments, hills and dunes.

use super::Cell;
use super::canvas::{CLEAR, Canvas, SHADE};
use super::course::Gates;
use super::heights::Heights;
use super::hex::{self, Sides};
use super::noise::{Dice, Noise, ramp};
use super::palette::{Colour, Ground, SNOW};
use super::trees;
use glam::{Vec2, Vec3, vec2};

/// Straight lengths of ridge, whose ends are a place and a height.
#[derive(Default)]
struct Ridges(Vec<[Vec3; 2]>);

impl Ridges {
    /// A crooked ridge that throws off lesser spurs to either side.
    fn grow(&mut self, from: Vec3, to: Vec3, generations: u8, dice: &mut Dice) {
        let run = (to - from).truncate();
        let mut last = from;
        for (step, hand) in [(0.33, 1.0), (0.66, -1.0)] {
            let joint =
                from.lerp(to, step) + (run.perp() * dice.spread(0.11)).extend(dice.spread(2.5));
            self.0.push([last, joint]);
            last = joint;
            for hand in [hand, -hand] {
                if generations > 0 && dice.chance(0.75) {
                    let heading =
                        Vec2::from_angle(hand * dice.between(0.8, 1.4)).rotate(run.normalize());
                    let foot = joint.truncate() + heading * joint.z * dice.between(0.9, 1.25);
                    self.grow(
                        joint - Vec3::Z,
                        within_cell(foot).extend(3.0),
                        generations - 1,
                        dice,
                    );
                }
            }
        }
        self.0.push([last, to]);
    }

    /// The land falls away from every ridge at `steepness`.
    fn height(&self, point: Vec2, steepness: f32) -> f32 {
        let mut highest = 0.0;
        for [a, b] in &self.0 {
            let (x, y, dx, dy) = (point.x - a.x, point.y - a.y, b.x - a.x, b.y - a.y);
            let t = ((x * dx + y * dy) / (dx * dx + dy * dy + 0.01)).clamp(0.0, 1.0);
            let (x, y) = (x - dx * t, y - dy * t);
            highest = f32::max(
                highest,
                a.z + (b.z - a.z) * t - steepness * (x * x + y * y).sqrt(),
            );
        }
        highest
    }
}

fn within_cell(point: Vec2) -> Vec2 {
    point - point.normalize_or_zero() * (hex::outside(point) - 8.0).max(0.0)
}

/// Sharp crests between rounded gullies, from about -1 to 0.
fn crags(noise: Noise, point: Vec2, size: f32) -> f32 {
    -noise.at(point, size).abs() - 0.45 * noise.other(1).at(point, size * 0.45).abs()
}

/// Paints land solid enough to hide the soil, fading out at its foot and into the next cell.
fn paint_rock(
    heights: &Heights,
    sides: Sides,
    ground: Ground,
    colour: impl Fn(Vec2, f32) -> Colour,
) -> Canvas {
    let fade = |pixel| ramp(19.0, 11.0, hex::outside(pixel)) * ramp(17.0, 3.0, sides.beyond(pixel));
    let mut canvas = Canvas::cell();
    canvas.wash(|pixel| (ground.shadow(), 0.25 * heights.shadow(pixel) * fade(pixel)));
    canvas.wash(|pixel| {
        let point = heights.seen_at(pixel, 0.3);
        let height = heights.at(point);
        if height <= 0.0 {
            return CLEAR;
        }
        let (rock, light) = (colour(point, height), heights.light(point));
        let shade = 0.6 * ramp(0.15, -0.8, light) + 0.14 * heights.shadow(point);
        let lit = rock.lerp(ground.sunlight().max(rock), 0.48 * ramp(0.0, 0.85, light));
        (
            lit.lerp(ground.shadow() + Colour::new(0.03, 0.0, 0.07), shade * 0.9),
            ramp(0.0, 9.0, height) * fade(pixel),
        )
    });
    canvas
}

/// A peak with spurs, and a crest running to each of the cell's sides.
fn massif(cell: &mut Cell) -> (Heights, Noise) {
    let (sides, dice) = (cell.sides(), &mut cell.dice);
    let peak = (dice.within(12.0) + vec2(0.0, 5.0)).extend(dice.between(40.0, 52.0));
    let mut ridges = Ridges::default();
    for side in hex::Side::all() {
        if sides.has(side) {
            let saddle = side.middle().extend(27.0);
            ridges.grow(peak, saddle, 1, dice);
            ridges.0.push([saddle, (side.middle() * 1.4).extend(29.0)]);
        } else {
            let foot =
                Vec2::from_angle(dice.spread(0.4)).rotate(side.middle()) * dice.between(1.0, 1.25);
            ridges.grow(peak, within_cell(foot).extend(5.0), 1, dice);
            if dice.chance(0.45) {
                let top = (foot * 0.55).extend(dice.between(24.0, 32.0));
                ridges.0.push([top, (foot * 0.7).extend(17.0)]);
            }
        }
    }
    let noise = dice.noise();
    let heights = Heights::new(|point| {
        let height = ridges.height(point + noise.drift(point, 13.0) * 2.2, 1.1);
        height + 2.4 * crags(noise, point, 11.0) * ramp(0.0, 18.0, height)
    });
    (heights, noise)
}

pub fn mountain(cell: &mut Cell) -> Canvas {
    let (ground, (heights, noise)) = (cell.ground, massif(cell));
    let turf = ground.colour([0x899462, 0x707350, 0xd9e0e5]);
    let rock = ground.colour([0x9d937e, 0x827a6c, 0x8b8c90]);
    paint_rock(&heights, cell.sides(), ground, |point, height| {
        let height = height + 6.0 * noise.other(2).rough(point, 9.0, 2);
        let slopes = turf.lerp(rock, ramp(6.0, 22.0, height));
        let snow = match ground {
            Ground::Frozen => ramp(1.35, 1.0, heights.slope(point).length() - height * 0.003),
            _ => 0.85 * ramp(37.0, 41.0, height),
        };
        slopes.lerp(SNOW, snow)
    })
}

fn sandstone(ground: Ground) -> Colour {
    ground.colour([0xb08a62, 0x917356, 0xa8988a])
}

pub fn desert_mountain(cell: &mut Cell) -> Canvas {
    let (ground, (heights, noise)) = (cell.ground, massif(cell));
    paint_rock(&heights, cell.sides(), ground, |point, height| {
        let strata = (height * 0.8 + 2.0 * noise.at(point, 20.0)).sin();
        (ground.sand() * 0.96).lerp(sandstone(ground), ramp(3.0, 24.0, height))
            * (1.0 + 0.025 * strata)
    })
}

/// A flat-topped wall of cliffs above slopes of scree.
pub fn escarpment(cell: &mut Cell) -> Canvas {
    let (ground, sides, dice) = (cell.ground, cell.sides(), &mut cell.dice);
    let hub = Gates::PLAIN.easy_hub(sides);
    let mut arms = Gates::PLAIN.arms(sides, hub, 3.0, dice);
    while arms.len() < 2 {
        let far = arms
            .first()
            .map_or(dice.heading(), |arm| -arm[0].normalize());
        arms.push(vec![hub + far * 14.0, hub + far * 28.0]);
    }
    let mut ridges = Ridges::default();
    for arm in &arms {
        let mut marks: Vec<Vec3> = arm
            .iter()
            .step_by(5)
            .chain([&hub])
            .map(|point| point.extend(34.0))
            .collect();
        marks.dedup();
        ridges
            .0
            .extend(marks.windows(2).map(|pair| [pair[0], pair[1]]));
    }
    let (own, shared) = (dice.noise(), Noise::on_every_hex(41));
    let heights = Heights::new(|point| {
        let bays = 9.0 * own.at(point, 24.0) * ramp(-4.0, -22.0, sides.beyond(point));
        let inward = ridges.height(point, 1.0);
        let inward =
            inward + (bays + 5.0 * crags(shared, point, 9.0) + 1.5) * ramp(0.0, 10.0, inward);
        inward.clamp(0.0, 18.0) * 0.5 + 11.0 * ramp(15.0, 22.0, inward)
    });
    paint_rock(&heights, sides, ground, |point, height| {
        let face = (ground.sand() * 0.95).lerp(sandstone(ground), ramp(4.0, 11.0, height));
        let top = ground.sand() * (0.99 + 0.04 * shared.rough(point, 9.0, 2));
        face.lerp(top, ramp(18.5, 19.8, height))
    })
}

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
fn broken_ground(cell: &mut Cell, tint: Colour, stone: Colour, stones: u8) -> Canvas {
    let (ground, dice) = (cell.ground, &mut cell.dice);
    let (noise, turn) = (dice.noise(), dice.heading());
    let count = dice.pick(&[3u8, 4, 4]);
    let mound = |index: u8| {
        let heading = Vec2::from_angle(f32::from(index) * std::f32::consts::TAU / f32::from(count))
            .rotate(turn);
        (
            heading * vec2(33.0, 27.0) + dice.within(9.0),
            dice.between(30.0, 41.0),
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
    heights.emboss(&mut canvas, ground, 0.85);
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
        ground.colour([0xaaa592, 0x8f8b7e, 0x94969a]),
        9,
    );
    for _ in 0..4 {
        let clump = cell.dice.within(45.0);
        for _ in 0..3 {
            let (foot, radius) = (clump + cell.dice.within(7.0), cell.dice.between(1.6, 3.0));
            trees::tree(&mut canvas, foot, radius, ground, &mut cell.dice);
        }
    }
    canvas
}

pub fn stony_desert(cell: &mut Cell) -> Canvas {
    let stone = sandstone(cell.ground);
    broken_ground(cell, stone.lerp(cell.ground.sand(), 0.35), stone, 33)
}

/// Long windward slopes, each ending in a short slip face.
pub fn dunes(cell: &mut Cell) -> Canvas {
    let (ground, noise) = (cell.ground, cell.dice.noise());
    let heights = Heights::new(|point| {
        let phase =
            (point.dot(vec2(0.62, 0.78)) / 31.0 + 0.62 * noise.at(point, 38.0)).rem_euclid(1.0);
        let profile = if phase < 0.72 {
            (phase / 0.72).powf(1.5)
        } else {
            ((1.0 - phase) / 0.28).powf(1.5)
        };
        let patch = ramp(68.0, 22.0, (point * vec2(0.88, 1.0)).length());
        4.5 * profile * patch * ramp(-0.7, 0.3, noise.other(1).at(point, 36.0))
    });
    let mut canvas = Canvas::cell();
    canvas.wash(|point| match heights.light(point) {
        light if light > 0.0 => (ground.sunlight(), light * 1.5),
        light => (sandstone(ground) * 0.8, -light * 0.85),
    });
    canvas
}
