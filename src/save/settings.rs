//! The player's preferences, in a small file that may be edited.

use super::{Cause, SaveError, Store, atomic, envelope};
use serde::{Deserialize, Serialize};
use serde_json::{Map, json};
use std::{fs, io, ops::RangeInclusive, path::PathBuf};
use strum::{Display, VariantArray};

const FORMAT: u64 = 1;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Settings {
    pub speed: Speed,
    pub grid: bool,
    /// In percent, within [`Self::VOLUME`].
    pub volume: u8,
    /// In percent, within [`Self::INTERFACE_SIZE`].
    pub interface_size: u8,
    pub full_screen: bool,
    pub tutorial_offered: bool,
}

/// How fast moves and fights are shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Display, VariantArray, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Speed {
    Slow,
    Normal,
    Fast,
    Instant,
}

#[derive(Serialize)]
struct File<'a> {
    format: u64,
    #[serde(flatten)]
    settings: &'a Settings,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            speed: Speed::Normal,
            grid: true,
            volume: 75,
            interface_size: 100,
            full_screen: false,
            tutorial_offered: false,
        }
    }
}

impl Settings {
    pub const VOLUME: RangeInclusive<u8> = 0..=100;
    pub const INTERFACE_SIZE: RangeInclusive<u8> = 75..=150;

    /// With one cause for each value that could not be used.
    pub(super) fn decode(bytes: &[u8]) -> (Self, Vec<Cause>) {
        let mut settings = Self::default();
        let parsed = envelope::text(bytes).and_then(|text| envelope::parse::<Map<_, _>>(&text));
        let mut fields = match parsed {
            Ok(fields) => fields,
            Err(cause) => return (settings, vec![cause]),
        };
        let format = fields.remove("format").and_then(|format| format.as_u64());
        let mut causes = Vec::from_iter(envelope::require_format(format, FORMAT).err());
        for (name, value) in fields {
            let mut all = json!(settings);
            all[&name] = value;
            let changed = serde_path_to_error::deserialize::<_, Self>(all).map_err(Cause::damaged);
            match changed.and_then(|new| new.check().map(|()| new).map_err(Cause::Damaged)) {
                Ok(changed) => settings = changed,
                Err(cause) => causes.push(cause),
            }
        }
        (settings, causes)
    }

    fn check(&self) -> Result<(), String> {
        let within = |name, value, range: RangeInclusive<u8>| match range.contains(&value) {
            true => Ok(()),
            false => Err(format!(
                "{name} is {value}, not from {} to {}",
                range.start(),
                range.end()
            )),
        };
        within("volume", self.volume, Self::VOLUME)?;
        within("interface_size", self.interface_size, Self::INTERFACE_SIZE)
    }
}

impl Store {
    /// A value that cannot be used takes its default, and gives one error.
    pub fn settings(&self) -> (Settings, Vec<SaveError>) {
        let path = self.settings_file();
        let (settings, causes) = match atomic::read(&path) {
            Ok(bytes) => Settings::decode(&bytes),
            Err(Cause::Read(error)) if error.kind() == io::ErrorKind::NotFound => {
                Default::default()
            }
            Err(cause) => (Settings::default(), vec![cause]),
        };
        let errors = causes.into_iter().map(|cause| cause.at(&path));
        (settings, errors.collect())
    }

    /// Changes the settings as they are in the file now, which another copy of the game may have
    /// written. A file that could not be understood is kept beside the new one.
    pub fn change_settings(
        &self,
        change: impl FnOnce(&mut Settings),
    ) -> Result<Settings, SaveError> {
        let path = self.settings_file();
        let _lock = self.lock_settings();
        let (mut settings, errors) = self.settings();
        change(&mut settings);
        let file = File {
            format: FORMAT,
            settings: &settings,
        };
        let text = (settings.check().map_err(io::Error::other))
            .and_then(|()| Ok(serde_json::to_string_pretty(&file)? + "\n"))
            .map_err(|error| Cause::Write(error.into()).at(&path))?;
        atomic::sweep(&self.home);
        if !errors.is_empty() {
            atomic::keep_aside(&path)?;
        }
        atomic::write(&path, text.as_bytes()).map(|()| settings)
    }

    /// Held until it is dropped. `None` where files cannot be locked.
    fn lock_settings(&self) -> Option<fs::File> {
        fs::create_dir_all(&self.home).ok()?;
        // Not the settings file itself, which each write replaces.
        let file = fs::File::create(self.home.join(".settings.lock")).ok()?;
        file.lock().ok().map(|()| file)
    }

    fn settings_file(&self) -> PathBuf {
        self.home.join("settings.json")
    }
}
