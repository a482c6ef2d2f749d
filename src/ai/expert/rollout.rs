//! Playing the rest of a turn and the enemy's reply on a guessed battle.

use crate::{
    ai::{Doctrine, guidance::Guidance, orders::commander, seat::Seat},
    rules::{Battle, Command, Fate, UnitId, View},
};

pub struct Rollout {
    /// Just before the end of the turn, and after the reply.
    pub moved: Battle,
    pub end: Battle,
    /// Each attacker with its target: in this turn, and after it.
    pub attacks: Vec<(UnitId, UnitId)>,
    pub later_attacks: Vec<(UnitId, UnitId)>,
    /// The units that left by an exit in this turn.
    pub escaped: Vec<UnitId>,
}

impl Rollout {
    pub fn play(guess: &Battle, doctrine: Doctrine, guidance: Guidance) -> Self {
        let mut moved = guess.clone();
        let mut seat = Seat::new(&mut moved);
        let is_defending = seat.view().victory().attacker() != seat.view().side();
        commander::play_guided(&mut seat, doctrine, guidance);
        let by_exit = seat
            .removals()
            .iter()
            .filter(|(_, fate)| *fate == Fate::Escaped);
        let escaped = by_exit.map(|&(unit, _)| unit).collect();
        let attacks = attacks_in(&seat.leave().commands);
        let mut end = moved.clone();
        Seat::new(&mut end).end_turn();
        let mut later_attacks = attacks_in(&play_on(&mut end, Doctrine::hard));
        // A defender lives by the counter-attack, so it plays that out too.
        if is_defending && end.verdict().is_none() {
            let mut seat = Seat::new(&mut end);
            commander::attack(&mut seat, doctrine, Guidance::default());
            later_attacks.extend(attacks_in(&seat.leave().commands));
        }
        Self {
            moved,
            end,
            attacks,
            later_attacks,
            escaped,
        }
    }
}

/// One whole turn, unless the battle is over.
pub fn play_on(battle: &mut Battle, doctrine: impl FnOnce(View) -> Doctrine) -> Vec<Command> {
    let mut seat = Seat::new(battle);
    if !seat.is_over() {
        let doctrine = doctrine(seat.view());
        commander::play(&mut seat, doctrine);
    }
    seat.end_turn().commands
}

fn attacks_in(commands: &[Command]) -> Vec<(UnitId, UnitId)> {
    let attack = |command: &Command| match *command {
        Command::Attack { unit, target } => Some((unit, target)),
        _ => None,
    };
    commands.iter().filter_map(attack).collect()
}
