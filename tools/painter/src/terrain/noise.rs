//! Seeded randomness: dice, and smooth noise that can repeat without a seam.

use glam::{Vec2, vec2};
use std::f32::consts::TAU;

fn scramble(mut bits: u32) -> u32 {
    bits = (bits ^ bits >> 16).wrapping_mul(0x7feb_352d);
    bits = (bits ^ bits >> 15).wrapping_mul(0x846c_a68b);
    bits ^ bits >> 16
}

fn hash(seed: u32, x: i32, y: i32) -> u32 {
    let place = (x as u32).wrapping_mul(0x9e37_79b1) ^ (y as u32).wrapping_mul(0x85eb_ca77);
    scramble(place.wrapping_add(seed.wrapping_mul(0xc2b2_ae3d)))
}

/// Eases from 0 at `from` to 1 at `to`, whichever is the greater.
pub fn ramp(from: f32, to: f32, value: f32) -> f32 {
    let t = ((value - from) / (to - from)).clamp(0.0, 1.0);
    t * t * (3.0 - 2.0 * t)
}

pub struct Dice(u32);

impl Dice {
    pub fn new(seed: u32, x: i32, y: i32) -> Self {
        Self(hash(seed, x, y))
    }

    pub fn bits(&mut self) -> u32 {
        self.0 = self.0.wrapping_add(0x9e37_79b9);
        scramble(self.0)
    }

    pub fn between(&mut self, low: f32, high: f32) -> f32 {
        low + (high - low) * (self.bits() >> 8) as f32 / (1 << 24) as f32
    }

    pub fn spread(&mut self, most: f32) -> f32 {
        self.between(-most, most)
    }

    pub fn chance(&mut self, odds: f32) -> bool {
        self.between(0.0, 1.0) < odds
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.bits() as usize % choices.len()]
    }

    pub fn heading(&mut self) -> Vec2 {
        Vec2::from_angle(self.between(0.0, TAU))
    }

    /// A point in an ellipse of the hex's proportions, `radius` high.
    pub fn within(&mut self, radius: f32) -> Vec2 {
        self.heading() * self.between(0.0, 1.0).sqrt() * vec2(1.1, 1.0) * radius
    }

    pub fn noise(&mut self) -> Noise {
        Noise::repeating(self.bits(), Vec2::splat(2000.0))
    }
}

/// One point in each square of a grid that repeats every `period`, with its own dice:
/// those within `reach` of `centre`, from the top down.
pub fn scatter(seed: u32, period: Vec2, gap: f32, centre: Vec2, reach: Vec2) -> Vec<(Vec2, Dice)> {
    let count = (period / gap).round();
    let square = period / count;
    let first = ((centre - reach) / square).floor().as_ivec2();
    let last = ((centre + reach) / square).floor().as_ivec2();
    let mut points = Vec::new();
    for y in first.y..=last.y {
        for x in first.x..=last.x {
            let col = x.rem_euclid(count.x as i32);
            let row = y.rem_euclid(count.y as i32);
            let mut dice = Dice::new(seed, col, row);
            let jitter = vec2(dice.between(0.05, 0.95), dice.between(0.05, 0.95));
            points.push(((vec2(x as f32, y as f32) + jitter) * square, dice));
        }
    }
    points.sort_by(|a, b| a.0.y.total_cmp(&b.0.y));
    points
}

/// Gradient noise, roughly from -1 to 1.
#[derive(Clone, Copy)]
pub struct Noise {
    seed: u32,
    period: Vec2,
    /// How far the pattern drops for each pixel to the right.
    shear: f32,
}

impl Noise {
    pub fn repeating(seed: u32, period: Vec2) -> Self {
        Self {
            seed,
            period,
            shear: 0.0,
        }
    }

    /// The same about every hex, so that any two cells agree where they meet.
    pub fn on_every_hex(seed: u32) -> Self {
        Self {
            seed,
            period: vec2(90.0, 100.0),
            shear: 50.0 / 90.0,
        }
    }

    /// An unrelated pattern that repeats in the same way.
    pub fn other(self, index: u32) -> Self {
        Self {
            seed: scramble(self.seed ^ index),
            ..self
        }
    }

    /// `size` is the width of a typical blotch.
    pub fn at(self, point: Vec2, size: f32) -> f32 {
        let cols = ((self.period.x / size + 0.5) as i32).max(1);
        let rows = ((self.period.y / size + 0.5) as i32).max(1);
        // Whole periods are added so that truncation rounds down.
        let x = (point.x / self.period.x + 3.0) * cols as f32 + 0.37;
        let y = ((point.y - point.x * self.shear) / self.period.y + 3.0) * rows as f32 + 0.61;
        let col = x as i32;
        let row = y as i32;
        let x = x - col as f32;
        let y = y - row as f32;
        let corner = |right: i32, down: i32| {
            let bits = hash(self.seed, (col + right) % cols, (row + down) % rows);
            let dx = (bits & 255) as f32 - 127.5;
            let dy = (bits >> 8 & 255) as f32 - 127.5;
            (dx * (x - right as f32) + dy * (y - down as f32)) / 64.0
        };
        let ease = |t: f32| t * t * t * (t * (t * 6.0 - 15.0) + 10.0);
        let top = corner(0, 0);
        let bottom = corner(0, 1);
        let top = top + (corner(1, 0) - top) * ease(x);
        let bottom = bottom + (corner(1, 1) - bottom) * ease(x);
        top + (bottom - top) * ease(y)
    }

    /// With finer and fainter detail added.
    pub fn rough(self, point: Vec2, size: f32, octaves: u32) -> f32 {
        let octave = |index: u32| {
            let scale = (1 << index) as f32;
            self.other(index + 100).at(point, size / scale) / scale
        };
        (0..octaves).map(octave).sum::<f32>() * 0.8
    }

    /// A smoothly varying push in any direction.
    pub fn drift(self, point: Vec2, size: f32) -> Vec2 {
        vec2(
            self.other(201).at(point, size),
            self.other(202).at(point, size),
        )
    }
}

#[cfg(test)]
mod tests {
    use super::super::hex::HexSide;
    use super::*;

    #[test]
    fn repeating_noise_has_no_seam() {
        let period = vec2(540.0, 400.0);
        let sheet = Noise::repeating(1, period);
        let hex = Noise::on_every_hex(1);
        let mut dice = Dice::new(0, 0, 0);
        for _ in 0..100 {
            let point = dice.within(70.0);
            assert!(
                (sheet.rough(point, 37.0, 3) - sheet.rough(point + period, 37.0, 3)).abs() < 0.01
            );
            for side in HexSide::all() {
                assert!(
                    (hex.at(point, 23.0) - hex.at(point + side.neighbour(), 23.0)).abs() < 0.01
                );
            }
        }
    }
}
