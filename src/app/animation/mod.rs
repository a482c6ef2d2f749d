//! Playing a command's events on the board, one beat after another.

mod effects;
mod perform;
mod script;

use super::{Stage, play::Session};
use crate::rules::{Battle, Event};
use bevy::prelude::*;
use script::Beat;
use std::{collections::VecDeque, time::Duration};

pub(super) fn plugin(app: &mut App) {
    // The first frame after a long sleep must not swallow an animation.
    app.insert_resource(Time::<Virtual>::from_max_delta(Duration::from_millis(120)))
        .init_resource::<Playback>()
        .add_systems(
            Update,
            (
                perform::perform.run_if(resource_exists::<Session>),
                effects::age,
            )
                .chain()
                .in_set(Stage::Animate),
        );
}

#[derive(Resource, Default)]
pub struct Playback {
    beats: VecDeque<Beat>,
    /// How far into the first beat, in seconds at normal speed; `None` before it has begun.
    elapsed: Option<f32>,
    /// Nothing is animated until a person's turn comes round.
    hurrying: bool,
}

impl Playback {
    pub fn is_busy(&self) -> bool {
        !self.beats.is_empty()
    }

    /// `events` are those that the viewer witnessed. The camera goes to them if `follow` is set.
    pub fn queue(&mut self, events: &[Event], before: &Battle, after: &Battle, follow: bool) {
        if !self.hurrying {
            self.beats
                .extend(script::write(events, before, after, follow));
        }
    }

    /// Drops what is queued, and if `whole_turn`, the rest of a computer's turn.
    pub fn skip(&mut self, whole_turn: bool) {
        self.hurrying = whole_turn;
        (self.beats, self.elapsed) = default();
    }

    pub fn stop_hurrying(&mut self) {
        self.hurrying = false;
    }
}

pub fn finish(world: &mut World) {
    let mut playback = world.resource_mut::<Playback>();
    (playback.beats, playback.elapsed) = default();
}
