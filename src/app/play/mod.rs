//! The battle being played: whose move it is, what is selected, and what gets saved.

mod coach;
mod director;
mod goal;
mod log;
mod orders;
mod replay;
mod selection;
mod session;

pub use coach::{Coach, TUTORIAL};
pub use goal::{current_goal, describe_condition};
pub use log::LogLine;
pub use orders::{Intent, Meaning, Spot};
pub use replay::Replay;
pub use selection::{Mode, Selection, can_act};
pub use session::{
    FixedSeed, Session, Shown, adopt_edits, autosave, begin, fresh_seed, leave, new_game, resume,
    usual_players,
};

use super::Stage;
use bevy::prelude::*;

pub(super) fn plugin(app: &mut App) {
    app.add_message::<Intent>()
        .init_resource::<Selection>()
        .init_resource::<Coach>()
        .add_systems(
            Update,
            (
                orders::read_map,
                orders::obey,
                director::direct,
                selection::refresh,
                coach::follow,
            )
                .chain()
                .distributive_run_if(resource_exists::<Session>)
                .in_set(Stage::Play),
        );
}
