//! The command line: one file a subcommand, each with its `Args` and its `run`.

mod arena;
mod check;
mod context;
mod generate;
mod map;
mod new_pack;
mod odds;
mod play;
mod reach;
mod replay;
mod rules_option;
mod schema;
mod sim;

use crate::pack::PackSource;
use clap::{Parser, Subcommand};
use context::{Context, Failure, StdoutClosed};
use rules_option::RulesOption;
use std::{path::PathBuf, process::ExitCode};

/// A turn-based hex wargame. Without a command it opens the game.
#[derive(Parser)]
#[command(name = "hexfront", version)]
struct Cli {
    /// Use the pack in this folder or zip file (native, classic or LGeneral) instead of the built-in one
    #[arg(long, global = true, value_name = "DIR")]
    pack: Option<PathBuf>,
    /// Print JSON instead of text for people
    #[arg(long, global = true)]
    json: bool,
    #[command(flatten)]
    play: play::Args,
    #[command(subcommand)]
    command: Option<Command>,
}

#[derive(Subcommand)]
enum Command {
    /// Let the computer play a battle against itself
    Sim(sim::Args),
    /// Measure one computer level against another
    Arena(arena::Args),
    /// Play a recording's commands again and report how it ends
    Replay(replay::Args),
    /// List a pack's contents, or every problem in it
    Check,
    /// Write a random battle as a pack
    Generate(generate::Args),
    /// Draw a scenario's opening position as a PNG
    Map(map::Args),
    /// Write a small working pack to build on
    NewPack(new_pack::Args),
    /// Write the JSON Schemas of the pack format
    Schema(schema::Args),
    /// List where a unit can move in a scenario's opening position
    Reach(reach::Args),
    /// Work out the exact odds of a fight between two types of equipment
    Odds(odds::Args),
}

impl Command {
    fn run(self, context: &Context) -> Result<(), Failure> {
        match self {
            Self::Sim(args) => sim::run(args, context),
            Self::Arena(args) => arena::run(args, context),
            Self::Replay(args) => replay::run(args, context),
            Self::Check => check::run(context),
            Self::Generate(args) => generate::run(args, context),
            Self::Map(args) => map::run(args, context),
            Self::NewPack(args) => new_pack::run(args, context),
            Self::Schema(args) => schema::run(args, context),
            Self::Reach(args) => reach::run(args, context),
            Self::Odds(args) => odds::run(args, context),
        }
    }
}

impl Cli {
    fn run(self) -> Result<(), Failure> {
        let source = self.pack.map_or(PackSource::BuiltIn, PackSource::Folder);
        match self.command {
            None => play::play(self.play.launch(source)),
            Some(_) if self.play != play::Args::default() => Err(
                "before a command, --scenario, --load, --seed and --rules have no meaning: put its options after it"
                    .into(),
            ),
            Some(command) => command.run(&Context {
                source,
                json: self.json,
            }),
        }
    }
}

/// Runs `hexfront` on the process's arguments: a subcommand, or else the game.
///
/// Errors go to stderr. The code is 0 for success, 1 for an error and 2 for wrong usage.
pub fn run() -> ExitCode {
    match Cli::parse().run() {
        Ok(()) => ExitCode::SUCCESS,
        Err(failure) if failure.is::<StdoutClosed>() => ExitCode::SUCCESS,
        Err(failure) => {
            context::complain("error", &failure);
            ExitCode::FAILURE
        }
    }
}
