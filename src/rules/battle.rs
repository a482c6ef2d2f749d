//! A battle in progress.

use super::{
    Command, DiceState, Event, Force, Phase, Refusal, Unit, View, dice::Dice, execute::Execution,
    state::State, weather,
};
use crate::domain::*;
use std::{collections::BTreeSet, sync::Arc};

/// The same scenario, seed and commands give the same battle on every platform.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Battle {
    pub(super) state: State,
    pub(super) dice: Dice,
}

impl Battle {
    pub fn new(scenario: Arc<Scenario>, seed: u64) -> Self {
        let mut dice = Dice::new(seed);
        let weather = weather::roll(&scenario, &mut dice);
        let mut battle = Self {
            state: State::opening(scenario, weather),
            dice,
        };
        battle.execution().open();
        battle
    }

    /// Carries out a command of the side whose turn it is. A refusal changes nothing.
    pub fn apply(&mut self, command: &Command) -> Result<Vec<Event>, Refusal> {
        let mut execution = self.execution();
        execution.run(command)?;
        execution.follow_up();
        Ok(execution.events)
    }

    fn execution(&mut self) -> Execution<'_> {
        Execution {
            state: &mut self.state,
            dice: &mut self.dice,
            events: Vec::new(),
        }
    }

    pub fn view(&self, side: Side) -> View<'_> {
        View {
            state: &self.state,
            side,
            fog: true,
        }
    }

    /// With the fog lifted: for spectators, replays and tools, never for a player.
    pub fn open_view(&self, side: Side) -> View<'_> {
        View {
            state: &self.state,
            side,
            fog: false,
        }
    }

    pub fn scenario(&self) -> &Arc<Scenario> {
        self.state.scenario()
    }

    pub fn turn(&self) -> Turn {
        self.state.turn
    }

    pub fn active_side(&self) -> Side {
        self.state.active
    }

    pub fn verdict(&self) -> Option<&Verdict> {
        match &self.state.phase {
            Phase::Over(verdict) => Some(verdict),
            _ => None,
        }
    }

    pub fn dice(&self) -> DiceState {
        self.dice.state()
    }

    /// Those that it began with, and those that its effects have left.
    pub fn marks(&self) -> &BTreeSet<MarkId> {
        &self.state.marks
    }

    pub fn force(&self, side: Side) -> &Force {
        &self.state.forces[side]
    }

    /// Σ cost × strength / 10 over the side's units on the map.
    pub fn value(&self, side: Side) -> f64 {
        self.state.units.of(side).map(Unit::worth).sum::<u64>() as f64 / 10.0
    }
}
