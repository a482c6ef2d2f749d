//! No subcommand: open the game.

use super::Failure;
use crate::pack::PackSource;
use std::path::PathBuf;

#[derive(clap::Args, Default, PartialEq)]
pub struct Args {
    /// Go straight into this battle
    #[arg(long, value_name = "ID")]
    scenario: Option<String>,
    /// Open this save or recording
    #[arg(long, value_name = "FILE", conflicts_with = "scenario")]
    load: Option<PathBuf>,
    /// Fix the dice and the weather of a new battle
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
}

/// What the game opens on.
#[derive(Clone, Debug, Default)]
pub struct Launch {
    pub pack: PackSource,
    pub scenario: Option<String>,
    pub load: Option<PathBuf>,
    pub seed: Option<u64>,
}

impl Args {
    pub fn launch(self, pack: PackSource) -> Launch {
        Launch {
            pack,
            scenario: self.scenario,
            load: self.load,
            seed: self.seed,
        }
    }
}

pub fn play(_launch: Launch) -> Result<(), Failure> {
    Err("this build has no window; `hexfront --help` lists what it can do".into())
}
