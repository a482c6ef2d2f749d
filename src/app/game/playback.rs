//! What has happened and has yet to be seen. The board acts it out.

use super::battle::BattleOpened;
use crate::rules::{Battle, Event};
use bevy::prelude::*;

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Playback>()
        .add_observer(|_: On<BattleOpened>, mut playback: ResMut<Playback>| *playback = default());
}

/// What the viewer saw of one command.
pub struct Witnessed {
    pub events: Vec<Event>,
    pub before: Battle,
    pub after: Battle,
    /// It was somebody else's doing, so the camera goes to it.
    pub follow: bool,
}

#[derive(Resource, Default)]
pub struct Playback {
    waiting: Vec<Witnessed>,
    is_playing: bool,
    /// Nothing is animated until the opponent's turn is over.
    pub(super) is_hurrying: bool,
}

impl Playback {
    pub fn is_busy(&self) -> bool {
        self.is_playing || !self.waiting.is_empty()
    }

    /// Whether what was last taken should go on playing.
    pub fn is_playing(&self) -> bool {
        self.is_playing
    }

    /// Whoever takes something calls [`Self::finish`] once it has been shown.
    pub fn take(&mut self) -> Vec<Witnessed> {
        self.is_playing = self.is_busy();
        std::mem::take(&mut self.waiting)
    }

    pub fn finish(&mut self) {
        self.waiting.clear();
        self.is_playing = false;
    }

    pub(super) fn queue(&mut self, witnessed: Witnessed) {
        self.waiting.push(witnessed);
    }
}
