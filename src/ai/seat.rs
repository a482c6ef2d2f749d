//! A player's only access to the battle: its side's view, and giving orders.

use crate::{
    domain::Side,
    rules::{Battle, Command, Event, UnitId, View},
};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct PlayedTurn {
    /// Those that the rules accepted.
    pub commands: Vec<Command>,
    pub refused: u32,
}

pub struct Seat<'a> {
    battle: &'a mut Battle,
    side: Side,
    played: PlayedTurn,
}

impl<'a> Seat<'a> {
    pub fn new(battle: &'a mut Battle) -> Self {
        Self {
            side: battle.active_side(),
            battle,
            played: PlayedTurn::default(),
        }
    }

    pub fn view(&self) -> View<'_> {
        self.battle.view(self.side)
    }

    pub fn roster(&self) -> Vec<UnitId> {
        self.view().own_units().map(|unit| unit.id).collect()
    }

    pub fn is_over(&self) -> bool {
        self.battle.verdict().is_some()
    }

    /// What this side saw happen; `None` if the rules refuse, or the battle is already over.
    pub fn order(&mut self, command: Command) -> Option<Vec<Event>> {
        if self.is_over() {
            return None;
        }
        let Ok(events) = self.battle.apply(&command) else {
            self.played.refused += 1;
            return None;
        };
        self.played.commands.push(command);
        let witnessed = |event: &Event| event.seen_by(self.view());
        Some(events.iter().filter_map(witnessed).collect())
    }

    pub fn end_turn(mut self) -> PlayedTurn {
        self.order(Command::EndTurn);
        self.played
    }
}
