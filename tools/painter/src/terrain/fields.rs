//! Low country: open fields, hedged bocage and swamp.

use super::Cell;
use super::canvas::{CLEAR, Canvas, Ink, SHADE};
use super::hex;
use super::noise::{Dice, Noise, ramp, scatter};
use super::palette::{Ground, rgb};
use super::trees;
use glam::{Vec2, vec2};

/// The columns and rows after which each pattern repeats.
pub const FARMLAND: [u32; 2] = [6, 5];
pub const BOCAGE: [u32; 2] = [4, 4];
pub const SWAMP: [u32; 2] = [4, 3];

/// Estates, each divided into fields on its own bearing. A field belongs to the hex that holds
/// its middle, so the pattern runs on from cell to cell and ends in whole fields.
struct Patchwork {
    centre: Vec2,
    estates: Vec<(Vec2, Vec2, u32)>,
    field: Vec2,
    bend: Noise,
}

/// A point within a field.
struct FieldPoint {
    /// The same for the whole field.
    dice: Dice,
    to_edge: f32,
    /// Measured along and across the estate's bearing.
    place: Vec2,
    /// Most of the field is lost to the next estate.
    is_sliver: bool,
}

impl Patchwork {
    fn new(centre: Vec2, hexes: [u32; 2], field: Vec2) -> Self {
        let period = hex::period(hexes);
        let estates = scatter(21, period, 105.0, centre, Vec2::splat(230.0));
        let estates = estates
            .into_iter()
            .map(|(seat, mut dice)| (seat, dice.heading(), dice.bits()));
        Self {
            centre,
            estates: estates.collect(),
            field,
            bend: Noise::repeating(22, period),
        }
    }

    /// `None` in a field that belongs to another hex.
    fn plot(&self, point: Vec2) -> Option<FieldPoint> {
        let point = point + self.bend.drift(point, 55.0) * 3.0;
        let nearness = |seat: Vec2| seat.distance_squared(point);
        let &(seat, bearing, seed) = self
            .estates
            .iter()
            .min_by(|a, b| nearness(a.0).total_cmp(&nearness(b.0)))?;
        let place = vec2(
            (point - seat).dot(bearing),
            (point - seat).dot(bearing.perp()),
        );
        let row = (place.y / self.field.y).floor();
        let mut strip = Dice::new(seed, row as i32, 99);
        let length = self.field.x * strip.between(0.7, 1.1);
        let start = strip.spread(20.0);
        let col = ((place.x - start) / length).floor();
        let middle = vec2(start + (col + 0.5) * length, (row + 0.5) * self.field.y);
        let heart = seat + bearing.rotate(middle);
        if hex::outside(heart - self.centre) >= 0.0 {
            return None;
        }
        let others = self.estates.iter().filter(|estate| estate.0 != seat);
        let borders = others
            .map(|other| (nearness(other.0) - nearness(seat)) / (2.0 * other.0.distance(seat)));
        let within = (vec2(length, self.field.y) / 2.0 - (place - middle).abs()).min_element();
        Some(FieldPoint {
            dice: Dice::new(seed, col as i32, row as i32),
            to_edge: borders.fold(within, f32::min),
            place,
            is_sliver: self
                .estates
                .iter()
                .any(|other| other.0.distance(heart) < seat.distance(heart)),
        })
    }
}

impl FieldPoint {
    fn crop(&mut self, ground: Ground) -> Ink {
        let crops = ground.choose([
            [0xcdc07c, 0x84a05a, 0xb6b86c, 0xac966a, 0x789456, 0xc4b880],
            [0xa4986c, 0x7e8a5e, 0x867256, 0x7a6850, 0x8c9264, 0x948060],
            [0xf6f8f8, 0xc9d3dc, 0xeef0ee, 0xc4c4be, 0xd6dee4, 0xf8fafa],
        ]);
        let colour = rgb(self.dice.pick(&crops));
        let across = if self.dice.chance(0.7) {
            self.place.y
        } else {
            self.place.x
        };
        let furrows = self.dice.pick(&[0.0, 0.03, 0.06]) * (across * 1.75).sin();
        (colour * (1.0 + furrows), self.dice.between(0.6, 1.0))
    }
}

/// Faint, since it has no effect on play.
pub fn farmland(cell: &mut Cell) -> Canvas {
    let ground = cell.ground;
    let centre = cell.centre();
    let patchwork = Patchwork::new(centre, FARMLAND, vec2(36.0, 18.0));
    let balk = ground.colour([0x6c8250, 0x545c3e, 0xa4acb0]);
    let mut canvas = Canvas::cell_at(centre);
    canvas.wash(|point| {
        let Some(mut plot) = patchwork.plot(point) else {
            return CLEAR;
        };
        let (crop, strength) = plot.crop(ground);
        let alpha = if plot.is_sliver || plot.dice.chance(0.14) {
            0.0
        } else {
            0.48 * strength
        };
        (
            balk.lerp(crop, ramp(0.3, 1.4, plot.to_edge)),
            alpha * ramp(-0.4, 0.5, plot.to_edge),
        )
    });
    canvas
}

pub fn bocage(cell: &mut Cell) -> Canvas {
    let ground = cell.ground;
    let centre = cell.centre();
    let patchwork = Patchwork::new(centre, BOCAGE, vec2(35.0, 26.0));
    let mut hedges: Vec<Vec2> = Vec::new();
    let mut canvas = Canvas::cell_at(centre);
    canvas.wash(|point| {
        let Some(mut plot) = patchwork
            .plot(point)
            .filter(|plot| hex::outside(point - centre) < if plot.is_sliver { 4.0 } else { 17.0 })
        else {
            return CLEAR;
        };
        if plot.to_edge < 0.7
            && patchwork.bend.at(point, 14.0) < 0.55
            && hedges
                .iter()
                .rev()
                .take(60)
                .all(|bush| bush.distance(point) > 2.2)
        {
            hedges.push(point);
        }
        let (crop, strength) = plot.crop(ground);
        let pasture = ground.colour([0x8ca266, 0x848e62, 0xdde4e8]);
        (crop.lerp(pasture, 0.3), 0.8 * strength)
    });
    let shadows = hedges.iter().map(|&bush| (bush + SHADE * 1.8, 2.2));
    canvas.discs(shadows, (ground.shadow(), 0.2));
    let dice = &mut cell.dice;
    for &bush in &hedges {
        let radius = if dice.chance(0.045) {
            dice.between(3.2, 4.8)
        } else {
            dice.between(1.4, 2.2)
        };
        trees::crown(
            &mut canvas,
            bush,
            radius,
            trees::foliage(ground, dice),
            ground,
            dice,
        );
    }
    canvas
}

pub fn swamp(cell: &mut Cell) -> Canvas {
    let colours = [
        [0x6a8060, 0x647056, 0xb9c5c9],
        [0x86905a, 0x7c7a56, 0xc8cac4],
        [0x7c9f9e, 0x79918e, 0xa5c3d4],
    ];
    wetland(cell, colours, 0.6)
}

/// Brine pools in a crust of salt.
pub fn salt_marsh(cell: &mut Cell) -> Canvas {
    let colours = [
        [0xbab392, 0x9a9278, 0xc4c6c0],
        [0xdad4bc, 0xb4ac96, 0xdededa],
        [0x9db8b0, 0x8a9e98, 0xb2c8d2],
    ];
    wetland(cell, colours, 0.16)
}

/// The colours are of the wetter ground, the drier ground and the water.
fn wetland(cell: &mut Cell, colours: [[u32; 3]; 3], reeds: f32) -> Canvas {
    let ground = cell.ground;
    let centre = cell.centre();
    let period = hex::period(SWAMP);
    let noise = Noise::repeating(31, period);
    let outside = |point: Vec2| {
        hex::outside(point + noise.drift(point, 40.0).clamp_length_max(0.7) * 11.0 - centre)
    };
    // Pools give out towards the hex's edge, so none is cut in half.
    let wetness = |point: Vec2| {
        noise.rough(point * vec2(1.0, 2.0), 33.0, 3)
            - 0.9 * ramp(-5.0, 9.0, outside(point))
            - ground.choose([0.14, 0.05, 0.14])
    };
    let [moss, sedge, water] = colours.map(|colour| ground.colour(colour));
    let mut canvas = Canvas::cell_at(centre);
    canvas.wash(|point| {
        (
            moss.lerp(sedge, ramp(-0.5, 0.6, noise.other(1).rough(point, 14.0, 2))),
            0.75,
        )
    });
    canvas.keep_share(|point| ramp(12.0, -12.0, outside(point)));
    canvas.wash(|point| (moss * 0.68, 0.6 * ramp(-0.16, 0.02, wetness(point))));
    canvas.wash(|point| {
        let open = ramp(-0.05, 0.15, wetness(point - SHADE * 1.4));
        (
            water * (0.74 + 0.26 * open),
            ramp(0.0, 0.07, wetness(point)),
        )
    });
    let reed = ground.colour([0x46582f, 0x3e4429, 0x857a5e]);
    for (foot, mut dice) in scatter(32, period, 8.0, centre, vec2(70.0, 60.0)) {
        if outside(foot) > 2.0 || !(-0.35..0.06).contains(&wetness(foot)) || !dice.chance(reeds) {
            continue;
        }
        if dice.chance(0.07) {
            trees::tree(&mut canvas, foot, dice.between(2.4, 3.8), ground, &mut dice);
            continue;
        }
        for lean in [-2.0, -0.6, 0.7, 2.1] {
            let blade = [
                foot + vec2(lean * 0.4, 0.0),
                foot + vec2(lean, -dice.between(2.5, 5.0)),
            ];
            let colour = if lean < -1.0 { sedge * 1.3 } else { reed };
            canvas.line(&blade, 0.8, (colour, 0.8));
        }
    }
    canvas
}
