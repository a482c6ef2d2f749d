//! A battle together with how it got there: the recording, and undo.

use super::{Battle, Command, Event, Refusal, View};
use crate::domain::{Element, Scenario};
use std::sync::Arc;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Journal {
    battle: Battle,
    commands: Vec<Command>,
    /// The battle before each of the last commands, as far back as undo may go.
    undoable: Vec<Battle>,
}

impl Journal {
    pub fn new(scenario: Arc<Scenario>, seed: u64) -> Self {
        Self {
            battle: Battle::new(scenario, seed),
            commands: Vec::new(),
            undoable: Vec::new(),
        }
    }

    /// Picks up a saved battle. Undo comes back too, if the commands still lead to that state.
    pub fn resume(battle: Battle, commands: Vec<Command>) -> Self {
        let mut replayed = Self::new(battle.scenario().clone(), battle.dice().seed);
        // Undo never crosses the end of a turn, so no earlier states need keeping.
        let this_turn = commands
            .iter()
            .rposition(|command| *command == Command::EndTurn)
            .map_or(0, |end| end + 1);
        let (earlier, recent) = commands.split_at(this_turn);
        let agrees = earlier
            .iter()
            .all(|command| replayed.battle.apply(command).is_ok())
            && recent
                .iter()
                .all(|command| replayed.apply(command.clone()).is_ok())
            && replayed.battle == battle;
        Self {
            battle,
            commands,
            undoable: if agrees {
                replayed.undoable
            } else {
                Vec::new()
            },
        }
    }

    pub fn battle(&self) -> &Battle {
        &self.battle
    }

    /// Every command that has not been undone, in order.
    pub fn commands(&self) -> &[Command] {
        &self.commands
    }

    pub fn apply(&mut self, command: Command) -> Result<Vec<Event>, Refusal> {
        let before = self.battle.clone();
        let events = self.battle.apply(&command)?;
        let now = &self.battle;
        let side = before.active_side();
        let is_final = command == Command::EndTurn
            || now.dice() != before.dice()
            || now.state.seen[side] != before.state.seen[side]
            || now.verdict().is_some()
            || events.iter().any(|event| teaches(event, now.view(side)));
        if is_final {
            self.undoable.clear();
        } else {
            self.undoable.push(before);
        }
        self.commands.push(command);
        Ok(events)
    }

    /// False after a command that rolled dice, ended a turn or showed the player something new.
    pub fn can_undo(&self) -> bool {
        !self.undoable.is_empty()
    }

    /// Takes back the last command and returns it, if that is allowed.
    pub fn undo(&mut self) -> Option<Command> {
        self.battle = self.undoable.pop()?;
        self.commands.pop()
    }
}

/// Whether the side has learnt something that taking the command back would not make it forget.
fn teaches(event: &Event, view: View) -> bool {
    match event {
        Event::Fired { .. }
        | Event::TownBombed { .. }
        | Event::MinesFound { .. }
        | Event::Happened { .. }
        | Event::Answered { .. }
        | Event::GoalChanged { .. } => true,
        // That there are no mines on the way is worth knowing too.
        Event::Moved { unit, .. } | Event::Landed { unit, .. } | Event::Placed { unit, .. } => {
            let is_on_land = view
                .unit(*unit)
                .is_none_or(|unit| unit.element() == Element::Land);
            is_on_land && !view.is_deploying() && view.suspects_mines()
        }
        _ => false,
    }
}
