//! The shape of a hex, about its own centre, and the sides by which things leave it.

use glam::{Vec2, vec2};

/// One of the six sides, counted clockwise from north.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct HexSide(pub usize);

impl HexSide {
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        (0..6).map(Self)
    }

    pub fn turned(self, steps: usize) -> Self {
        Self((self.0 + steps) % 6)
    }

    /// The centre of the hex beyond this side.
    pub fn neighbour(self) -> Vec2 {
        const STEPS: [Vec2; 3] = [vec2(0.0, -100.0), vec2(90.0, -50.0), vec2(90.0, 50.0)];
        STEPS[self.0 % 3] * self.sign()
    }

    pub fn middle(self) -> Vec2 {
        self.neighbour() / 2.0
    }

    pub fn outward(self) -> Vec2 {
        const NORMALS: [Vec2; 3] = [
            vec2(0.0, -1.0),
            vec2(0.857_493, -0.514_496),
            vec2(0.857_493, 0.514_496),
        ];
        NORMALS[self.0 % 3] * self.sign()
    }

    /// Opposite sides have opposite signs.
    pub fn sign(self) -> f32 {
        if self.0 < 3 { 1.0 } else { -1.0 }
    }

    /// How far `point` lies past the line of this side.
    pub fn beyond(self, point: Vec2) -> f32 {
        (point - self.middle()).dot(self.outward())
    }
}

/// A set of sides, one bit each. The game asks for cells by this number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct HexSides(pub u32);

impl HexSides {
    pub fn has(self, side: HexSide) -> bool {
        self.0 >> side.0 & 1 == 1
    }

    pub fn iter(self) -> impl Iterator<Item = HexSide> + Clone {
        HexSide::all().filter(move |&side| self.has(side))
    }

    pub fn count(self) -> u32 {
        self.0.count_ones()
    }

    /// How many unbroken runs of sides there are.
    pub fn runs(self) -> u32 {
        self.iter().filter(|side| !self.has(side.turned(1))).count() as u32
    }

    /// Whether no two of the sides meet at a corner.
    pub fn are_apart(self) -> bool {
        self.runs() == self.count()
    }

    /// How far `point` lies past the nearest of these sides.
    pub fn beyond(self, point: Vec2) -> f32 {
        let distances = self.iter().map(|side| side.beyond(point));
        distances.fold(-100.0, f32::max)
    }
}

/// How far `point` lies outside the hex; negative within it.
pub fn outside(point: Vec2) -> f32 {
    let point = point.abs();
    HexSide(2).beyond(point).max(point.y - 50.0)
}

pub fn centre(col: u32, row: u32) -> Vec2 {
    vec2(col as f32 * 90.0, (row * 100 + col % 2 * 50) as f32)
}

/// The size of a pattern that repeats after so many columns and rows.
pub const fn period([cols, rows]: [u32; 2]) -> Vec2 {
    vec2(cols as f32 * 90.0, rows as f32 * 100.0)
}
