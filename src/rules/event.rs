//! What happened, in the order it should be shown.

use super::{GoalStatus, Job, UnitId, View};
use crate::domain::*;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Event {
    /// The path starts where the unit stood.
    Moved {
        unit: UnitId,
        path: Vec<Hex>,
    },
    /// Its move was cut short by an enemy that it had not seen.
    Halted {
        unit: UnitId,
        at: Hex,
        ambushed: bool,
    },
    RuggedDefence {
        unit: UnitId,
        at: Hex,
    },
    Evaded {
        unit: UnitId,
        at: Hex,
    },
    Fired {
        unit: UnitId,
        from: Hex,
        role: Role,
        target: UnitId,
        at: Hex,
        kills: u8,
        suppressed: u8,
    },
    Retreated {
        unit: UnitId,
        from: Hex,
        to: Hex,
    },
    Removed {
        unit: UnitId,
        at: Hex,
        fate: Fate,
    },
    Captured {
        side: Side,
        at: Hex,
        prestige: Prestige,
    },
    TownBombed {
        unit: UnitId,
        at: Hex,
    },
    Resupplied {
        unit: UnitId,
        at: Hex,
    },
    Reinforced {
        unit: UnitId,
        at: Hex,
        points: u8,
    },
    Embarked {
        unit: UnitId,
        at: Hex,
        lift: Lift,
    },
    Landed {
        unit: UnitId,
        from: Hex,
        to: Hex,
        drifted: bool,
    },
    /// Bought, deployed or marched in.
    Placed {
        unit: UnitId,
        at: Hex,
    },
    Upgraded {
        unit: UnitId,
    },
    Renamed {
        unit: UnitId,
    },
    /// It has just lost its supply line.
    CutOff {
        unit: UnitId,
        at: Hex,
    },
    SupplyRestored {
        unit: UnitId,
        at: Hex,
    },
    /// It has lost a strength point for being cut off.
    Weakened {
        unit: UnitId,
        at: Hex,
    },
    SuppliesDropped {
        unit: UnitId,
        target: UnitId,
        at: Hex,
    },
    /// It may move and attack again.
    Overran {
        unit: UnitId,
        at: Hex,
    },
    MinesFound {
        side: Side,
        at: Hex,
    },
    StruckMines {
        unit: UnitId,
        at: Hex,
        losses: u8,
    },
    /// With no unit, the scenario did it, or an enemy out of sight.
    Worked {
        unit: Option<UnitId>,
        job: Job,
        at: Hex,
    },
    LeaderEmerged {
        unit: UnitId,
        at: Hex,
    },
    /// Given, met or failed. `goal` is its position in the scenario.
    GoalChanged {
        goal: usize,
        status: GoalStatus,
    },
    /// `event` is its position in the scenario.
    Happened {
        event: usize,
    },
    Answered {
        event: usize,
        answer: usize,
    },
    DeploymentBegan {
        side: Side,
    },
    TurnBegan {
        side: Side,
        turn: Turn,
    },
    Ended(Verdict),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Support,
    Attack,
    Answer,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fate {
    Destroyed,
    Surrendered,
    /// An aircraft out of fuel.
    Crashed,
    Disbanded,
    Escaped,
}

impl Event {
    /// As much of it as that side witnessed. An enemy's path may have gaps where it was hidden.
    pub fn seen_by(&self, view: View) -> Option<Self> {
        let witnessed = |unit: &UnitId, hex: &Hex| unit.side == view.side() || view.sees(*hex);
        let seen = match self {
            Self::Moved { unit, path } => {
                let path: Vec<_> = path
                    .iter()
                    .copied()
                    .filter(|hex| witnessed(unit, hex))
                    .collect();
                return (!path.is_empty()).then_some(Self::Moved { unit: *unit, path });
            }
            Self::Retreated { unit, from, to } if !witnessed(unit, to) => {
                let path = vec![*from];
                return witnessed(unit, from).then_some(Self::Moved { unit: *unit, path });
            }
            Self::Landed { unit, from, to, .. } if !witnessed(unit, from) => {
                return witnessed(unit, to).then_some(Self::Placed {
                    unit: *unit,
                    at: *to,
                });
            }
            &Self::Worked { unit, job, at } => {
                let is_secret =
                    job == Job::LayMines && unit.is_some_and(|unit| unit.side != view.side());
                let unit = unit.filter(|&unit| view.unit(unit).is_some());
                return (!is_secret || !view.fog).then_some(Self::Worked { unit, job, at });
            }
            Self::MinesFound { side, .. } => *side == view.side() || !view.fog,
            Self::GoalChanged { goal, .. } => view.knows(&view.state.scenario().goals[*goal]),
            Self::Happened { event } | Self::Answered { event, .. } => {
                view.state.scenario().events[*event].side == view.side() || !view.fog
            }
            Self::Halted { unit, at, .. }
            | Self::RuggedDefence { unit, at }
            | Self::Evaded { unit, at }
            | Self::Retreated { unit, to: at, .. }
            | Self::Removed { unit, at, .. }
            | Self::TownBombed { unit, at }
            | Self::Resupplied { unit, at }
            | Self::Reinforced { unit, at, .. }
            | Self::Embarked { unit, at, .. }
            | Self::Landed { unit, to: at, .. }
            | Self::CutOff { unit, at }
            | Self::SupplyRestored { unit, at }
            | Self::Weakened { unit, at }
            | Self::SuppliesDropped { unit, at, .. }
            | Self::Overran { unit, at }
            | Self::StruckMines { unit, at, .. }
            | Self::LeaderEmerged { unit, at }
            | Self::Placed { unit, at } => witnessed(unit, at),
            Self::Captured { side, at, .. } => *side == view.side() || view.sees(*at),
            Self::Upgraded { unit } | Self::Renamed { unit } => view.unit(*unit).is_some(),
            // Both sides take part in every fight.
            Self::Fired { .. } => true,
            Self::DeploymentBegan { .. } | Self::TurnBegan { .. } | Self::Ended(_) => true,
        };
        seen.then(|| self.clone())
    }
}
