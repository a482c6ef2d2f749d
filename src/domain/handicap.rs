//! Making a battle easier for one side before it begins. The dice and the fog are never touched.

use super::Side;
use std::{cmp::Ordering, fmt, str::FromStr};

/// From -3 to 3. Above zero it favours the first side, and below zero the second.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Handicap(i8);

#[derive(Debug, PartialEq, Eq, thiserror::Error)]
#[error("a handicap is a whole number from -3 to 3")]
pub struct BadHandicap;

/// What a handicap has done to a scenario. A save holds the figures, so that its briefing stays
/// true if a later version makes the steps larger or smaller.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct HandicapTerms {
    pub handicap: Handicap,
    /// By each unit of the favoured side, reinforcements included.
    pub stars_gained: u8,
    /// By each unit of the other side. None loses its last point.
    pub strength_lost: u8,
    /// The other side's purse and income, in percent of what they were.
    pub prestige_percent: u8,
}

impl Handicap {
    pub const NONE: Self = Self(0);
    pub const MIN: Self = Self(-3);
    pub const MAX: Self = Self(3);

    pub const fn new(value: i8) -> Option<Self> {
        if Self::MIN.0 <= value && value <= Self::MAX.0 {
            Some(Self(value))
        } else {
            None
        }
    }

    /// In ascending order.
    pub fn all() -> impl DoubleEndedIterator<Item = Self> {
        (Self::MIN.0..=Self::MAX.0).map(Self)
    }

    pub const fn get(self) -> i8 {
        self.0
    }

    /// With the sign turned for the second side: from how far `side` is favoured to how far the
    /// first side is, or back.
    #[must_use]
    pub fn for_side(self, side: Side) -> Self {
        match side {
            Side::First => self,
            Side::Second => Self(-self.0),
        }
    }

    pub fn favoured(self) -> Option<Side> {
        match self.cmp(&Self::NONE) {
            Ordering::Greater => Some(Side::First),
            Ordering::Equal => None,
            Ordering::Less => Some(Side::Second),
        }
    }

    pub fn terms(self) -> Option<HandicapTerms> {
        let (stars_gained, strength_lost, prestige_percent) = match self.0.abs() {
            0 => return None,
            1 => (1, 1, 75),
            2 => (2, 3, 50),
            _ => (3, 6, 25),
        };
        Some(HandicapTerms {
            handicap: self,
            stars_gained,
            strength_lost,
            prestige_percent,
        })
    }
}

impl FromStr for Handicap {
    type Err = BadHandicap;

    fn from_str(text: &str) -> Result<Self, BadHandicap> {
        text.parse().ok().and_then(Self::new).ok_or(BadHandicap)
    }
}

/// Signed, unless it is zero.
impl fmt::Display for Handicap {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            0 => write!(f, "0"),
            value => write!(f, "{value:+}"),
        }
    }
}

impl HandicapTerms {
    /// Without the half that would change `side`.
    #[must_use]
    pub fn sparing(mut self, side: Side) -> Self {
        if self.handicap.favoured() == Some(side) {
            self.stars_gained = 0;
        } else {
            self.strength_lost = 0;
            self.prestige_percent = 100;
        }
        self
    }
}
