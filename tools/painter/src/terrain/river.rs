//! Rivers, from the spring to the sea.

use super::Cell;
use super::canvas::{Canvas, SHADE, share_at};
use super::course::{Crossings, Path, clearance, curve, hand_over};
use super::hex::{self, HexSide};
use super::noise::ramp;
use super::palette::Ground;
use super::trees;
use glam::Vec2;

/// Off the middle of each side, which leaves room for a road alongside.
pub const CROSSINGS: Crossings = Crossings {
    shift: [8.0, 8.0, -8.0],
    slant: [0.3, -0.28, 0.28],
};

/// The water, as overlapping discs.
type Bed = Vec<(Vec2, f32)>;

fn half_width(ground: Ground) -> f32 {
    ground.choose([5.6, 6.2, 5.6])
}

fn paint_water(canvas: &mut Canvas, bed: &Bed, ground: Ground) {
    let mut layer = |shift: f32, scale: f32, margin: f32, ink| {
        let discs = bed
            .iter()
            .map(|&(point, radius)| (point + SHADE * shift, radius * scale + margin));
        canvas.discs(discs, ink);
    };
    let meadow = ground.colour([0x62864e, 0x4f5f42, 0xb4c1cc]);
    layer(0.0, 2.6, 0.0, (meadow, 0.12));
    layer(0.0, 1.9, 0.0, (meadow, 0.18));
    layer(
        0.7,
        1.0,
        1.3,
        (ground.colour([0xcfc79a, 0x93866a, 0xf6f8fa]), 0.75),
    );
    layer(
        -0.3,
        1.0,
        0.6,
        (ground.river().lerp(ground.shadow(), 0.5), 0.95),
    );
    layer(0.35, 1.0, -0.5, (ground.river(), 1.0));
    layer(
        0.8,
        0.5,
        0.0,
        (ground.colour([0x83b2c0, 0x7f9ca2, 0xbcd6e4]), 0.5),
    );
}

fn river_through(cell: &mut Cell, hub: Vec2, wander: f32) -> Canvas {
    let sides = cell.sides();
    let ground = cell.ground;
    let mut arms: Vec<Path> = CROSSINGS.arms(sides, hub, wander, &mut cell.dice);
    let swell = cell.dice.noise();
    if let [arm] = &mut arms[..] {
        let heading = (hub - arm[arm.len() - 2]).normalize();
        let turned = Vec2::from_angle(cell.dice.spread(0.9)).rotate(heading);
        arm.extend(curve(hub, heading, hub + turned * 32.0, turned, 6.0));
    }
    let mut bed = Bed::new();
    for arm in &arms {
        for (step, &point) in arm.iter().enumerate() {
            let free = ramp(-2.0, -18.0, sides.beyond(point));
            let spring = match sides.count() {
                1 => 1.0 - 0.85 * ramp(0.1, 1.0, step as f32 / arm.len() as f32),
                _ => 1.0,
            };
            bed.push((
                point,
                half_width(ground) * spring * (1.0 + 0.3 * free * swell.at(point, 24.0)),
            ));
        }
    }
    if arms.is_empty() {
        let along = cell.dice.heading();
        let pond = curve(along * -24.0, along, along * 24.0, along, 9.0);
        bed.extend(
            pond.into_iter()
                .map(|point| (point, 8.0 - point.length() * 0.17)),
        );
    }
    let mut canvas = Canvas::cell();
    paint_water(&mut canvas, &bed, ground);
    hand_over(&mut canvas, sides);
    // Willows along the banks, but not where a bridge or a town may stand.
    let dice = &mut cell.dice;
    for _ in 0..if wander > 0.0 { 2 } else { 0 } {
        let clump = dice.pick(&bed).0 + dice.heading() * 9.0;
        for _ in 0..5 {
            let foot = clump + dice.within(8.0);
            if hex::outside(foot) < -9.0 && (8.0..15.0).contains(&clearance(&arms, foot)) {
                trees::tree(&mut canvas, foot, dice.between(2.2, 3.8), ground, dice);
            }
        }
    }
    canvas
}

pub fn river(cell: &mut Cell) -> Canvas {
    let hub =
        CROSSINGS.easy_hub(cell.sides()) * 0.8 + cell.dice.heading() * cell.dice.between(6.0, 15.0);
    river_through(cell, hub, 6.5)
}

/// A river that passes under the middle of the hex, where its bridge stands.
pub fn crossing(cell: &mut Cell) -> Canvas {
    river_through(cell, Vec2::ZERO, 0.0)
}

/// On a sea hex: a river coming in by the cell's side, across whatever beach there is.
pub fn mouth(cell: &mut Cell) -> Canvas {
    let side = HexSide(cell.key as usize);
    let ground = cell.ground;
    let start = CROSSINGS.point(side);
    let inward = CROSSINGS
        .inward(side)
        .lerp(-side.outward(), 0.6)
        .normalize();
    let mut canvas = Canvas::cell();
    canvas.wash(|point| {
        let out = (point - start).dot(inward);
        let across = (point - start).perp_dot(inward).abs();
        let width = half_width(ground) + 0.012 * out.max(0.0).powi(2);
        let blur = 0.6 + out.max(0.0) * 0.12;
        let colour = ground
            .river()
            .lerp(ground.shallows(), 0.7 * ramp(-2.0, 18.0, out));
        (
            colour,
            ramp(blur, -blur, across - width) * ramp(36.0, 14.0, out),
        )
    });
    canvas.keep_share(|point| share_at(side.beyond(point) - 3.0));
    canvas
}
