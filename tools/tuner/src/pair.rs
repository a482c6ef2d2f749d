//! Ways to compare two doctrines on one battle and seed.

use hexfront::{
    ai::{self, Doctrine, Skill},
    domain::{PerSide, Scenario, Turn},
    rules::Battle,
};
use std::sync::Arc;

/// They play each other twice, swapping sides. From -1 to 1, by how much the first did better.
/// Its sign is the arena's judgement: objectives first, then surviving value.
pub fn margin(scenario: &Arc<Scenario>, seed: u64, rivals: [Doctrine; 2]) -> f64 {
    let mut objectives = [0.0; 2];
    let mut value = [0.0; 2];
    for seats in [[0, 1], [1, 0]].map(PerSide::from_array) {
        let mut battle = Battle::new(scenario.clone(), seed);
        while battle.verdict().is_none() {
            ai::play_turn_by(rivals[seats[battle.active_side()]], &mut battle);
        }
        for (side, rival) in seats {
            objectives[rival] += battle.view(side).objectives_held(side) as f64;
            value[rival] += battle.value(side);
        }
    }
    let by_objectives = ((objectives[0] - objectives[1]) / 3.0).clamp(-1.0, 1.0);
    let by_value = (value[0] - value[1]) / (value[0] + value[1] + 1.0);
    0.75 * by_objectives + 0.24 * (5.0 * by_value).tanh()
}

/// As [`margin`], for which is the quicker to beat `idle`. Self-play alone rewards too much caution.
pub fn race(scenario: &Arc<Scenario>, seed: u64, rivals: [Doctrine; 2]) -> f64 {
    match rivals.map(|doctrine| beats_idle(scenario, seed, doctrine)) {
        [Some(first), Some(second)] => {
            (f64::from(second.get()) - f64::from(first.get())).clamp(-3.0, 3.0) / 15.0
        }
        [first, second] => f64::from(first.is_some()) - f64::from(second.is_some()),
    }
}

/// The turn in which it wins as the attacker, if it does.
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
