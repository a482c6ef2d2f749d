//! Where each enemy was last seen.

use crate::{
    domain::*,
    rules::{Battle, Command, Event, Unit, UnitId, View},
};
use std::collections::{BTreeMap, BTreeSet};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Memory {
    sightings: BTreeMap<UnitId, Sighting>,
    /// Those that were seen to leave the battle.
    gone: BTreeSet<UnitId>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Sighting {
    pub unit: Unit,
    /// How many turns the enemy had begun by then.
    enemy_turns: u16,
    /// It was on the move, or its hex has since been seen without it.
    pub has_left: bool,
}

impl Sighting {
    /// How many turns it has had since.
    pub fn age(&self, view: View) -> u16 {
        enemy_turns(view).saturating_sub(self.enemy_turns)
    }
}

impl Memory {
    /// What the side to move has seen, found by playing `history` through again. It is empty if
    /// those commands do not lead to `battle`.
    pub fn recall(battle: &Battle, history: &[Command]) -> Self {
        let side = battle.active_side();
        let mut replay = Battle::new(battle.scenario().clone(), battle.dice().seed);
        let mut memory = Self::default();
        let all_fit = history
            .iter()
            .all(|command| memory.follow(&mut replay, side, command));
        if all_fit && replay == *battle {
            memory
        } else {
            Self::default()
        }
    }

    /// Applies `command`, and takes in what `side` sees of it. False if it is refused.
    pub fn follow(&mut self, replay: &mut Battle, side: Side, command: &Command) -> bool {
        // What is in sight only grows during a turn.
        let ends_turn = *command == Command::EndTurn;
        if ends_turn {
            self.look(replay.view(side));
        }
        let Ok(events) = replay.apply(command) else {
            return false;
        };
        let view = replay.view(side);
        let witnessed = events.iter().filter_map(|event| event.seen_by(view));
        witnessed.for_each(|event| self.witness(view, &event));
        if ends_turn {
            self.look(view);
        }
        true
    }

    /// Takes in all that is in sight.
    pub fn look(&mut self, view: View) {
        for sighting in self.sightings.values_mut() {
            sighting.has_left |= view.sees(sighting.unit.hex);
        }
        view.enemies().for_each(|enemy| self.note(view, enemy.id));
    }

    pub fn forget(&mut self, id: UnitId) {
        self.sightings.remove(&id);
        self.gone.insert(id);
    }

    fn witness(&mut self, view: View, event: &Event) {
        match *event {
            Event::Removed { unit, .. } if unit.side != view.side() => self.forget(unit),
            Event::Fired { unit, target, .. } => {
                self.note(view, unit);
                self.note(view, target);
            }
            Event::Moved { unit, ref path } => {
                if let Some((sighting, &hex)) = self.sightings.get_mut(&unit).zip(path.last()) {
                    sighting.unit.hex = hex;
                    sighting.enemy_turns = enemy_turns(view);
                    sighting.has_left = true;
                }
                self.note(view, unit);
            }
            _ => {}
        }
    }

    /// Does nothing unless that unit is an enemy in sight.
    fn note(&mut self, view: View, id: UnitId) {
        if let Some(enemy) = view.unit(id).filter(|_| id.side != view.side()) {
            let sighting = Sighting {
                unit: enemy.clone(),
                enemy_turns: enemy_turns(view),
                has_left: false,
            };
            self.sightings.insert(id, sighting);
        }
    }

    /// Of every enemy that may still be in the battle.
    pub fn sightings(&self) -> impl Iterator<Item = &Sighting> + Clone {
        self.sightings.values()
    }

    pub fn out_of_sight<'a>(&'a self, view: View<'a>) -> impl Iterator<Item = &'a Sighting> {
        self.sightings()
            .filter(move |sighting| view.unit(sighting.unit.id).is_none())
    }

    /// How many enemies have ever been seen.
    pub fn met(&self) -> usize {
        self.sightings.len() + self.gone.len()
    }
}

fn enemy_turns(view: View) -> u16 {
    let has_begun = view.side() == Side::Second || view.active_side() == Side::Second;
    view.turn().get() - 1 + u16::from(has_begun && !view.is_deploying())
}
