//! One building, seen from above and a little to the south.

use super::canvas::{Canvas, SHADE, moved};
use super::palette::{Colour, Ground, SNOW};
use glam::{Vec2, vec2};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Roof {
    Gabled,
    Flat,
    Spire,
    Dome,
}

#[derive(Clone, Copy)]
pub struct Building {
    pub centre: Vec2,
    /// The direction of its length.
    pub along: Vec2,
    /// Half its length and half its depth.
    pub half: Vec2,
    pub height: f32,
    pub roof: Roof,
    pub roofing: Colour,
    pub walls: Colour,
}

impl Building {
    /// A point of the ground plan, from -1 to 1 each way.
    fn at(&self, x: f32, y: f32) -> Vec2 {
        self.centre + self.along.rotate(self.half * vec2(x, y))
    }

    pub fn corners(&self) -> [Vec2; 4] {
        [
            self.at(-1.0, -1.0),
            self.at(1.0, -1.0),
            self.at(1.0, 1.0),
            self.at(-1.0, 1.0),
        ]
    }

    pub fn overlaps(&self, other: &Self) -> bool {
        let extent = |of: &Self, axis: Vec2| {
            of.half
                .dot(vec2(of.along.dot(axis), of.along.perp().dot(axis)).abs())
        };
        let axes = [
            self.along,
            self.along.perp(),
            other.along,
            other.along.perp(),
        ];
        axes.iter().all(|&axis| {
            (other.centre - self.centre).dot(axis).abs()
                < extent(self, axis) + extent(other, axis) + 0.2
        })
    }

    fn paint_shadow(&self, canvas: &mut Canvas, ground: Ground) {
        let throw = SHADE * self.height * 0.45;
        let spine = [self.at(-1.0, 0.0), self.at(1.0, 0.0)];
        for step in [0.4, 1.6] {
            canvas.band(
                &moved(&spine, throw * step),
                self.half.y * 2.0 + 1.0,
                (ground.shadow(), 0.27),
            );
        }
    }

    fn paint(&self, canvas: &mut Canvas, ground: Ground) {
        let up = vec2(0.0, -self.height * 0.75);
        let corners = self.corners();
        let edges = || (0..4).map(|index| (corners[index], corners[(index + 1) % 4]));
        let facing = |a: Vec2, b: Vec2| -(b - a).perp().normalize();
        for (a, b) in edges().filter(|&(a, b)| facing(a, b).y > 0.0) {
            let lit = 0.8 - 0.25 * facing(a, b).x;
            canvas.polygon(&[a, b, b + up, a + up], (self.walls * lit, 1.0));
        }
        let roofing = self.roofing * ground.choose([1.0, 0.92, 0.95]);
        let pitch = |facing: Vec2| (roofing * (0.97 - 0.3 * facing.dot(SHADE)), 1.0);
        let mut eaves = moved(&corners, up);
        eaves.push(eaves[0]);
        canvas.line(&eaves, 0.9, (self.roofing * 0.42, 0.75));
        canvas.polygon(&eaves, (roofing, 1.0));
        match self.roof {
            Roof::Gabled => {
                let ridge =
                    [self.at(-1.0, 0.0), self.at(1.0, 0.0)].map(|end| end + up - Vec2::Y * 0.8);
                for hand in [-1.0, 1.0] {
                    let slope = [
                        self.at(-1.0, hand) + up,
                        self.at(1.0, hand) + up,
                        ridge[1],
                        ridge[0],
                    ];
                    canvas.polygon(&slope, pitch(self.along.perp() * hand));
                    // The sun has cleared the slopes that face south.
                    if ground.is_frozen() && self.along.perp().dot(SHADE) * hand < 0.0 {
                        canvas.polygon(&slope, (SNOW, 0.92));
                    }
                }
                canvas.band(&ridge, 0.6, (roofing * 1.35, 0.6));
            }
            Roof::Flat => {
                let terrace = Self {
                    centre: self.centre + up + SHADE * 0.3,
                    half: self.half - 1.1,
                    ..*self
                };
                canvas.polygon(&terrace.corners(), (roofing * 0.9, 1.0));
            }
            Roof::Spire => {
                for (a, b) in edges().filter(|&(a, b)| facing(a, b).y > -0.5) {
                    canvas.polygon(
                        &[a + up, b + up, self.centre + up * 2.2],
                        pitch(facing(a, b)),
                    );
                }
            }
            Roof::Dome => {
                for (shift, size, tone) in [
                    (0.2, 0.9, 0.55),
                    (0.0, 0.85, 0.85),
                    (-0.2, 0.6, 1.05),
                    (-0.35, 0.3, 1.15),
                ] {
                    let top = self.centre + up * 1.2 + SHADE * shift * self.half.y;
                    canvas.disc(top, size * self.half.y, (roofing * tone, 1.0));
                }
            }
        }
    }
}

/// All the shadows, then the buildings from the back to the front.
pub fn paint_buildings(canvas: &mut Canvas, mut buildings: Vec<Building>, ground: Ground) {
    buildings.sort_by(|a, b| a.centre.y.total_cmp(&b.centre.y));
    for building in &buildings {
        building.paint_shadow(canvas, ground);
    }
    for building in &buildings {
        building.paint(canvas, ground);
    }
}
