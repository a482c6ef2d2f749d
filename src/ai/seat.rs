//! A player's only access to the battle: its side's view, and giving orders.

use crate::{
    domain::Side,
    rules::{Battle, Command, Event, Fate, UnitId, View},
};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct PlayedTurn {
    /// Those that the rules accepted.
    pub commands: Vec<Command>,
    pub refused: u32,
}

pub struct Seat<'a> {
    access: Access<'a>,
    side: Side,
    played: PlayedTurn,
    removals: Vec<(UnitId, Fate)>,
    is_held_back: Box<OrderTest>,
}

type OrderTest = dyn Fn(View, &Command) -> bool;

enum Access<'a> {
    Player(&'a mut Battle),
    /// Its first allowed order is noted and not carried out, and that ends its turn.
    Adviser(View<'a>),
}

impl<'a> Seat<'a> {
    pub fn new(battle: &'a mut Battle) -> Self {
        Self::with(battle.active_side(), Access::Player(battle))
    }

    pub fn advising(view: View<'a>) -> Self {
        Self::with(view.side(), Access::Adviser(view))
    }

    fn with(side: Side, access: Access<'a>) -> Self {
        Self {
            access,
            side,
            played: PlayedTurn::default(),
            removals: Vec::new(),
            is_held_back: Box::new(|_, _| false),
        }
    }

    /// From now on, the orders that pass `test` come to nothing. They never reach the rules.
    pub fn hold_back(&mut self, test: impl Fn(View, &Command) -> bool + 'static) {
        self.is_held_back = Box::new(test);
    }

    pub fn view(&self) -> View<'_> {
        match &self.access {
            Access::Player(battle) => battle.view(self.side),
            Access::Adviser(view) => *view,
        }
    }

    pub fn roster(&self) -> Vec<UnitId> {
        self.view().own_units().map(|unit| unit.id).collect()
    }

    pub fn is_over(&self) -> bool {
        match &self.access {
            Access::Player(battle) => battle.verdict().is_some(),
            Access::Adviser(_) => !self.played.commands.is_empty(),
        }
    }

    /// What this side saw happen; `None` if nothing did, or the battle is already over.
    pub fn order(&mut self, command: Command) -> Option<Vec<Event>> {
        if self.is_over() || (self.is_held_back)(self.view(), &command) {
            return None;
        }
        let outcome = match &mut self.access {
            Access::Player(battle) => battle.apply(&command).map(Some),
            Access::Adviser(view) => view.check(&command).map(|()| None),
        };
        let Ok(events) = outcome else {
            self.played.refused += 1;
            return None;
        };
        self.played.commands.push(command);
        let witnessed = |event: &Event| event.seen_by(self.view());
        let events: Vec<_> = events?.iter().filter_map(witnessed).collect();
        for event in &events {
            if let Event::Removed { unit, fate, .. } = *event {
                self.removals.push((unit, fate));
            }
        }
        Some(events)
    }

    /// The units of either side that were seen to leave the battle in this turn.
    pub fn removals(&self) -> &[(UnitId, Fate)] {
        &self.removals
    }

    /// Gets up without ending the turn.
    pub fn leave(self) -> PlayedTurn {
        self.played
    }

    pub fn end_turn(mut self) -> PlayedTurn {
        self.order(Command::EndTurn);
        self.played
    }
}
