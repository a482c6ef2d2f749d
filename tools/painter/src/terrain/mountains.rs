//! Bare rock: mountains, the passes through them, and escarpments.

use super::Cell;
use super::canvas::{CLEAR, Canvas};
use super::course::{Crossings, Path, clearance, complete, corridor};
use super::heights::Heights;
use super::hex::{self, HexSides};
use super::noise::{Dice, Noise, ramp};
use super::palette::{Colour, Ground, SNOW};
use glam::{Vec2, Vec3, vec2};

/// Askew, so that a straight row of hexes does not make a straight crest.
const SADDLES: Crossings = Crossings {
    shift: [7.0, -6.0, 6.0],
    slant: [0.45, 0.4, -0.4],
};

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

    fn peak(&mut self, top: Vec3, dice: &mut Dice) {
        let turn = dice.heading();
        for spur in 0..4u8 {
            let heading = Vec2::from_angle(f32::from(spur) * 1.57 + dice.spread(0.4)).rotate(turn);
            self.grow(
                top,
                within_cell(top.truncate() + heading * top.z * 1.25).extend(3.0),
                0,
                dice,
            );
        }
    }

    /// The land falls away from every ridge at `steepness`.
    fn height(&self, point: Vec2, steepness: f32) -> f32 {
        let mut highest = 0.0;
        for [a, b] in &self.0 {
            let x = point.x - a.x;
            let y = point.y - a.y;
            let dx = b.x - a.x;
            let dy = b.y - a.y;
            let t = ((x * dx + y * dy) / (dx * dx + dy * dy + 0.01)).clamp(0.0, 1.0);
            let x = x - dx * t;
            let y = y - dy * t;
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
pub fn crags(noise: Noise, point: Vec2, size: f32) -> f32 {
    -noise.at(point, size).abs() - 0.45 * noise.other(1).at(point, size * 0.45).abs()
}

/// Paints land solid enough to hide the soil, fading out at its foot and into the next cell.
fn paint_rock(
    heights: &Heights,
    sides: HexSides,
    ground: Ground,
    colour: impl Fn(Vec2, f32) -> Colour,
) -> Canvas {
    let fade = |pixel| ramp(19.0, 11.0, hex::outside(pixel)) * ramp(17.0, 3.0, sides.beyond(pixel));
    let mut canvas = Canvas::cell();
    canvas.wash(|pixel| {
        (
            ground.shadow(),
            0.22 * heights.shadow(pixel) * ramp(19.0, -4.0, hex::outside(pixel)),
        )
    });
    canvas.wash(|pixel| {
        let point = heights.seen_at(pixel, 0.3);
        let height = heights.at(point);
        if height <= 0.0 {
            return CLEAR;
        }
        let rock = colour(point, height);
        let light = heights.light(point);
        let shade = 0.6 * ramp(0.15, -0.8, light) + 0.14 * heights.shadow(point);
        let lit = rock.lerp(ground.sunlight().max(rock), 0.58 * ramp(0.0, 0.85, light));
        (
            lit.lerp(
                ground.shadow() + ground.colour([0x0c0816, 0x0a0612, 0x000604]),
                shade * 0.95,
            ),
            ramp(0.0, 10.0, height) * fade(pixel),
        )
    });
    canvas
}

/// Ridges made rugged, standing among foothills that fill the hex and cut through by `valleys`.
fn weathered(ridges: &Ridges, valleys: &[Path], noise: Noise) -> Heights {
    Heights::new(|point| {
        let crest = ridges.height(point + noise.drift(point, 15.0) * 2.2, 1.0);
        let apron = ramp(
            16.0,
            -16.0,
            hex::outside(point) + 9.0 * noise.at(point, 30.0),
        );
        let foothills = (13.0 + 9.0 * crags(noise.other(3), point, 30.0)).max(0.0) * apron;
        let height =
            crest.max(foothills) * ramp(20.0, 6.0, hex::outside(point)).max(ramp(8.0, 20.0, crest));
        let gullies = 9.0 * crags(noise.other(4), point, 22.0);
        let height = height.min((clearance(valleys, point) - 3.0 + gullies).max(0.0) * 1.4);
        height + 2.1 * crags(noise, point, 11.0) * ramp(0.0, 22.0, height)
    })
}

/// A peak with spurs, and a crest running to each of the cell's sides.
fn massif(cell: &mut Cell) -> Heights {
    let sides = cell.sides();
    let dice = &mut cell.dice;
    let peak = dice.heading() * dice.between(9.0, 22.0) + vec2(0.0, 4.0);
    let peak = peak.extend(dice.between(35.0, 57.0).min(20.0 - hex::outside(peak)));
    let mut ridges = Ridges::default();
    for side in hex::HexSide::all() {
        if sides.has(side) {
            let saddle = SADDLES.point(side).extend(24.0);
            ridges.grow(peak, saddle, 1, dice);
            ridges
                .0
                .push([saddle, saddle + (SADDLES.inward(side) * -20.0).extend(2.0)]);
        } else {
            let foot =
                Vec2::from_angle(dice.spread(0.45)).rotate(side.middle()) * dice.between(1.05, 1.3);
            ridges.grow(peak, within_cell(foot).extend(5.0), 1, dice);
            if dice.chance(0.5) {
                ridges.peak((foot * 0.58).extend(dice.between(25.0, 33.0)), dice);
            }
        }
    }
    weathered(&ridges, &[], dice.noise())
}

/// Lesser peaks on either hand of a valley between the cell's sides.
fn gorge(cell: &mut Cell) -> Heights {
    let valleys = corridor(cell.sides());
    let dice = &mut cell.dice;
    let mut ridges = Ridges::default();
    let mut tops = Vec::<Vec2>::new();
    for room in (20..50u8).rev().map(f32::from) {
        for _ in 0..12 {
            let top = dice.within(38.0);
            if clearance(&valleys, top) > room
                && tops.iter().all(|other| other.distance(top) > 27.0)
            {
                ridges.peak(
                    top.extend((room + 4.0).min(34.0 - hex::outside(top) * 0.3)),
                    dice,
                );
                tops.push(top);
            }
        }
    }
    weathered(&ridges, &valleys, dice.noise())
}

fn alpine(heights: &Heights, sides: HexSides, cell: &mut Cell) -> Canvas {
    let ground = cell.ground;
    let noise = cell.dice.noise();
    let turf = ground.colour([0x8e9669, 0x777a58, 0xd9e0e5]);
    let rock = ground.colour([0xa39a86, 0x8a8374, 0x8e9092]);
    paint_rock(heights, sides, ground, |point, height| {
        let height = height + 5.0 * noise.rough(point, 9.0, 2);
        let slopes = turf.lerp(rock, ramp(7.0, 23.0, height));
        let snow = match ground {
            Ground::Frozen => {
                ramp(1.3, 0.7, heights.slope(point).length()).max(ramp(30.0, 38.0, height)) * 0.85
            }
            _ => 0.85 * ramp(37.0, 42.0, height),
        };
        slopes.lerp(SNOW * ground.choose([1.0, 1.0, 0.95]), snow)
    })
}

pub fn mountain(cell: &mut Cell) -> Canvas {
    alpine(&massif(cell), cell.sides(), cell)
}

pub fn pass(cell: &mut Cell) -> Canvas {
    alpine(&gorge(cell), HexSides(0), cell)
}

pub fn sandstone(ground: Ground) -> Colour {
    ground.colour([0xb3926e, 0x957a5e, 0xa8988a])
}

fn barren(heights: &Heights, sides: HexSides, ground: Ground) -> Canvas {
    paint_rock(heights, sides, ground, |_, height| {
        (ground.sand() * 0.95).lerp(sandstone(ground), ramp(3.0, 24.0, height))
    })
}

pub fn desert_mountain(cell: &mut Cell) -> Canvas {
    barren(&massif(cell), cell.sides(), cell.ground)
}

pub fn desert_pass(cell: &mut Cell) -> Canvas {
    barren(&gorge(cell), HexSides(0), cell.ground)
}

/// A flat-topped wall of cliffs above slopes of scree.
pub fn escarpment(cell: &mut Cell) -> Canvas {
    let ground = cell.ground;
    let sides = cell.sides();
    let dice = &mut cell.dice;
    let hub = Crossings::PLAIN.easy_hub(sides);
    let mut arms = Crossings::PLAIN.arms(sides, hub, 3.0, dice);
    complete(&mut arms, hub, 26.0, dice.heading());
    let mut ridges = Ridges::default();
    for arm in &arms {
        let mut marks: Vec<Vec3> = arm
            .iter()
            .step_by(5)
            .chain([&hub])
            .map(|point| point.extend(41.0))
            .collect();
        marks.dedup();
        ridges
            .0
            .extend(marks.windows(2).map(|pair| [pair[0], pair[1]]));
    }
    let own = dice.noise();
    let shared = Noise::on_every_hex(41);
    let heights = Heights::new(|point| {
        let bays = 9.0 * own.at(point, 24.0) * ramp(-4.0, -22.0, sides.beyond(point));
        let inward = ridges.height(point, 1.0);
        let inward =
            inward + (bays + 5.0 * crags(shared, point, 9.0) + 1.5) * ramp(0.0, 10.0, inward);
        inward.clamp(0.0, 20.0) * 0.55 + 13.0 * ramp(16.0, 26.0, inward)
    });
    paint_rock(&heights, sides, ground, |point, height| {
        let face = (ground.sand() * 0.95).lerp(sandstone(ground), ramp(4.0, 11.0, height));
        let top = ground
            .sand()
            .lerp(sandstone(ground), 0.3 + 0.25 * shared.rough(point, 14.0, 3));
        face.lerp(top, ramp(22.0, 23.8, height))
    })
}
