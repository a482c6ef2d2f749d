//! The game on screen. It holds no rules: taps become commands, and events become animation.

mod animation;
mod audio;
mod board;
mod gallery;
mod hud;
mod input;
mod library;
mod pages;
mod platform;
mod play;
mod profile;
#[cfg(test)]
mod tests;
mod ui;

use crate::{
    domain::Scenario,
    pack::{Pack, PackError, PackSource},
    save::{self, Game, Store},
};
use bevy::prelude::*;
use std::sync::Arc;

pub use platform::StartError;

/// What the game opens on.
pub struct Start {
    pub pack: Pack,
    pub opening: Opening,
    /// Used for every new battle; without it each gets a random one.
    pub seed: Option<u64>,
    pub store: Store,
}

pub enum Opening {
    Menu,
    Scenario(Arc<Scenario>),
    Saved(Box<Game>),
    /// The menu, with what is wrong with the pack that was asked for. It opens once mended.
    BrokenPack(PackSource, PackError),
}

/// The parts of a frame, in order.
#[derive(SystemSet, Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Stage {
    Input,
    Play,
    Board,
    Animate,
    Interface,
}

/// Opens the window, and returns when it closes.
pub fn run(start: Start) -> Result<(), StartError> {
    let engine = platform::engine()?;
    save::crash::install(start.store.clone());
    let mut app = App::new();
    app.add_plugins((engine, bevy_ecs_tilemap::TilemapPlugin, audio::plugin));
    assemble(&mut app, start);
    match app.run() {
        AppExit::Success => Ok(()),
        AppExit::Error(code) => Err(StartError::Stopped(code.get())),
    }
}

/// Everything but the window, the renderer and the speakers.
fn assemble(app: &mut App, start: Start) {
    let stages = (
        Stage::Input,
        Stage::Play,
        Stage::Board,
        Stage::Animate,
        Stage::Interface,
    );
    app.configure_sets(Update, stages.chain())
        .add_message::<audio::Sound>()
        .insert_resource(library::Library::new(start.pack))
        .insert_resource(play::FixedSeed(start.seed))
        .add_plugins((
            platform::plugin,
            gallery::plugin,
            ui::plugin,
            input::plugin,
            library::plugin,
            play::plugin,
            board::plugin,
            animation::plugin,
            hud::plugin,
        ));
    let world = app.world_mut();
    profile::open(world, start.store);
    pages::show_title(world);
    match start.opening {
        Opening::Menu => pages::greet(world),
        Opening::Scenario(scenario) => {
            world.resource_mut::<library::Library>().is_partial = true;
            let game = play::new_game(world, scenario.clone(), play::usual_players(&scenario));
            play::begin(world, game);
        }
        Opening::Saved(game) => play::begin(world, *game),
        Opening::BrokenPack(source, error) => library::await_repair(world, source, &error),
    }
    profile::report_troubles(world);
}
