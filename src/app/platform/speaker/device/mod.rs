//! A desktop's or a phone's sound device, fed by a thread of its own.

#[cfg(target_os = "linux")]
mod alsa;
#[cfg(any(test, not(target_os = "linux")))]
mod buffer;
mod mixer;
mod playback;
#[cfg(not(target_os = "linux"))]
mod system;

#[cfg(target_os = "linux")]
use alsa::open;
#[cfg(not(target_os = "linux"))]
use system::open;

use super::Clip;
use bevy::prelude::*;
use mixer::{Mixer, Voice};
use std::{sync::mpsc, thread};

pub fn plugin(app: &mut App) {
    let (voices, queue) = mpsc::channel();
    thread::spawn(move || playback::play_forever(Mixer::new(queue), open));
    app.insert_resource(Speaker(voices));
}

#[derive(Resource)]
pub struct Speaker(mpsc::Sender<Voice>);

impl Speaker {
    /// `volume` runs from 0 to 1.
    pub fn play(&self, clip: Clip, volume: f32) {
        // The thread lives as long as the sender does.
        let _ = self.0.send(Voice::new(clip, volume));
    }
}
