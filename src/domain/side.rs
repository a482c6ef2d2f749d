//! The two sides of a battle, and the nations that fight on them.

use super::{IconId, NationId};
use enum_map::{Enum, EnumMap};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Enum)]
pub enum Side {
    /// Moves first in every turn.
    First,
    Second,
}

pub type PerSide<T> = EnumMap<Side, T>;

impl Side {
    pub const BOTH: [Self; 2] = [Self::First, Self::Second];

    #[must_use]
    pub fn enemy(self) -> Self {
        match self {
            Self::First => Self::Second,
            Self::Second => Self::First,
        }
    }

    pub fn index(self) -> usize {
        self as usize
    }

    pub fn from_index(index: usize) -> Option<Self> {
        Self::BOTH.get(index).copied()
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Nation {
    pub id: NationId,
    pub name: String,
    pub flag: IconId,
}
