//! The sound device. With none to play on, the game is silent and nothing else changes.

#[cfg(target_os = "linux")]
mod alsa;
mod mixer;
#[cfg(not(target_os = "linux"))]
mod system;

pub use mixer::Clip;

#[cfg(target_os = "linux")]
use alsa::play_forever;
#[cfg(not(target_os = "linux"))]
use system::play_forever;

use bevy::prelude::*;
use mixer::{Mixer, Voice};
use std::{sync::mpsc, thread};

pub(super) fn plugin(app: &mut App) {
    let (voices, queue) = mpsc::channel();
    thread::spawn(move || play_forever(Mixer::new(queue)));
    app.insert_resource(Speaker(voices));
}

#[derive(Resource)]
pub struct Speaker(mpsc::Sender<Voice>);

impl Speaker {
    /// `volume` runs from 0 to 1.
    pub fn play(&self, clip: Clip, volume: f32) {
        // Nobody is listening if there is no device.
        let _ = self.0.send(Voice::new(clip, volume));
    }
}
