//! The line that a river, road or trench takes between the sides of a hex.

use super::canvas::{Canvas, share_at};
use super::hex::{HexSide, HexSides};
use super::noise::Dice;
use glam::Vec2;
use std::f32::consts::PI;

pub type Path = Vec<Vec2>;

/// Where and at what slant a kind of line crosses the sides. The three values are for north,
/// north-east and south-east; opposite sides match them, so every cell joins every other.
#[derive(Clone, Copy)]
pub struct Crossings {
    pub shift: [f32; 3],
    pub slant: [f32; 3],
}

impl Crossings {
    pub const PLAIN: Self = Self {
        shift: [0.0; 3],
        slant: [0.0; 3],
    };

    pub fn point(self, side: HexSide) -> Vec2 {
        side.middle() + side.outward().perp() * side.sign() * self.shift[side.0 % 3]
    }

    pub fn inward(self, side: HexSide) -> Vec2 {
        Vec2::from_angle(self.slant[side.0 % 3]).rotate(-side.outward())
    }

    /// A hub that lets a line between two sides cut the corner.
    pub fn easy_hub(self, sides: HexSides) -> Vec2 {
        let sum: Vec2 = sides.iter().map(|side| self.point(side)).sum();
        sum / sides.count().max(1) as f32 * 0.62
    }

    /// One path from just outside each side to `hub`. The two sides furthest apart make one
    /// smooth line; each path strays up to `wander` pixels on its way.
    pub fn arms(self, sides: HexSides, hub: Vec2, wander: f32, dice: &mut Dice) -> Vec<Path> {
        let pairs = sides.iter().flat_map(|a| sides.iter().map(move |b| (a, b)));
        let span = |&(a, b): &(HexSide, HexSide)| self.point(b) - self.point(a);
        let Some(main) = pairs.max_by(|a, b| span(a).length().total_cmp(&span(b).length())) else {
            return Vec::new();
        };
        let through =
            Vec2::from_angle(dice.spread(wander * 0.13)).rotate(span(&main).normalize_or_zero());
        let arm = |side: HexSide| {
            let start = self.point(side);
            let inward = self.inward(side);
            let arriving = match (side == main.0, side == main.1) {
                (true, false) => through,
                (false, true) => -through,
                _ => (hub - start).normalize(),
            };
            let mut path = vec![
                start - inward * 9.0,
                start - inward * 6.0,
                start - inward * 3.0,
            ];
            path.extend(curve(start, inward, hub, arriving, dice.spread(wander)));
            path
        };
        sides.iter().map(arm).collect()
    }
}

/// From `start` to `end`, leaving and arriving on the given headings, and bowed sideways between.
pub fn curve(start: Vec2, leaving: Vec2, end: Vec2, arriving: Vec2, bow: f32) -> Path {
    const STEPS: u8 = 30;
    let handle = start.distance(end) * 0.42;
    let first = start + leaving * handle;
    let second = end - arriving * handle;
    let sideways = (end - start).perp() / 50.0;
    let point = |step: u8| {
        let t = f32::from(step) / f32::from(STEPS);
        let middle = first.lerp(second, t);
        let on_curve = start
            .lerp(first, t)
            .lerp(middle, t)
            .lerp(middle.lerp(second.lerp(end, t), t), t);
        on_curve + sideways * bow * (t * PI).sin().powi(2)
    };
    (0..=STEPS).map(point).collect()
}

/// Roughly where any road or river between `sides` runs.
pub fn corridor(sides: HexSides) -> Vec<Path> {
    let mut paths = Crossings::PLAIN.arms(
        sides,
        Crossings::PLAIN.easy_hub(sides),
        0.0,
        &mut Dice::new(0, 0, 0),
    );
    paths.extend((sides.count() < 2).then(|| vec![Vec2::ZERO]));
    paths
}

/// Draws out a line with fewer than two arms, to `length` from the hub on the far side.
pub fn complete(arms: &mut Vec<Path>, hub: Vec2, length: f32, heading: Vec2) {
    while arms.len() < 2 {
        let far = arms
            .first()
            .map_or(heading, |arm| (hub - arm[arm.len() - 2]).normalize());
        arms.push(curve(hub + far * length, -far, hub, -far, 0.0));
    }
}

/// Fades the paint out at each of `sides`, where the next cell takes over.
pub fn hand_over(canvas: &mut Canvas, sides: HexSides) {
    canvas.keep_share(|point| share_at(sides.beyond(point)));
}

/// How far `point` is from the nearest point that marks out `paths`.
pub fn clearance(paths: &[Path], point: Vec2) -> f32 {
    let distances = paths
        .iter()
        .flatten()
        .map(|mark| mark.distance_squared(point));
    distances.fold(f32::MAX, f32::min).sqrt()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_line_leaves_one_hex_just_as_it_enters_the_next() {
        let gates = Crossings {
            shift: [3.0, -8.0, 11.0],
            slant: [0.4, -0.2, 0.1],
        };
        for side in HexSide::all() {
            let facing = side.turned(3);
            assert!(
                gates
                    .point(side)
                    .abs_diff_eq(side.neighbour() + gates.point(facing), 0.001)
            );
            assert!(gates.inward(side).abs_diff_eq(-gates.inward(facing), 0.001));
        }
    }
}
