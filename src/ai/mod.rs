//! Computer players. Each reads only its own side's view, and keeps nothing between turns: what
//! `expert` remembers comes from the battle's history. So a saved game goes on as it would have.
//!
//! Imports point one way: `orders` (what to do) uses `value` (what it is worth), which uses
//! `knowledge` (what is known).

mod adviser;
mod difficulty;
mod doctrine;
mod expert;
mod greedy;
mod guidance;
mod knowledge;
mod novice;
mod orders;
mod resume;
mod seat;
#[cfg(test)]
mod tests;
mod value;

pub use adviser::{Advice, advise};
pub use difficulty::Difficulty;
pub use doctrine::Doctrine;
pub use expert::ProgressReport;
pub use resume::{rest_of_turn, rest_of_turn_reporting};
pub use seat::PlayedTurn;

use crate::rules::{Battle, Command};
use expert::{Memory, Workers};
use orders::commander;
use seat::Seat;
use strum::{Display, EnumString, IntoStaticStr, VariantArray};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Display, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case", ascii_case_insensitive)]
pub enum Skill {
    Idle,
    Greedy,
    Novice,
    Easy,
    Normal,
    Hard,
    Expert,
}

/// Plays the active side until it has ended its turn or its deployment, or the battle is over.
/// With no history to go on, `expert` remembers nothing.
pub fn play_turn(skill: Skill, battle: &mut Battle) -> PlayedTurn {
    play_turn_after(skill, battle, &[])
}

/// As [`play_turn`], given the commands that led to `battle`.
pub fn play_turn_after(skill: Skill, battle: &mut Battle, history: &[Command]) -> PlayedTurn {
    play_reporting(skill, battle, history, &|_| {})
}

fn play_reporting(
    skill: Skill,
    battle: &mut Battle,
    history: &[Command],
    report: ProgressReport,
) -> PlayedTurn {
    let memory = match skill {
        Skill::Expert => Memory::recall(battle, history),
        _ => Memory::default(),
    };
    let mut seat = Seat::new(battle);
    let hard = Doctrine::hard(seat.view());
    match skill {
        Skill::Idle => {}
        Skill::Greedy => greedy::play(&mut seat),
        Skill::Novice => novice::play(&mut seat),
        Skill::Easy => commander::play(&mut seat, Doctrine::EASY),
        Skill::Normal => commander::play(&mut seat, Doctrine::NORMAL),
        Skill::Hard => commander::play(&mut seat, hard),
        Skill::Expert => expert::play(&mut seat, memory, Workers::on_every_core(report)),
    }
    seat.end_turn()
}

/// As [`play_turn`], with weights that are on trial.
pub fn play_turn_by(doctrine: Doctrine, battle: &mut Battle) -> PlayedTurn {
    let mut seat = Seat::new(battle);
    commander::play(&mut seat, doctrine);
    seat.end_turn()
}
