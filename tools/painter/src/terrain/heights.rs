//! A cell's worth of raised land, and the light on it.

use super::canvas::{CELL, Canvas, Ink, SHADE};
use super::noise::ramp;
use glam::{Vec2, vec2};

const WIDTH: usize = CELL[0] as usize;
const DEPTH: usize = CELL[1] as usize;
const HALF: Vec2 = vec2(WIDTH as f32 / 2.0, DEPTH as f32 / 2.0);

pub struct Heights(Vec<f32>);

impl Heights {
    pub fn new(height: impl Fn(Vec2) -> f32) -> Self {
        let point = |index: usize| vec2((index % WIDTH) as f32, (index / WIDTH) as f32) - HALF;
        Self(
            (0..WIDTH * DEPTH)
                .map(|index| height(point(index)))
                .collect(),
        )
    }

    pub fn at(&self, point: Vec2) -> f32 {
        let place = (point + HALF).clamp(Vec2::ZERO, HALF * 2.0 - 1.01);
        let col = place.x as usize;
        let row = place.y as usize;
        let along = |row: usize| {
            let left = self.0[row * WIDTH + col];
            let right = self.0[row * WIDTH + col + 1];
            left + (right - left) * (place.x - col as f32)
        };
        along(row) + (along(row + 1) - along(row)) * (place.y - row as f32)
    }

    /// The rise for each pixel to the right and down.
    pub fn slope(&self, point: Vec2) -> Vec2 {
        let rise = |step: Vec2| self.at(point + step * 0.6) - self.at(point - step * 0.6);
        vec2(rise(Vec2::X), rise(Vec2::Y)) / 1.2
    }

    /// From -1, facing away from the light, through 0 on the level, to 1, facing it.
    pub fn light(&self, point: Vec2) -> f32 {
        let slope = self.slope(point);
        // A little to the side of the shadows, so that slopes facing the viewer catch some sun.
        slope.dot(vec2(0.9, 0.43)) / (1.0 + slope.length_squared()).sqrt()
    }

    /// How deep in the shadow of higher land `point` lies, from 0 to 1.
    pub fn shadow(&self, point: Vec2) -> f32 {
        let here = self.at(point);
        let over = |step: u8| {
            self.at(point - SHADE * 3.0 * f32::from(step)) - here - 1.9 * f32::from(step)
        };
        ramp(-0.5, 4.0, (1..10).map(over).fold(f32::MIN, f32::max))
    }

    /// The ground that shows at `pixel` when heights lean up the picture by `lean`.
    pub fn seen_at(&self, pixel: Vec2, lean: f32) -> Vec2 {
        (0..6).fold(pixel, |guess, _| pixel + Vec2::Y * lean * self.at(guess))
    }

    /// Lights and shades whatever lies beneath, without hiding it.
    pub fn emboss(&self, canvas: &mut Canvas, sunny: Ink, shady: Ink) {
        canvas.wash(|point| {
            let light = self.light(point);
            let (colour, strength) = if light > 0.0 { sunny } else { shady };
            (colour, strength * light.abs())
        });
    }
}
