//! Two doctrines play a battle twice on one seed, swapping sides.

use hexfront::{
    ai::{self, Doctrine},
    domain::{PerSide, Scenario},
    rules::Battle,
};
use std::sync::Arc;

/// From -1 to 1, by how much the first did better. Its sign is the arena's judgement: objectives
/// first, then surviving value.
pub fn margin(scenario: &Arc<Scenario>, seed: u64, rivals: [Doctrine; 2]) -> f64 {
    let (mut objectives, mut value) = ([0.0; 2], [0.0; 2]);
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
