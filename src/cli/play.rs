//! No subcommand: open the game.

use super::{Failure, RulesOption};
use crate::pack::PackSource;
use std::path::PathBuf;

#[derive(clap::Args, Default, PartialEq)]
pub struct Args {
    /// Go straight into this battle
    #[arg(long, value_name = "ID")]
    scenario: Option<String>,
    /// Open this save or recording
    #[arg(long, value_name = "FILE", conflicts_with_all = ["scenario", "rules"])]
    load: Option<PathBuf>,
    /// Fix the dice and the weather of a new battle
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    #[command(flatten)]
    rules: RulesOption,
}

/// What the game opens on.
#[derive(Clone, Debug, Default)]
#[cfg_attr(
    not(feature = "gui"),
    expect(dead_code, reason = "there is no game to open")
)]
pub struct Launch {
    pub pack: PackSource,
    pub scenario: Option<String>,
    pub load: Option<PathBuf>,
    pub seed: Option<u64>,
    pub rules: RulesOption,
}

impl Args {
    pub fn launch(self, pack: PackSource) -> Launch {
        Launch {
            pack,
            scenario: self.scenario,
            load: self.load,
            seed: self.seed,
            rules: self.rules,
        }
    }
}

#[cfg(feature = "gui")]
pub fn play(launch: Launch) -> Result<(), Failure> {
    use crate::{
        app::{self, Opening, Start},
        pack::Pack,
        save::{self, Store},
    };
    let source = launch.pack;
    let pack = match (&launch.load, &launch.scenario) {
        (Some(_), _) => Pack::load(&PackSource::BuiltIn),
        (None, Some(id)) => Pack::load_scenario(&source, id),
        (None, None) => Pack::load(&source),
    };
    let (pack, opening) = match (pack, launch.load, launch.scenario) {
        (Ok(pack), Some(file), _) => {
            let mut game = save::load(&file)?;
            // --pack says where a save's pack has moved to.
            if source != PackSource::BuiltIn {
                game = game.with_pack(&Pack::load(&source)?);
            }
            (pack, Opening::Saved(game.into()))
        }
        (Ok(pack), None, Some(id)) => {
            let scenario = launch.rules.added_to(pack.scenario(&id)?);
            (pack, Opening::Scenario(scenario))
        }
        (Ok(pack), None, None) => (pack, Opening::Menu),
        // Somebody writing a pack keeps the game open while they mend it.
        (Err(error), None, None) if matches!(&source, PackSource::Folder(path) if path.exists()) => {
            super::context::complain("error", &error);
            (
                Pack::load(&PackSource::BuiltIn)?,
                Opening::BrokenPack(source, error),
            )
        }
        (Err(error), ..) => return Err(error.into()),
    };
    Ok(app::run(Start {
        pack,
        opening,
        seed: launch.seed,
        rules: launch.rules.get(),
        store: Store::usual()?,
    })?)
}

#[cfg(not(feature = "gui"))]
pub fn play(_launch: Launch) -> Result<(), Failure> {
    Err("this build has no window; `hexfront --help` lists what it can do".into())
}
