//! Sound. With no device to play on, the game is silent and nothing else changes.

#[cfg(target_os = "linux")]
mod alsa;
mod mixer;
#[cfg(not(target_os = "linux"))]
mod system;

#[cfg(target_os = "linux")]
use alsa::play_forever;
#[cfg(not(target_os = "linux"))]
use system::play_forever;

use super::{Stage, library::Library, profile::Profile};
use crate::{
    art::{self, PackSound},
    domain::{Class, Element, Equipment, Gait},
};
use bevy::{platform::collections::HashMap, prelude::*};
use mixer::{Clip, Mixer, Voice};
use std::{sync::mpsc, thread};

pub(super) fn plugin(app: &mut App) {
    let (voices, queue) = mpsc::channel();
    thread::spawn(move || play_forever(Mixer::new(queue)));
    app.insert_resource(Speakers {
        voices,
        clips: HashMap::new(),
    })
    .add_systems(Update, play.after(Stage::Interface));
}

#[derive(Message, Clone, Copy, Debug, PartialEq, Eq, Hash, strum::Display)]
#[strum(serialize_all = "kebab-case")]
pub enum Sound {
    #[strum(to_string = "move-{0}")]
    Move(Gait),
    FireRifle,
    FireCannon,
    FireArtillery,
    FireAircraft,
    Explosion,
    Click,
    Select,
    Refuse,
    Turn,
    Capture,
    Victory,
    Defeat,
}

impl Sound {
    pub fn of_moving(equipment: &Equipment) -> Self {
        Self::Move(equipment.mobility.by().gait)
    }

    pub fn of_firing(equipment: &Equipment) -> Self {
        match equipment.class() {
            _ if equipment.element() == Element::Air => Self::FireAircraft,
            Class::Infantry | Class::Transport => Self::FireRifle,
            Class::Artillery | Class::Ship | Class::Emplacement => Self::FireArtillery,
            _ => Self::FireCannon,
        }
    }

    fn clip(self, library: &Library) -> Option<Clip> {
        let own = match self {
            Self::Move(gait) => Some(PackSound::Move(gait)),
            Self::Explosion => Some(PackSound::Explosion),
            Self::Select => Some(PackSound::Select),
            _ => None,
        };
        let own = own.and_then(|sound| Clip::decode(&library.pack.art.sound(sound)?));
        // A gun that is not behind a truck is pushed by its crew.
        let name = if self == Self::Move(Gait::Towed) {
            Self::Move(Gait::Feet)
        } else {
            self
        };
        own.or_else(|| Clip::decode(art::embedded(&format!("sounds/{name}.wav")).ok()?))
    }
}

#[derive(Resource)]
struct Speakers {
    voices: mpsc::Sender<Voice>,
    clips: HashMap<Sound, Option<Clip>>,
}

fn play(
    mut sounds: MessageReader<Sound>,
    mut speakers: ResMut<Speakers>,
    library: Res<Library>,
    profile: Res<Profile>,
) {
    if library.is_changed() {
        speakers.clips.clear();
    }
    let volume = (f32::from(profile.settings.volume) / 100.0).powi(2);
    for &sound in sounds.read().filter(|_| volume > 0.0) {
        if let Some(clip) = speakers
            .clips
            .entry(sound)
            .or_insert_with(|| sound.clip(&library))
            .clone()
        {
            // Nobody is listening if there is no device.
            let _ = speakers.voices.send(Voice::new(clip, volume));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::{Sound::*, *};
    use crate::pack::{Pack, PackSource};
    use strum::VariantArray;

    #[test]
    fn every_sound_has_a_clip() {
        let library = Library::new(Pack::load(&PackSource::BuiltIn).unwrap());
        let others = [
            FireRifle,
            FireCannon,
            FireArtillery,
            FireAircraft,
            Explosion,
            Click,
            Select,
            Refuse,
            Turn,
            Capture,
            Victory,
            Defeat,
        ];
        for sound in Gait::VARIANTS.iter().map(|&gait| Move(gait)).chain(others) {
            assert!(sound.clip(&library).is_some(), "{sound}");
        }
    }
}
