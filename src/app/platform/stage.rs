//! The parts of a frame.

use bevy::{
    ecs::schedule::{ScheduleLabel, SingleThreadedExecutor},
    prelude::*,
};

pub(super) fn plugin(app: &mut App) {
    use Stage::*;
    // These systems are many and tiny: handing them to other threads costs more than running them.
    for label in [
        PreUpdate.intern(),
        StateTransition.intern(),
        Update.intern(),
    ] {
        app.edit_schedule(label, |schedule| {
            schedule.set_executor(SingleThreadedExecutor::new());
        });
    }
    app.configure_sets(PreUpdate, (Read, Route).chain())
        .configure_sets(
            Update,
            (Prepare, Game, Board, Animate, Describe, Draw).chain(),
        );
}

/// In order. The first two are in `PreUpdate`, so that a change of state shows in the same frame.
#[derive(SystemSet, Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Stage {
    /// Takes in what has happened outside: the window's events, and changes to files.
    Read,
    /// Gives each input to a button, a text field or the map.
    Route,
    Prepare,
    Game,
    Board,
    Animate,
    /// Runs the views.
    Describe,
    Draw,
}
