//! The level that remembers what it has seen, and tries its plans on guesses at what is hidden.
//!
//! Its orders come from `hard`'s commander. What it adds is the guidance and the doctrine.

mod chance;
mod endgame;
mod evidence;
mod ledger;
mod lookahead;
mod memory;
mod rollout;
mod stances;
#[cfg(test)]
mod tests;
mod whereabouts;
mod workers;

pub use memory::Memory;
pub use workers::{ProgressReport, Workers};

use super::{Doctrine, orders::commander, seat::Seat};
use chance::Chance;
use lookahead::Lookahead;

/// How many guesses are tried before the attacks, and before the moves that follow them.
const ATTACK_GUESSES: usize = 4;
const MOVE_GUESSES: usize = 6;

pub fn play(seat: &mut Seat, mut memory: Memory, workers: Workers) {
    let mut doctrine = Doctrine::hard(seat.view());
    if seat.view().is_deploying() {
        return commander::play(seat, doctrine);
    }
    let mut chance = Chance::new(seat.view().turn().get().into());

    memory.look(seat.view());
    let lookahead = Lookahead::new(seat.view(), &memory);
    let mut done = 0;
    if endgame::has_begun(seat.view()) {
        done = 30;
        doctrine = endgame::choose(&lookahead, doctrine, &mut chance, workers.between(0, done));
    }
    let guidance = stances::choose(
        &lookahead,
        doctrine,
        ATTACK_GUESSES,
        &mut chance,
        workers.between(done, 55),
    );
    commander::attack(seat, doctrine, guidance);
    if seat.is_over() {
        return;
    }

    // The dice have fallen and more is in sight, so the other moves are thought out afresh.
    doctrine.scouts = false;
    let side = seat.view().side();
    for &(unit, _) in seat.removals().iter().filter(|(unit, _)| unit.side != side) {
        memory.forget(unit);
    }
    memory.look(seat.view());
    let lookahead = Lookahead::new(seat.view(), &memory);
    let guidance = stances::choose(
        &lookahead,
        doctrine,
        MOVE_GUESSES,
        &mut chance,
        workers.between(55, 100),
    );
    commander::play_guided(seat, doctrine, guidance);
}
