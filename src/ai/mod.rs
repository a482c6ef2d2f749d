//! Computer players. Each reads only its own side's view, and remembers nothing between turns,
//! so a saved game goes on exactly as it would have.

use crate::rules::{Battle, Command, View};
use strum::{Display, EnumString, IntoStaticStr, VariantArray};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Display, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case", ascii_case_insensitive)]
pub enum Skill {
    Idle,
    Greedy,
    Easy,
    Normal,
    Hard,
}

trait Player {
    fn next_command(&mut self, view: View) -> Command;
}

struct Idle;

impl Player for Idle {
    fn next_command(&mut self, _: View) -> Command {
        Command::EndTurn
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct PlayedTurn {
    /// Those that the rules accepted.
    pub commands: Vec<Command>,
    pub refused: u32,
}

/// Plays the active side until it has ended its turn or its deployment, or the battle is over.
pub fn play_turn(_skill: Skill, battle: &mut Battle) -> PlayedTurn {
    let command = Idle.next_command(battle.view(battle.active_side()));
    let accepted = battle.apply(&command).is_ok();
    PlayedTurn {
        commands: accepted.then_some(command).into_iter().collect(),
        refused: 0,
    }
}
