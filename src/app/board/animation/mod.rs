//! Playing a command's events on the board, one step after another.

mod effects;
mod perform;
mod script;

use crate::app::{game::GameState, platform::Stage};
use bevy::prelude::*;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(
        Update,
        (perform::perform, effects::age)
            .chain()
            .run_if(in_state(GameState::Battle))
            .in_set(Stage::Animate),
    );
}
