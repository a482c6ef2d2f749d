//! The colours of the land in each state of the ground.

use glam::{Vec3, vec3};

/// Red, green and blue, from 0 to 1.
pub type Colour = Vec3;

pub const fn rgb(hex: u32) -> Colour {
    let [_, red, green, blue] = hex.to_be_bytes();
    vec3(
        red as f32 / 255.0,
        green as f32 / 255.0,
        blue as f32 / 255.0,
    )
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ground {
    Dry,
    Muddy,
    Frozen,
}

impl Ground {
    pub const ALL: [Self; 3] = [Self::Dry, Self::Muddy, Self::Frozen];

    pub fn name(self) -> &'static str {
        self.choose(["dry", "muddy", "frozen"])
    }

    /// One of three values, given as dry, muddy, frozen.
    pub fn choose<T: Copy>(self, values: [T; 3]) -> T {
        values[self as usize]
    }

    pub fn colour(self, colours: [u32; 3]) -> Colour {
        rgb(self.choose(colours))
    }

    pub fn is_frozen(self) -> bool {
        self == Self::Frozen
    }

    pub fn shadow(self) -> Colour {
        self.colour([0x232c26, 0x1e2320, 0x3c4c68])
    }

    pub fn sunlight(self) -> Colour {
        self.colour([0xf2ebc0, 0xd0c8a4, 0xffffff])
    }

    pub fn sand(self) -> Colour {
        self.colour([0xd4c096, 0xb5a280, 0xddd6c4])
    }

    pub fn earth(self) -> Colour {
        self.colour([0x9a8660, 0x675640, 0x9c968e])
    }

    pub fn concrete(self) -> Colour {
        self.colour([0xc4bfae, 0xa5a195, 0xaeb2b5])
    }

    pub fn deep_water(self) -> Colour {
        self.colour([0x4d748a, 0x4a6575, 0x4e697e])
    }

    pub fn shallows(self) -> Colour {
        self.colour([0x76a7aa, 0x6c8a8b, 0x7b9fb2])
    }

    pub fn river(self) -> Colour {
        self.colour([0x6595a8, 0x668690, 0x8fb5cc])
    }
}

pub const SNOW: Colour = rgb(0xf1f4f6);
