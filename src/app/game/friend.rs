//! Showing a friend's turn, which has come by file and been checked.

use super::{executor::Executor, state::Paused};
use bevy::prelude::*;

pub(super) fn play(mut executor: Executor, paused: Res<Paused>) {
    if !paused.0 {
        executor.play_on(|current| current.next_unwatched().cloned());
    }
}
