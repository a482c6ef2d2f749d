//! Watching a battle again.

use super::{Session, session::install};
use crate::{
    app::{animation::Playback, board, profile::Profile},
    rules::Chronicle,
    save::{Game, Speed},
};
use bevy::prelude::*;

pub struct Replay {
    /// The battle as it ended.
    recording: Game,
    pub paused: bool,
    /// While paused: play on to the next thing that can be seen.
    pub stepping: bool,
}

impl Replay {
    /// Starts the battle on screen again from its beginning.
    pub fn start(world: &mut World) {
        let session = world.resource::<Session>();
        let recording = session
            .replay
            .as_ref()
            .map_or(&session.game, |replay| &replay.recording)
            .clone();
        let battle = recording.chronicle.battle();
        let opening = Game {
            chronicle: Chronicle::new(battle.scenario().clone(), battle.dice().seed),
            ..recording.clone()
        };
        let replay = Some(Self {
            recording,
            // With no animation it would be over before it was seen.
            paused: world.resource::<Profile>().settings.speed == Speed::Instant,
            stepping: false,
        });
        install(
            world,
            Session {
                replay,
                ..Session::new(opening)
            },
        );
        board::look_at_army(world);
    }

    /// Back to the result.
    pub fn stop(world: &mut World) {
        if let Some(replay) = world.resource_mut::<Session>().replay.take() {
            install(world, Session::new(replay.recording));
        }
    }

    pub fn adjust(world: &mut World, change: impl FnOnce(&mut Self)) {
        if let Some(replay) = &mut world.resource_mut::<Session>().replay {
            change(replay);
        }
    }

    pub fn length(&self) -> usize {
        self.recording.chronicle.commands().len()
    }
}

/// Plays the next command, and says whether there was one to play.
pub(super) fn advance(world: &mut World) -> bool {
    let session = world.resource::<Session>();
    let Some(replay) = session
        .replay
        .as_ref()
        .filter(|replay| !replay.paused || replay.stepping)
    else {
        return false;
    };
    let next = replay
        .recording
        .chronicle
        .commands()
        .get(session.game.chronicle.commands().len())
        .cloned();
    world.resource_scope(|world, mut session: Mut<Session>| {
        let mut playback = world.resource_mut::<Playback>();
        let played = next.is_some_and(|command| session.apply(command, &mut playback).is_ok());
        if let Some(replay) = &mut session.replay {
            replay.paused |= !played;
            replay.stepping &= played && !playback.is_busy();
        }
        played
    })
}
