//! Where one surface gives way to another: coasts, and the edge of the sand.

use super::Cell;
use super::canvas::{CLEAR, Canvas, share_at};
use super::hex::{self, HexSide, HexSides};
use super::noise::{Noise, ramp};
use super::palette::SNOW;
use super::soil::wavelets;
use glam::Vec2;

/// The edge of whatever fills some of a hex's neighbours. It wanders freely, except near the
/// other sides, where the next cell must take it up.
struct Boundary {
    filled: HexSides,
    open: HexSides,
    own: Noise,
}

impl Boundary {
    /// Too short to reach a hex that borders only one of two adjoining cells.
    const REACH: f32 = 118.0;
    const RADIUS: f32 = 50.0;

    fn new(cell: &mut Cell) -> Self {
        let filled = cell.sides();
        Self {
            filled,
            open: HexSides(!filled.0),
            own: cell.dice.noise(),
        }
    }

    /// How far `point` lies outside the filled hexes, once their corners are rounded off.
    fn distance(&self, point: Vec2) -> f32 {
        let pull = |side: HexSide| {
            (1.0 - point.distance(side.neighbour()) / Self::REACH)
                .max(0.0)
                .powi(2)
        };
        let pull: f32 = self.filled.iter().map(pull).sum();
        let smooth = Self::REACH * (1.0 - pull.sqrt()) - Self::RADIUS;
        let freedom = ramp(0.0, -30.0, self.open.beyond(point));
        // Capes may reach well out, but bays must leave room for a town on the land.
        let capes = self.own.at(point, 46.0) * 19.0 - 2.0;
        let capes = if capes > 0.0 {
            8.0 * (capes / 8.0).tanh()
        } else {
            17.0 * (capes / 17.0).tanh()
        };
        let own = capes + 4.2 * self.own.rough(point, 18.0, 3);
        let shared = 3.0 * Noise::on_every_hex(7).rough(point, 17.0, 3);
        smooth + shared + (own - shared) * freedom
    }

    fn share(&self, point: Vec2) -> f32 {
        let share = |side: HexSide| match self.filled.has(side.turned(1))
            || self.filled.has(side.turned(5))
        {
            true => share_at(side.beyond(point)),
            false => ramp(16.0, 0.0, side.beyond(point)),
        };
        self.open.iter().map(share).product()
    }
}

/// A sea hex with land on the cell's sides.
pub fn coast(cell: &mut Cell) -> Canvas {
    let ground = cell.ground;
    let boundary = Boundary::new(cell);
    let beach = ground.colour([0xd9cca4, 0xb3a583, 0xd3d6d2]);
    let foam = ground.colour([0xe6f0e8, 0xc0ccc6, 0xf4f8fa]);
    let mut canvas = Canvas::cell();
    canvas.wash(|point| {
        if hex::outside(point) > 19.0 {
            return CLEAR;
        }
        let depth = boundary.distance(point);
        let patchy = boundary.own.other(3).at(point, 16.0);
        let mut water = ground
            .shallows()
            .lerp(ground.deep_water(), ramp(-14.0, 50.0, depth));
        water = water.lerp(beach, 0.35 * ramp(7.0, 0.0, depth)) * wavelets(boundary.own, point);
        if ground.is_frozen() {
            let shelf = depth + 4.0 * Noise::on_every_hex(8).rough(point, 11.0, 2);
            water = water.lerp(SNOW.lerp(ground.river(), 0.42), 0.9 * ramp(8.5, 7.0, shelf));
        } else {
            let breaker = ramp(1.3, 0.0, (depth - 6.0).abs()) * ramp(-0.2, 0.6, patchy);
            water = water.lerp(foam, 0.6 * ramp(2.4, 0.6, depth) + 0.3 * breaker);
        }
        let strand = beach * (1.0 - ground.choose([0.22, 0.22, 0.3]) * ramp(-2.8, -0.3, depth));
        let alpha = ramp(
            -8.0,
            -2.5,
            depth * (1.0 + 0.5 * Noise::on_every_hex(6).at(point, 30.0)),
        ) * ramp(19.0, 16.0, hex::outside(point));
        (strand.lerp(water, ramp(-0.6, 0.6, depth)), alpha)
    });
    canvas.keep_share(|point| boundary.share(point));
    canvas
}

/// Sand blown onto a hex from the cell's sides.
pub fn drift(cell: &mut Cell) -> Canvas {
    let sand = cell.ground.sand();
    let boundary = Boundary::new(cell);
    let mut canvas = Canvas::cell();
    canvas.wash(|point| {
        let distance = boundary.distance(point);
        let wisps = 11.0 * Noise::on_every_hex(9).rough(point, 12.0, 2) * ramp(0.0, 16.0, distance);
        (
            sand,
            ramp(34.0, -4.0, distance + wisps) * ramp(13.0, 1.0, hex::outside(point)),
        )
    });
    canvas.keep_share(|point| boundary.share(point));
    canvas
}
