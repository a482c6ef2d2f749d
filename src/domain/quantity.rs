//! Numbers that must not be mixed up, and those that must stay within bounds.

use std::fmt;

macro_rules! quantity {
    ($(#[$doc:meta])* $name:ident($inner:ty)) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name(pub $inner);

        impl $name {
            pub const ZERO: Self = Self(0);

            #[must_use]
            pub fn plus(self, other: Self) -> Self {
                Self(self.0.saturating_add(other.0))
            }

            /// Stops at zero.
            #[must_use]
            pub fn minus(self, other: Self) -> Self {
                Self(self.0.saturating_sub(other.0))
            }
        }

        impl fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                self.0.fmt(f)
            }
        }
    };
}

macro_rules! bounded {
    ($(#[$doc:meta])* $name:ident($inner:ty), $min:literal..=$max:literal) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name($inner);

        impl $name {
            pub const MIN: Self = Self($min);
            pub const MAX: Self = Self($max);

            pub fn new(value: impl Into<i64>) -> Option<Self> {
                let value = value.into();
                ($min..=$max).contains(&value).then(|| Self::clamped(value))
            }

            pub fn clamped(value: impl Into<i64>) -> Self {
                Self(value.into().clamp($min, $max) as $inner)
            }

            pub const fn get(self) -> $inner {
                self.0
            }
        }

        impl fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                self.0.fmt(f)
            }
        }
    };
}

quantity!(MovePoints(u8));
quantity!(Fuel(u16));
quantity!(Ammo(u8));
quantity!(Prestige(u32));

bounded!(
    /// A unit with no strength left does not exist.
    Strength(u8), 1..=15
);
bounded!(Experience(u16), 0..=599);
bounded!(Stars(u8), 0..=5);
bounded!(Entrenchment(u8), 0..=15);
bounded!(
    /// Counts from 1. Each side moves once a turn.
    Turn(u16), 1..=999
);

impl Strength {
    pub const FULL: Self = Self(10);
}

impl Turn {
    pub const FIRST: Self = Self::MIN;

    /// The position of this turn in a list with one item a turn.
    pub fn index(self) -> usize {
        usize::from(self.0 - 1)
    }
}

impl Experience {
    pub fn stars(self) -> Stars {
        Stars::clamped(self.0 / 100)
    }
}

impl From<Stars> for Experience {
    fn from(stars: Stars) -> Self {
        Self(u16::from(stars.0) * 100)
    }
}
