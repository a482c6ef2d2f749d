//! What a hex is made of, and what it costs to enter.

use super::{Entrenchment, Ground, MovePoints, MoveTypeId, TerrainId};
use enum_map::EnumMap;
use std::collections::BTreeMap;
use strum::{Display, EnumString, IntoStaticStr, VariantArray};

/// How the rules treat a terrain. A pack may have several terrains of one kind.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, Hash, Display, EnumString, IntoStaticStr, VariantArray,
)]
#[strum(serialize_all = "kebab-case")]
pub enum TerrainKind {
    Ocean,
    Port,
    Rough,
    Mountain,
    City,
    Clear,
    Forest,
    Swamp,
    Airfield,
    Fortification,
    Bocage,
    Desert,
    RoughDesert,
    Escarpment,
}

impl TerrainKind {
    /// Where infantry gets near enough to fight a vehicle's close defence.
    pub fn is_close(self) -> bool {
        use TerrainKind::*;
        matches!(
            self,
            City | Port | Forest | Mountain | Bocage | Fortification
        )
    }

    pub fn is_desert(self) -> bool {
        matches!(self, Self::Desert | Self::RoughDesert)
    }

    pub fn base_entrenchment(self) -> Entrenchment {
        Entrenchment::clamped(match self {
            Self::Fortification => 4,
            Self::City => 3,
            Self::Forest | Self::Mountain | Self::Bocage => 2,
            Self::Rough | Self::Port => 1,
            _ => 0,
        })
    }
}

/// Ordered from cheapest to dearest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum EntryCost {
    Points(MovePoints),
    /// Takes all movement: it can only be the first step of a turn, and ends the move.
    All,
    Barred,
}

pub type CostByGround = EnumMap<Ground, EntryCost>;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Terrain {
    pub id: TerrainId,
    pub name: String,
    pub kind: TerrainKind,
    /// The most initiative that counts when land units fight for this hex.
    pub initiative_cap: Option<u8>,
    /// A movement type that is not listed is barred.
    pub costs: BTreeMap<MoveTypeId, CostByGround>,
}
