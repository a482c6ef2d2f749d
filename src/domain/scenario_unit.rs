//! A unit as a scenario lists it.

use super::{Entrenchment, Equipment, Formation, Hex, Turn};
use std::sync::Arc;

/// A formation, with where and when it joins the battle.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ScenarioUnit {
    pub formation: Formation,
    pub arrival: Arrival,
    pub entrenchment: Entrenchment,
    /// The sea or air transport that it starts in.
    pub aboard: Option<Arc<Equipment>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Arrival {
    /// On the map from the start.
    Present(Hex),
    /// Enters by itself on that turn, at or near the hex.
    Marches(Turn, Hex),
    /// Its owner may place it from that turn on.
    Reserve(Turn),
}

impl Arrival {
    /// How far from its entry hex a reinforcement looks for room.
    pub const ENTRY_RADIUS: u8 = 3;
}

impl ScenarioUnit {
    pub fn new(formation: Formation, arrival: Arrival) -> Self {
        Self {
            formation,
            arrival,
            entrenchment: Entrenchment::MIN,
            aboard: None,
        }
    }

    /// What it moves as when it joins the battle.
    pub fn vehicle(&self) -> &Equipment {
        self.aboard.as_ref().unwrap_or(&self.formation.equipment)
    }
}
