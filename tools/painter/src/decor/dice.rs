//! Seeded randomness: a stream of numbers, and smooth noise over the plane.

use fastrand::Rng;

use super::pen::{ease, lerp};

pub struct Dice(Rng);

impl Dice {
    pub fn new(seed: u64) -> Self {
        Self(Rng::with_seed(seed))
    }

    pub fn between(&mut self, low: f32, high: f32) -> f32 {
        lerp(low, high, self.0.f32())
    }
}

/// Cloudy noise between 0 and 1, whose largest features are about one unit across.
pub fn clouds(x: f32, y: f32) -> f32 {
    let octave = |scale: f32| smooth(x * scale + scale * 7.3, y * scale - scale * 3.1) / scale;
    [1., 2., 4., 8.].map(octave).iter().sum::<f32>() / 1.875
}

fn smooth(x: f32, y: f32) -> f32 {
    let left = x.floor();
    let top = y.floor();
    let corner = |x: f32, y: f32| {
        let seed = (x as i64 * 0x9e37_79b9 + y as i64 * 0x85eb_ca6b) as u64;
        Rng::with_seed(seed).f32()
    };
    let row = |y| {
        lerp(
            corner(left, y),
            corner(left + 1., y),
            ease(0., 1., x - left),
        )
    };
    lerp(row(top), row(top + 1.), ease(0., 1., y - top))
}
