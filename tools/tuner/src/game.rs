//! One game of a doctrine on trial, and how well it went.

use crate::opponent::Opponent;
use hexfront::{
    ai::{self, Doctrine, Skill},
    domain::{Hex, Level, Scenario, Side, Turn},
    rules::Battle,
};
use std::sync::Arc;

/// An objective with an enemy that takes towns this near, in hexes, counts as threatened.
const NEAR: u16 = 6;

/// Lists of two are for the doctrine on trial and then its opponent.
#[derive(Clone, Copy, Default)]
pub struct Game {
    pub has_won: bool,
    pub objectives: [usize; 2],
    pub value: [f64; 2],
    /// The share of the turns that were played.
    pub length: f64,
    /// Over the ends of its turns: its objectives, and those of them with an enemy near.
    pub held: Guarded,
    pub threatened: Guarded,
    /// How often the enemy took one that had been left empty.
    pub given_away: usize,
}

#[derive(Clone, Copy, Default)]
pub struct Guarded {
    pub all: usize,
    pub empty: usize,
}

impl Game {
    pub fn play(
        scenario: &Scenario,
        seed: u64,
        side: Side,
        doctrine: Doctrine,
        opponent: Opponent,
    ) -> Self {
        let mut battle = Battle::new(Arc::new(opponent.restrict(scenario, side.enemy())), seed);
        let mut game = Self::default();
        let mut empty = Vec::new();
        while battle.verdict().is_none() {
            if battle.active_side() == side {
                ai::play_turn_by(doctrine, &mut battle);
                empty = game.count_garrisons(&battle, side);
            } else {
                ai::play_turn_by(opponent.doctrine(battle.view(side.enemy())), &mut battle);
                let towns = empty
                    .drain(..)
                    .filter_map(|hex| battle.view(side).town(hex));
                game.given_away += towns.filter(|town| town.side != Some(side)).count();
            }
        }
        let sides = [side, side.enemy()];
        Self {
            has_won: battle
                .verdict()
                .is_some_and(|verdict| verdict.winner == Some(side)),
            objectives: sides.map(|side| battle.view(side).objectives_held(side)),
            value: sides.map(|side| battle.value(side)),
            length: f64::from(battle.turn().get()) / f64::from(scenario.last_turn.get()),
            ..game
        }
    }

    /// Gives the objectives that `side` has left empty.
    fn count_garrisons(&mut self, battle: &Battle, side: Side) -> Vec<Hex> {
        let view = battle.open_view(side);
        let mut empty = Vec::new();
        let held = view.objectives().filter(|town| town.side == Some(side));
        for town in held.filter(|_| battle.verdict().is_none()) {
            let is_empty = view.unit_at(town.hex, Level::Surface).is_none();
            let mut takers = view.enemies().filter(|enemy| enemy.takes_towns());
            let is_threatened = takers.any(|enemy| enemy.hex.distance(town.hex) <= NEAR);
            self.held.all += 1;
            self.held.empty += usize::from(is_empty);
            self.threatened.all += usize::from(is_threatened);
            self.threatened.empty += usize::from(is_threatened && is_empty);
            empty.extend(is_empty.then_some(town.hex));
        }
        empty
    }

    /// The higher, the better it went: the result, the objectives, what is left of the armies, and
    /// how soon it won or how late it lost.
    pub fn score(&self) -> f64 {
        let [ours, theirs] = self.value;
        let time_left = 1.0 - self.length;
        let result = if self.has_won {
            0.4 + time_left
        } else {
            -time_left
        };
        result + 0.2 * self.objectives[0] as f64 + (ours - theirs) / (ours + theirs + 1.0)
    }
}

/// The turn in which `doctrine` beats `idle` as the attacker, if it does.
pub fn beats_idle(scenario: &Arc<Scenario>, seed: u64, doctrine: Doctrine) -> Option<Turn> {
    let attacker = scenario.victory.attacker();
    let mut battle = Battle::new(scenario.clone(), seed);
    while battle.verdict().is_none() {
        match battle.active_side() == attacker {
            true => ai::play_turn_by(doctrine, &mut battle),
            false => ai::play_turn(Skill::Idle, &mut battle),
        };
    }
    (battle.verdict()?.winner == Some(attacker)).then(|| battle.turn())
}
