//! Everything that a player, person or computer, can ask for.

use super::{Job, UnitId};
use crate::domain::{EquipmentId, Hex, Lift};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Command {
    Move {
        unit: UnitId,
        to: Hex,
    },
    Attack {
        unit: UnitId,
        target: UnitId,
    },
    /// A strategic bomber hits the enemy town beneath it.
    BombTown {
        unit: UnitId,
    },
    Resupply {
        unit: UnitId,
    },
    Replace {
        unit: UnitId,
        with: Replacements,
    },
    Embark {
        unit: UnitId,
        lift: Lift,
    },
    /// Leaves a sea or air transport, by parachute if need be.
    Land {
        unit: UnitId,
        to: Hex,
    },
    Buy {
        loadout: Loadout,
        at: Hex,
    },
    Upgrade {
        unit: UnitId,
        loadout: Loadout,
    },
    /// Places a unit from the reserve, or shifts one before the first turn.
    Deploy {
        unit: UnitId,
        to: Hex,
    },
    Disband {
        unit: UnitId,
    },
    Rename {
        unit: UnitId,
        name: String,
    },
    /// A bomber supplies the cut-off friend beneath it.
    DropSupplies {
        unit: UnitId,
    },
    /// On mines or a bridge.
    Work {
        unit: UnitId,
        job: Job,
        at: Hex,
    },
    /// Picks one of the answers to [`View::question`](super::View::question), counted from 0.
    Answer {
        answer: usize,
    },
    /// Ends deployment too.
    EndTurn,
}

impl Command {
    /// The unit that it is given to.
    pub fn unit(&self) -> Option<UnitId> {
        match *self {
            Self::Move { unit, .. }
            | Self::Attack { unit, .. }
            | Self::BombTown { unit }
            | Self::Resupply { unit }
            | Self::Replace { unit, .. }
            | Self::Embark { unit, .. }
            | Self::Land { unit, .. }
            | Self::Upgrade { unit, .. }
            | Self::Deploy { unit, .. }
            | Self::Disband { unit }
            | Self::Rename { unit, .. }
            | Self::DropSupplies { unit }
            | Self::Work { unit, .. } => Some(unit),
            Self::Buy { .. } | Self::Answer { .. } | Self::EndTurn => None,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Replacements {
    /// Cheap, but they dilute experience.
    Green,
    /// They keep experience, and can add overstrength.
    Elite,
}

/// What a unit is equipped with.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Loadout {
    pub equipment: EquipmentId,
    pub transport: Option<EquipmentId>,
}
