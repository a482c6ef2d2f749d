//! The player's preferences, in a small file that may be edited.

use super::{Cause, SaveError, Store, atomic, envelope};
use serde::{Deserialize, Serialize};
use std::{io, ops::RangeInclusive, path::PathBuf};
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

    pub(super) fn decode(bytes: &[u8]) -> Result<Self, Cause> {
        let mut fields: serde_json::Map<_, _> = envelope::parse(&envelope::text(bytes)?)?;
        let format = fields.remove("format").and_then(|it| it.as_u64());
        envelope::require_format(format, FORMAT)?;
        let settings: Self = serde_path_to_error::deserialize(fields).map_err(Cause::damaged)?;
        settings.check().map(|()| settings).map_err(Cause::Damaged)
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
    /// The defaults, if there is no file yet.
    pub fn settings(&self) -> Result<Settings, SaveError> {
        let path = self.settings_file();
        let settings = match atomic::read(&path) {
            Err(Cause::Read(error)) if error.kind() == io::ErrorKind::NotFound => {
                Ok(Settings::default())
            }
            read => read.and_then(|bytes| Settings::decode(&bytes)),
        };
        settings.map_err(|cause| cause.at(&path))
    }

    /// A file that could not be understood is kept beside the new one.
    pub fn save_settings(&self, settings: &Settings) -> Result<(), SaveError> {
        let path = self.settings_file();
        let file = File {
            format: FORMAT,
            settings,
        };
        let text = (settings.check().map_err(io::Error::other))
            .and_then(|()| Ok(serde_json::to_string_pretty(&file)? + "\n"))
            .map_err(|error| Cause::Write(error.into()).at(&path))?;
        atomic::sweep(&self.home);
        if self.settings().is_err() {
            atomic::keep_aside(&path)?;
        }
        atomic::write(&path, text.as_bytes())
    }

    fn settings_file(&self) -> PathBuf {
        self.home.join("settings.json")
    }
}
