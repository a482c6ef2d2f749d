//! Plain white shapes, which the board tints.

use crate::{art::HEX_SIZE, domain::Side};
use bevy::math::{Vec2, vec2};
use image::{Rgba, RgbaImage};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Shape {
    /// A wash, brighter at its rim.
    HexWash,
    /// A wash with stripes, to tell it from the plain one without colour.
    HexHatch,
    HexRing,
    /// A broken ring.
    HexDashes,
    HexGrid,
    /// The sides' strength plates differ in outline as well as colour.
    Plate(Side),
    Shadow,
}

impl Shape {
    pub fn paint(self) -> RgbaImage {
        let size = match self {
            Self::Plate(_) => vec2(96.0, 56.0),
            Self::Shadow => vec2(64.0, 32.0),
            _ => Vec2::from(HEX_SIZE) * 2.0,
        };
        RgbaImage::from_fn(size.x as u32, size.y as u32, |x, y| {
            let point = vec2(x as f32, y as f32) + 0.5 - size / 2.0;
            Rgba([
                255,
                255,
                255,
                (self.cover(point, size / 2.0).clamp(0.0, 1.0) * 255.0) as u8,
            ])
        })
    }

    /// How opaque it is at `point`, measured from its centre.
    fn cover(self, point: Vec2, half: Vec2) -> f32 {
        let within = |depth: f32| (depth + 0.5).clamp(0.0, 1.0);
        let depth = hex_depth(point, half, half.x / 2.0);
        let band = |from: f32, to: f32| within(depth - from) * within(to - depth);
        match self {
            Self::HexWash => within(depth - 4.0) * 0.17 + band(4.0, 7.0) * 0.55,
            Self::HexHatch => {
                let stripe = within(((point.x + point.y).rem_euclid(34.0) - 17.0).abs() - 11.0);
                within(depth - 4.0) * (0.08 + stripe * 0.3) + band(4.0, 7.0) * 0.55
            }
            Self::HexRing => band(2.0, 10.0),
            Self::HexDashes => {
                let dash = (point.to_angle() * 18.0).cos() * 6.0 + 2.0;
                band(4.0, 20.0) * within(dash)
            }
            Self::HexGrid => band(0.0, 1.6),
            Self::Plate(Side::First) => {
                let corner = point.abs() - (half - 14.0);
                within(12.0 - corner.max(Vec2::ZERO).length())
            }
            Self::Plate(Side::Second) => within(hex_depth(point, half, 20.0) - 2.0),
            Self::Shadow => (1.0 - (point / half).length()) * 1.6,
        }
    }
}

/// How far `point` is inside a flat-topped hexagon whose points stick out by `tip`.
fn hex_depth(point: Vec2, half: Vec2, tip: f32) -> f32 {
    let slope = vec2(half.y, tip).normalize();
    (half.y - point.y.abs()).min((vec2(half.x, 0.0) - point.abs()).dot(slope))
}
