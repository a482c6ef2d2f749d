//! A browser's sound, which mixes for itself.

use super::Clip;
use bevy::prelude::*;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(raw_module = "./sound.js")]
extern "C" {
    fn play(samples: &[f32], rate: u32, volume: f32);
}

pub fn plugin(app: &mut App) {
    app.insert_resource(Speaker);
}

#[derive(Resource)]
pub struct Speaker;

impl Speaker {
    /// `volume` runs from 0 to 1.
    pub fn play(&self, clip: Clip, volume: f32) {
        play(&clip.samples, clip.rate, volume);
    }
}
